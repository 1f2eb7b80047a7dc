import {
  type AddressField,
  getCountry,
  type Location,
  type NormalizedLocation,
  normalizeLocation,
} from '@locative/core'
import { addressFields, countryCode, findProvince } from '@locative/core/extend'
import { readNumber } from '../model/parse.ts'

/** A location as a form holds it: all text, with a province such as `us-CA`. */
export type LocationFormValues = Partial<Record<AddressField | 'country' | 'lat' | 'lon', string>>

/** A location in either spelling, perhaps with no country yet. */
export type AnyLocation = Partial<Location> | LocationFormValues

/** An address as a form or a JSON body holds it, before it is checked. */
export interface LocationInput {
  country?: string | null | undefined
  name?: string | null | undefined
  organization?: string | null | undefined
  street?: string | null | undefined
  additional?: string | null | undefined
  district?: string | null | undefined
  city?: string | null | undefined
  province?: string | null | undefined
  postalCode?: string | number | null | undefined
  sortingCode?: string | null | undefined
  lat?: string | number | null | undefined
  lon?: string | number | null | undefined
}

export const locationKeys = ['country', ...addressFields, 'lat', 'lon'] as const

/** The country that a form's province names, as `us-CA` does. */
export function countryOfProvince(province: string | undefined): string | undefined {
  const country = getCountry(/^([a-z]{2})-/i.exec(province ?? '')?.[1] ?? '')
  return country && findProvince(country, province ?? '') ? country.code : undefined
}

/** A location as form values. It changes only the spelling of the province, and leaves out what is empty. */
export function toFormValues(location: LocationInput): LocationFormValues {
  const values: LocationFormValues = {}
  for (const key of locationKeys) if ((location[key] ?? '') !== '') values[key] = String(location[key])
  const code = countryCode(values.country) || countryOfProvince(values.province)
  const country = getCountry(code ?? '')
  const province = country && values.province && findProvince(country, values.province)
  // A number has lost its leading zeros, and the form must show them.
  if (typeof location.postalCode === 'number')
    values.postalCode = normalizeLocation({ country: code ?? '', postalCode: location.postalCode }).postalCode
  return { ...values, ...(code && { country: code }), ...(province && { province: `${code}-${province.code}` }) }
}

/**
 * Says that the user emptied the coordinates, so that a location store removes the saved pin. The store looks for the
 * symbol, which survives a spread. Every value is `undefined`, so JSON and comparisons see no change.
 */
export function withEmptiedPoint(location: NormalizedLocation): NormalizedLocation {
  const emptied: object = { lat: undefined, lon: undefined, [Symbol.for('locative.emptiedPoint')]: undefined }
  return { ...location, ...emptied }
}

/** The inverse of `toFormValues`. A province of another country keeps its prefix, so that validation reports it. */
export function fromFormValues(given: LocationFormValues): NormalizedLocation {
  const { lat, lon, country = '', ...values } = toFormValues(given)
  const location: NormalizedLocation = { country, ...values }
  if (values.province?.startsWith(`${country}-`)) location.province = values.province.slice(3)
  if (lat?.trim()) location.lat = readNumber(lat.trim())
  if (lon?.trim()) location.lon = readNumber(lon.trim())
  return given.lat === '' && given.lon === '' ? withEmptiedPoint(location) : location
}
