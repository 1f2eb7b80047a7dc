import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { normalizeProvince, provincesOfPostalCode } from '../country/provinces.ts'
import { tidyText } from '../language/text.ts'
import {
  type AddressField,
  addressFields,
  type Location,
  type LocationField,
  type NormalizedLocation,
} from '../location/location.ts'
import { readCoordinate } from '../location/point.ts'
import { normalizePostalCode } from '../postal/code.ts'
import { hintAtOtherShape } from './other-shapes.ts'

export function normalizeField(country: Country, field: AddressField, value: unknown): string {
  if (field === 'postalCode') return normalizePostalCode(country, value)
  if (field === 'province') return normalizeProvince(country, value)
  return tidyText(value)
}

/** `normalizeLocation` without its hint, which formatting and validating are spared. */
export function normalizeFields(location: Location): NormalizedLocation {
  const country = countryFor(location.country)
  const normalized: NormalizedLocation = { country: country.code }
  for (const field of addressFields) {
    const value = normalizeField(country, field, location[field])
    if (value) normalized[field] = value
  }
  for (const field of ['lat', 'lon'] as const) {
    const value = readCoordinate(location[field])
    if (value !== undefined) normalized[field] = value
  }
  return country.normalize?.(normalized, location) ?? normalized
}

/**
 * The location in canonical spelling: trimmed, the province as its code, the postal code in its official form. An
 * address in another service's shape gets a warning that names the function to convert it with.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { normalizeLocation } from '@locative/core'
 *
 * const { province, postalCode } = normalizeLocation({ country: 'USA', province: 'Mass.', postalCode: 2134 })
 * console.log(province, postalCode) // MA 02134
 * ```
 */
export function normalizeLocation(location: Location): NormalizedLocation {
  hintAtOtherShape(location)
  return normalizeFields(location)
}

/**
 * The fields that differ between two locations after normalizing.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { diffLocations } from '@locative/core'
 *
 * const before = { country: 'be', postalCode: 'B-9000', city: 'Gent' }
 * console.log(diffLocations(before, { country: 'BE', postalCode: 9000, city: 'Ghent' })) // [ 'city' ]
 * ```
 */
export function diffLocations(a: Location, b: Location): LocationField[] {
  const first = normalizeLocation(a)
  const second = normalizeLocation(b)
  const fields: LocationField[] = ['country', ...addressFields, 'lat', 'lon']
  return fields.filter((field) => first[field] !== second[field] && !Object.is(first[field], second[field]))
}

/**
 * The location's province, or else the one that its postal code lies in by the country's rules, or `null`.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { provinceOf } from '@locative/core'
 *
 * console.log(provinceOf({ country: 'be', postalCode: '4000' })) // WLG
 * ```
 */
export function provinceOf(location: Location): string | null {
  const { country, province, postalCode } = normalizeLocation(location)
  return province ?? (postalCode ? provincesOfPostalCode(countryFor(country), postalCode)[0] : null) ?? null
}
