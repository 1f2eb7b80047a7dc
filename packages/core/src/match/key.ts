import type { Location } from '../location/location.ts'
import { matchProfile } from './profile.ts'

/**
 * A string that is equal for the spellings of one address, for grouping. It may change between releases, so do not
 * store it.
 *
 * @example
 * ```ts
 * import '@locative/country-de'
 * import { locationKey } from '@locative/core'
 *
 * const key = locationKey({ country: 'de', street: 'Hauptstr. 5' })
 * key === locationKey({ country: 'de', street: 'Hauptstraße 5' }) // true
 * ```
 */
export function locationKey(location: Location): string {
  const { country, postalArea, province, city, streetName, streetType, direction, houseNumber, unit, poBox } =
    matchProfile(location)
  // A postal code implies its province, which many people leave out.
  return [country, postalArea || province, city, streetName, streetType, direction, houseNumber, unit, poBox].join('|')
}
