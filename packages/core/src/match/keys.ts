import type { Location } from '../location/location.ts'
import { profileOf } from './profile.ts'

/**
 * A string that is equal for the spellings of one address, for grouping. It may change between releases, so do not
 * store it.
 *
 * @example
 * ```ts
 * import '@locative/country-de'
 * import { locationKey } from '@locative/core'
 *
 * locationKey({ country: 'de', street: 'Hauptstr. 5' }) === locationKey({ country: 'de', street: 'Hauptstraße 5' }) // true
 * ```
 */
export function locationKey(location: Location): string {
  const { country, postalArea, province, city, streetName, streetType, direction, houseNumber, unit, poBox } =
    profileOf(location)
  // A postal code implies its province, which many people leave out.
  return [country, postalArea || province, city, streetName, streetType, direction, houseNumber, unit, poBox].join('|')
}

/**
 * A few coarse keys, for finding the duplicates in a long list without comparing every pair: compare only the
 * addresses that share a key. They may change between releases, so do not store them.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { matchKeys } from '@locative/core'
 *
 * const keys = matchKeys({ country: 'us', street: '7355 S Jeffery' })
 * matchKeys({ country: 'us', street: '7355 South Jefferey Blvd' }).some((key) => keys.includes(key)) // true
 * ```
 */
export function matchKeys(location: Location): string[] {
  const { country, houseNumber, streetName, poBox, city, postalArea } = profileOf(location)
  const boxKeys = poBox ? [`${country}|box|${poBox}`] : []
  if (!streetName) return poBox ? boxKeys : [`${country}|town|${postalArea || city}`]
  // One typo leaves either the start or the end of a name as it was, but for a swap in the middle of "Main".
  const ends = [`${streetName.slice(0, 2)}-`, `-${streetName.slice(-2)}`]
  if (streetName.length === 4) ends.push([...streetName].sort().join(''))
  const number = /\d+/.exec(houseNumber)?.[0] ?? ''
  return [...ends.map((end) => `${country}|${number}|${end}`), ...boxKeys]
}
