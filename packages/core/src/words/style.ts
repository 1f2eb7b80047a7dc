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
  building: 'building tower towers house mall',
  townStart: 'north south east west new',
  landmark: 'near opposite behind next_to in_front_of',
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

/** Countries with no words of their own share a vocabulary, by their languages. */
const vocabularies = new Map<string, Vocabulary>()
/** A country that is changed or registered again is a new object, so nothing here goes stale. */
const styles = new WeakMap<Country, StreetStyle>()

function vocabularyOf(country: Country, tags: readonly string[]): Vocabulary {
  const { words, streetWords = [] } = country
  const isShared = !words && streetWords.length === 0
  const shared = isShared ? vocabularies.get(tags.join()) : undefined
  if (shared) return shared
  const known = languagesOf(tags, country)
  const own = [...(known.length > 0 ? known : [english]), ownWords(streetWords)]
  const vocabulary = buildVocabulary(own, own.includes(english) ? undefined : englishAbroad())
  if (isShared) vocabularies.set(tags.join(), vocabulary)
  return vocabulary
}

/** A country's style. Its tables are built on first use. */
export function streetStyleOf(country: Country): StreetStyle {
  let style = styles.get(country)
  if (!style) {
    const tags = languageTagsOf(country)
    const [main = english] = languagesOf(tags, country)
    style = {
      vocabulary: vocabularyOf(country, tags),
      numberFirst: (country.houseNumber ?? main.houseNumber) === 'before',
      unitsApart: main === english,
    }
    styles.set(country, style)
  }
  return style
}
