import { type Country, type CountryCode, countryName, getCountry, LocativeError, type NamedCode } from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { byName, loaders } from './catalogue.js'

/**
 * Every country that has a baseline, in the order of its English name. `countryName` gives a name in another language.
 *
 * @example
 * ```ts
 * import { countries } from '@locative/country-world/lazy'
 *
 * console.log(countries[0]) // { code: 'af', name: 'Afghanistan' }
 * ```
 */
export const countries: readonly NamedCode[] = byName

/**
 * Loads and registers one country's baseline, and gives the country. One that is already registered, such as a
 * dedicated package, is given as it is, and nothing is loaded.
 *
 * @example
 * ```ts
 * import { validateLocation } from '@locative/core'
 * import { loadCountry } from '@locative/country-world/lazy'
 *
 * await loadCountry('jp')
 * console.log(validateLocation({ country: 'jp', postalCode: 'banana' }, { required: [] }).valid) // false
 * ```
 */
export async function loadCountry(code: CountryCode): Promise<Country> {
  const registered = getCountry(code)
  if (registered) return registered
  const wanted = countryCode(code)
  const load = Object.hasOwn(loaders, wanted) ? loaders[wanted] : undefined
  if (!load) throw new LocativeError('INVALID_COUNTRY', `"${code}" is no country. Use a two-letter code such as "be".`)
  const baseline = await load().catch((cause: unknown) => {
    const message = `The rules for ${countryName(wanted)} could not be loaded. Check the connection and try again.`
    throw new LocativeError('COUNTRY_NOT_LOADED', message, { cause })
  })
  // The registered definition has the application's overrides.
  return getCountry(wanted) ?? baseline.default
}
