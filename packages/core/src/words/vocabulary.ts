import type { Country } from '../country/country.ts'
import type { Language, Roles } from './language.ts'
import { languages } from './languages/index.ts'
import { keyOf } from './tokens.ts'

/** What a vocabulary knows of a word or a phrase. */
export interface Entry {
  readonly is: Roles
  /** The spelling that all forms of the word share: `st` for "Street". */
  readonly short: string
}

/** The words of some languages, ready to be looked up. */
export interface Vocabulary {
  /** By key. The keys of a phrase are joined by spaces. */
  readonly entries: Map<string, Entry>
  /** The first words of each phrase: `post` and `post office`. */
  readonly phraseStarts: Set<string>
  /** The street types that are joined to a name, the longest first. */
  readonly endings: string[]
}

// biome-ignore format: a table
export const noRoles: Readonly<Roles> = {
  typeBefore: false, typeAfter: false, ending: false, looseBefore: false, looseAfter: false, route: false,
  direction: false, unit: false, floor: false, spot: false, box: false, building: false, district: false, link: false,
  and: false, company: false, institution: false, title: false, careOf: false, numberMark: false, numberSuffix: false,
  noNumber: false, numeral: false, ordinal: false, month: false, townStart: false, townEnd: false,
  codeLabel: false, name: false, numberedType: false, surname: false, landmark: false, regionBefore: false,
  regionAfter: false, distance: false, saint: false,
}

const isRole = (name: string): name is keyof Roles => name in noRoles
const shortestEnding = 3

function addWord(vocabulary: Vocabulary, spelling: string, short: string, role: keyof Roles): void {
  const keys = spelling.split('_').map(keyOf)
  const key = keys.join(' ')
  const entry = vocabulary.entries.get(key) ?? { is: { ...noRoles }, short }
  vocabulary.entries.set(key, entry)
  for (let length = 1; length < keys.length; length++) vocabulary.phraseStarts.add(keys.slice(0, length).join(' '))
  if (role !== 'ending') {
    entry.is[role] = true
    return
  }
  entry.is.typeAfter = true
  // Korean types follow a hyphen in Latin letters ("Teheran-ro"), and are one syllable in their own.
  if (spelling.startsWith('-')) vocabulary.endings.push(spelling)
  else if (key.length >= shortestEnding || spelling !== key) vocabulary.endings.push(key)
}

function addLanguage(vocabulary: Vocabulary, language: Language, skipped?: ReadonlySet<string>): void {
  for (const role of Object.keys(noRoles).filter(isRole)) {
    for (const group of language[role]?.toLowerCase().match(/\S+/g) ?? []) {
      const spellings = group.split('|')
      const short = spellings[0]?.replaceAll('_', '') ?? ''
      // The "1" of `1|first` is only a short form, and no ordinal itself.
      const words = spellings.filter((spelling) => !/^\d/.test(spelling) && !skipped?.has(spelling))
      for (const spelling of words) addWord(vocabulary, spelling, short, role)
    }
  }
}

/** The words of these languages. Those of `fallback` count only where the languages have no such word. */
export function buildVocabulary(own: readonly Language[], fallback?: Language): Vocabulary {
  const vocabulary: Vocabulary = { entries: new Map(), phraseStarts: new Set(), endings: [] }
  for (const language of own) addLanguage(vocabulary, language)
  if (fallback) addLanguage(vocabulary, fallback, new Set(vocabulary.entries.keys()))
  vocabulary.endings.sort((a, b) => b.length - a.length)
  return vocabulary
}

/** `Intl` is slow to ask, and its answer for a code never changes. */
const expectedTags = new Map<string, readonly string[]>()

/** The languages that a country declares, or else the one that `Intl` expects there. */
function spokenTagsOf({ code, languages: declared }: Country): readonly string[] {
  if (declared?.length) return declared.map((tag) => tag.split('-')[0] ?? tag)
  if (!/^[a-z]{2}$/.test(code)) return ['en']
  const tags = expectedTags.get(code) ?? [new Intl.Locale(`und-${code}`).maximize().language]
  expectedTags.set(code, tags)
  return tags
}

/** The tags of a country's languages, the main one first, and of any others that it has words for. */
export function languageTagsOf(country: Country): readonly string[] {
  const spoken = spokenTagsOf(country)
  return country.words ? [...new Set([...spoken, ...Object.keys(country.words)])] : spoken
}

/** The word lists that there are for these tags: for each, core's and then the country's own. */
export function languagesOf(tags: readonly string[], { words = {} }: Pick<Country, 'words'>): Language[] {
  const listsOf = (tag: string): Language[] =>
    [languages, words].flatMap((lists) => (Object.hasOwn(lists, tag) ? (lists[tag] ?? []) : []))
  return [...new Set(tags.flatMap(listsOf))]
}
