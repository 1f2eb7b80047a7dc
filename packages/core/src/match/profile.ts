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
  const lines = readLinesOf(normalized, country)
  const locality = readLocality(normalized, country)
  // A long list holds a profile for each row. Spreading the two would make each larger, and slower to build.
  return {
    country: country.code,
    nameWords: lines.nameWords,
    streetName: lines.streetName,
    streetType: lines.streetType,
    direction: lines.direction,
    mainWords: lines.mainWords,
    firstNames: lines.firstNames,
    typeSpellings: lines.typeSpellings,
    houseNumber: lines.houseNumber,
    unit: lines.unit,
    poBox: lines.poBox,
    buildings: lines.buildings,
    remarks: lines.remarks,
    sites: lines.sites,
    addressees: lines.addressees,
    isUnnumbered: lines.isUnnumbered,
    hasDoor: lines.hasDoor,
    city: locality.city,
    cityDirection: locality.cityDirection,
    typedCity: locality.typedCity,
    district: locality.district,
    province: locality.province,
    postalCode: locality.postalCode,
    postalArea: locality.postalArea,
    hasStreetCode: locality.hasStreetCode,
  }
}
