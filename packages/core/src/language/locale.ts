import { LocativeError } from '../errors.ts'

/** The option that chooses a language. */
export interface LocaleOptions {
  /** A language tag such as `nl` or `fr-BE`. The default is English. */
  locale?: string | undefined
}

/** What Locative needs to know of a language tag. */
export interface Language {
  /** The canonical tag, then ever shorter forms of it: `fr-BE`, `fr`. */
  readonly tags: readonly [string, ...string[]]
  /** Whether the tag asks for Latin script, as `ja-Latn` does. */
  readonly latin: boolean
  readonly regionNames: Map<string, string | undefined>
  namer?: Intl.DisplayNames
}

const english: Language = { tags: ['en'], latin: false, regionNames: new Map() }
const languages = new Map<string, Language>()

function canonicalTag(locale: string): string {
  try {
    return new Intl.Locale(locale.replaceAll('_', '-')).baseName
  } catch (cause) {
    throw new LocativeError('INVALID_LOCALE', `"${locale}" is not a language tag. Use one such as "en" or "fr-BE".`, {
      cause,
    })
  }
}

export function languageOf(locale: string | undefined): Language {
  if (!locale) return english
  let language = languages.get(locale)
  if (!language) {
    const tag = canonicalTag(locale)
    const parts = tag.split('-')
    const shorter = parts.slice(1).map((_, dropped) => parts.slice(0, -1 - dropped).join('-'))
    language = { tags: [tag, ...shorter], latin: parts.includes('Latn'), regionNames: new Map() }
    // Tags come from requests, so the cache must not grow without end.
    if (languages.size >= 200) languages.clear()
    languages.set(locale, language)
  }
  return language
}

/** The entry of a table by language tag that fits the locale best. */
export function inLanguage<T>(
  table: Readonly<Record<string, T | undefined>> | undefined,
  locale?: string,
): T | undefined {
  if (!table) return undefined
  for (const tag of languageOf(locale).tags) if (table[tag] !== undefined) return table[tag]
  return undefined
}

export function sortByName<T extends { name: string }>(items: T[], locale: string | undefined): T[] {
  const collator = new Intl.Collator([languageOf(locale).tags[0], 'en'])
  return items.sort((a, b) => collator.compare(a.name, b.name))
}
