import { languageOf } from '../language/locale.ts'
import { foldText } from '../language/text.ts'
import type { Country } from './country.ts'

/** Two letters, but for what Intl names and ISO 3166-1 does not assign: placeholders, unions and parts of countries. */
const countryLike = /^(?!x[ab]|zz|e[auz]|un|qo|c[pq]|dg|ic)[a-z]{2}$/

/** The runtime's name for the country with this lower-case code. Only a real country has one. */
export function intlName(code: string, locale?: string): string | undefined {
  const language = languageOf(locale)
  const { tags, latin, regionNames } = language
  if (!regionNames.has(code) && countryLike.test(code)) {
    // Intl has no transliterations, so a request for Latin script gets the English name.
    language.namer ??= new Intl.DisplayNames([latin ? 'en' : tags[0], 'en'], { type: 'region', fallback: 'none' })
    regionNames.set(code, language.namer.of(code.toUpperCase()))
  }
  return regionNames.get(code)
}

/** Besides its own, every country is known by its name in these languages. */
const commonLanguages = ['en', 'nl', 'fr', 'de', 'es', 'it', 'pt']

/**
 * What countries' names are compared by. `The Gambia` is `Gambia`, and `St. Kitts & Nevis` is `Saint Kitts and Nevis`.
 * The initials that shops add, as in `United Kingdom (UK)`, go too; other brackets can change the country.
 */
export function countryNameKey(name: string): string {
  return foldText(name)
    .replace(/^((.)\w+ (.)\w+) \(\2\3\)/, '$1')
    .replace(/^the|[ ()]/g, '')
    .replace('&', 'and')
    .replace('saint', 'st')
}

/** The codes of all real countries, registered or not, by the key of each name that the runtime has for them. */
export function translatedNames(registered: ReadonlyMap<string, Country>): Map<string, string> {
  const codes = new Map<string, string>()
  // Counting in base 36 passes every pair of letters.
  for (let count = 0; count < 36 * 36; count++) {
    const code = count.toString(36)
    const likely = intlName(code) && new Intl.Locale(`und-${code}`).maximize()
    // A withdrawn code, such as `dd`, has its successor's name.
    if (!likely || likely.region !== code.toUpperCase()) continue
    for (const locale of [likely.language, ...(registered.get(code)?.languages ?? []), ...commonLanguages]) {
      codes.set(countryNameKey(intlName(code, locale) ?? code), code)
    }
  }
  return codes
}
