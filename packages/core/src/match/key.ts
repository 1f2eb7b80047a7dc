import { countryFor } from '../country/dispatch.ts'
import type { Location } from '../location/location.ts'
import { postalRules } from '../postal/code.ts'
import { type MatchProfile, matchProfile } from './profile.ts'

/** All that a profile has but for its code and province. The addressees count where nothing else tells the door. */
export function keyWithoutCode(profile: MatchProfile): string {
  const { country, city, district, streetName, streetType, direction, houseNumber, unit, poBox } = profile
  const { buildings, remarks, sites, addressees, hasDoor } = profile
  const texts = [buildings, remarks, sites, hasDoor ? undefined : addressees]
  return [country, city, district, streetName, streetType, direction, houseNumber, unit, poBox, ...texts].join('|')
}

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
  const profile = matchProfile(location)
  const { postalCode, postalArea, province } = profile
  // A ZIP code is whole without its four more digits, and a British code is not without its second half.
  const code = postalRules(countryFor(location.country)).pattern?.test(postalArea) ? postalArea : postalCode
  // A postal code implies its province, which many people leave out.
  return `${keyWithoutCode(profile)}|${code || province}`
}
