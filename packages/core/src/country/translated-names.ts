import { foldText } from '../language/text.ts'
import type { Country } from './country.ts'
import { intlName } from './intl-name.ts'

/** Besides its own, every country is known by its name in these languages. */
const commonLanguages = ['en', 'nl', 'fr', 'de', 'es', 'it', 'pt']

/** What countries' names are compared by: `The Gambia` is `Gambia`, and `St. Kitts & Nevis` `Saint Kitts and Nevis`. */
export function countryNameKey(name: string): string {
  return foldText(name)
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
