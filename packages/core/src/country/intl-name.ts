import { languageOf } from '../language/locale.ts'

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
