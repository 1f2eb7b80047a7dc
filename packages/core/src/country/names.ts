import { type LocaleOptions, languageOf } from '../language/locale.ts'
import type { CountryCode } from '../location/country-code.ts'
import { countryCode, getCountry } from './registry.ts'

/** Two letters, but for what Intl names and ISO 3166-1 does not assign: placeholders, unions and parts of countries. */
const countryLike = /^(?!x[ab]|zz|e[auz]|un|qo|c[pq]|dg|ic)[a-z]{2}$/

/** The runtime's name for the country with this lower-case code. Only a real country has one. */
export function intlName(code: string, locale?: string): string | undefined {
  const { tags, latin, regionNames } = languageOf(locale)
  if (!regionNames.has(code) && countryLike.test(code)) {
    // Intl has no transliterations, so a request for Latin script gets the English name.
    const names = new Intl.DisplayNames([latin ? 'en' : tags[0], 'en'], { type: 'region', fallback: 'none' })
    regionNames.set(code, names.of(code.toUpperCase()))
  }
  return regionNames.get(code)
}

/** `countryName` for a code that is already in lower case. */
export function nameOfCode(code: string, locale: string | undefined): string {
  const known = languageOf(locale).regionNames.get(code)
  return known ?? intlName(code, locale) ?? getCountry(code)?.name ?? code.toUpperCase()
}

/**
 * A country's name in the locale's language, whether or not the country is registered.
 *
 * @example
 * ```ts
 * import { countryName } from '@locative/core'
 *
 * console.log(countryName('de', { locale: 'it' })) // Germania
 * ```
 */
export function countryName(country: CountryCode, options?: LocaleOptions): string {
  return nameOfCode(countryCode(country), options?.locale)
}
