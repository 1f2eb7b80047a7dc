import { type LocaleOptions, languageOf } from '../language/locale.ts'
import type { CountryCode } from '../location/country-code.ts'
import { intlName } from './intl-name.ts'
import { countryCode, getCountry } from './registry.ts'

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
