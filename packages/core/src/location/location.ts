import type { CountryCode } from './country-code.ts'

/** A point on the WGS84 ellipsoid, in degrees. */
export interface Point {
  lat: number
  lon: number
}

/** The text fields of an address, from the addressee down to the sorting code. */
export const addressFields = [
  'name',
  'organization',
  'street',
  'additional',
  'district',
  'city',
  'province',
  'postalCode',
  'sortingCode',
] as const

/** One text field of an address. */
export type AddressField = (typeof addressFields)[number]

/** Any field of a location. */
export type LocationField = AddressField | 'country' | 'lat' | 'lon'

/** An address or a place, as plain data. An empty field may be left out, `null` or `''`. */
export interface Location {
  /** ISO 3166-1 alpha-2, in any letter case. An imported country is also known by its alpha-3 code and its name. */
  country: CountryCode
  name?: string | null | undefined
  organization?: string | null | undefined
  street?: string | null | undefined
  additional?: string | null | undefined
  district?: string | null | undefined
  city?: string | null | undefined
  /** A code (`CA`), a name (`California`) or a form value (`us-CA`). */
  province?: string | null | undefined
  postalCode?: string | number | null | undefined
  sortingCode?: string | null | undefined
  lat?: number | null | undefined
  lon?: number | null | undefined
}

/** A location in canonical spelling, with its empty fields left out. */
export interface NormalizedLocation extends Partial<Record<AddressField, string>>, Partial<Point> {
  country: string
}

/** A value, or a promise of one. */
export type Awaitable<T> = T | Promise<T>
