import {
  formatLocation,
  getCountry,
  type Location,
  type LocationField,
  type NormalizedLocation,
  normalizeLocation,
  type Point,
  provinceOf,
} from '@locative/core'
import { toPoint } from '@locative/core/extend'

/** The value at a path in a service's reply, whatever shape the reply has. */
export function at(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce(
    (inner, key) => (typeof inner === 'object' && inner !== null ? Reflect.get(inner, key) : undefined),
    value,
  )
}

export function textAt(value: unknown, ...path: (string | number)[]): string | undefined {
  const found = at(value, ...path)
  return typeof found === 'string' || typeof found === 'number' ? String(found) : undefined
}

/** A service's failure, in words that hold no URL. With `retry`, asking again may help. */
export class Refusal extends Error {
  readonly retry: boolean

  constructor(message: string, retry = false) {
    super(message)
    this.retry = retry
  }
}

export function listAt(value: unknown, ...path: string[]): unknown[] {
  const list = at(value, ...path)
  if (!Array.isArray(list)) throw new Refusal('the reply has an unexpected shape')
  return list
}

export function pointOf(lat: unknown, lon: unknown): Point {
  const point = toPoint({ lat: Number(lat ?? Number.NaN), lon: Number(lon ?? Number.NaN) })
  if (!point) throw new Refusal('the reply has no valid coordinates')
  return point
}

/** OpenStreetMap lists all the codes of a long street or a large building. */
export function splitCodes(text: string | undefined): string[] {
  return text?.split(/[;,]/).flatMap((code) => code.trim() || []) ?? []
}

/** An address for a search, without the names of people and flats. */
export function oneLine(location: Location): string {
  const hide: LocationField[] = ['name', 'organization', 'additional', 'country']
  // Beside a postal code, a province that the post does not ask for is only a word that may not match.
  if (location.postalCode && !getCountry(location.country)?.required?.includes('province')) hide.push('province')
  return formatLocation(location, { style: 'single', hide })
}

const numberFirst = ['us', 'ca', 'gb', 'fr', 'ie', 'au', 'nz', 'lu', 'mc', 'za', 'in', 'sg']

interface ReplyParts extends Record<'road' | 'number' | 'city' | 'postalCode' | 'province', string | undefined> {
  country: string
  /** Takes the place of both the country and the province. */
  territory?: string | undefined
}

/** A location from a reply's parts. Services give street and number apart, and their own word for a region. */
export function locationOf({
  country,
  territory,
  road,
  number,
  city,
  postalCode,
  province,
}: ReplyParts): NormalizedLocation {
  const words = numberFirst.includes(country.toLowerCase()) ? [number, road] : [road, number]
  const address = { street: road && words.join(' '), city, postalCode: splitCodes(postalCode)[0] }
  if (territory) return normalizeLocation({ ...address, country: territory })
  return normalizeLocation({ ...address, country, province: provinceOf({ ...address, country }) ?? province })
}
