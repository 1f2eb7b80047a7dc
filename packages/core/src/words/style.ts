import type { Country } from '../country/country.ts'
import type { Language } from './language.ts'
import { english } from './languages/english.ts'
import { buildVocabulary, languagesOf, languageTagsOf, type Vocabulary } from './vocabulary.ts'

/** How a country writes its streets. */
export interface StreetStyle {
  readonly vocabulary: Vocabulary
  readonly numberFirst: boolean
  /**
   * Whether forms have a field for the unit. Outside English, it is written on the street's line: "Kerkstraat 12 bus
   * 3".
   */
  readonly unitsApart: boolean
}

/** English is written on mail to every country, but its short forms and common nouns mean other things there. */
const englishAbroad = (): Language => ({
  typeAfter: 'st|street rd|road ave|avenue blvd|boulevard ln|lane dr|drive sq|square hwy|highway way',
  unit: 'apt|apartment ste|suite unit flat rm|room bldg|building office block',
  floor: 'fl|floor level',
  spot: 'rear basement entrance reception ground_floor',
  box: 'po_box|p_o_box|pobox|box',
  building: 'building tower house',
  and: '& +',
  company: 'inc llc ltd|limited corp|corporation co|company',
  institution: english.institution ?? '',
  title: 'mr mrs ms',
  careOf: 'c/o attn',
  numberMark: '# no',
})

/** A country may have its own order of name and type, so its words count on either side. */
function ownWords(words: readonly string[]): Language {
  const list = words.map((word) => word.trim().replaceAll(' ', '_')).join(' ')
  return { typeBefore: list, typeAfter: list }
}

const vocabularies = new Map<string, Vocabulary>()
const styles = new WeakMap<Country, StreetStyle>()
/** Countries that are not registered are new objects each time, and there are at most 676 codes. */
const tagsByCode = new Map<string, readonly string[]>()

function tagsOf(country: Country): readonly string[] {
  if (country.languages || country.code.length !== 2) return languageTagsOf(country)
  const tags = tagsByCode.get(country.code) ?? languageTagsOf(country)
  tagsByCode.set(country.code, tags)
  return tags
}

function vocabularyFor(tags: readonly string[], streetWords: readonly string[]): Vocabulary {
  const name = [...tags, ...streetWords].join()
  let vocabulary = vocabularies.get(name)
  if (!vocabulary) {
    const known = languagesOf(tags)
    const own = [...(known.length > 0 ? known : [english]), ...(streetWords.length > 0 ? [ownWords(streetWords)] : [])]
    vocabulary = buildVocabulary(own, own.includes(english) ? undefined : englishAbroad())
    vocabularies.set(name, vocabulary)
  }
  return vocabulary
}

/** A country's style. Its tables are built on first use. */
export function streetStyleOf(country: Country): StreetStyle {
  let style = styles.get(country)
  if (!style) {
    const tags = tagsOf(country)
    const [main = english] = languagesOf(tags)
    style = {
      vocabulary: vocabularyFor(tags, country.streetWords ?? []),
      numberFirst: (country.houseNumber ?? main.houseNumber) === 'before',
      unitsApart: main === english,
    }
    styles.set(country, style)
  }
  return style
}
