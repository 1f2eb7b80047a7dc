import { normalizeLocation } from '../address/normalize.ts'
import { countryFor } from '../country/dispatch.ts'
import type { Location } from '../location/location.ts'
import { type Lines, readLinesOf } from './lines.ts'
import { type Locality, readLocality } from './locality.ts'

/** An address with the differences of mere spelling taken out. A part that is absent is `''`. */
export interface MatchProfile extends Lines, Locality {
  readonly country: string
}

/**
 * Reads a location for `matchProfiles`. The values may change between releases, so do not store them.
 *
 * @example
 * ```ts
 * import '@locative/country-de'
 * import { matchProfile } from '@locative/core'
 *
 * matchProfile({ country: 'de', street: 'Hauptstraße 5 A' }).houseNumber // '5a'
 * ```
 */
export function matchProfile(location: Location): MatchProfile {
  const country = countryFor(location.country)
  const normalized = normalizeLocation(location)
  return { country: country.code, ...readLinesOf(normalized, country), ...readLocality(normalized, country) }
}
