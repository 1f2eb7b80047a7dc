import { type CountryCode, type LocaleOptions, LocativeError, type Point, type SearchKind } from '@locative/core'
import { checkSearchKinds } from '@locative/core/extend'

/** Which places a search prefers or allows, and the language of their labels, as in `locator.search`. */
export interface SearchPreferences extends LocaleOptions {
  /** Prefers this country's places. */
  country?: CountryCode | undefined
  /** Gives only these countries' places. */
  countries?: readonly CountryCode[] | undefined
  /** Prefers places near this point. */
  near?: Point | undefined
  /** The most places to give. The default is 8. */
  limit?: number | undefined
}

/** Preferences that may also choose what to find. */
export interface SearchSettings extends SearchPreferences {
  /** The kinds of places to find. The default is `town`, `postalCode` and `point`. */
  kinds?: readonly SearchKind[] | undefined
}

export const defaultLimit = 8

/** A list with commas, as attributes and queries hold it. */
export function readList(text: string | null | undefined): string[] | undefined {
  return text?.split(/[\s,]+/).filter(Boolean)
}

function readPoint(text: string): Point {
  const [lat = Number.NaN, lon = Number.NaN, ...more] = (readList(text) ?? []).map(Number)
  if (more.length === 0 && Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon }
  throw new LocativeError('INVALID_POINT', '"near" must be a latitude and a longitude, such as "50.85,4.35".')
}

function readLimit(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new LocativeError('INVALID_LIMIT', '"limit" must be a whole number, 0 or more.')
}

/** Reads preferences from a query's parameters or an element's attributes. */
export function readPreferences(get: (name: string) => string | null): SearchSettings {
  const names = ['country', 'countries', 'near', 'limit', 'locale', 'kinds']
  const [country, countries, near, limit, locale, kinds] = names.map((name) => get(name)?.trim())
  return {
    ...(country && { country }),
    ...(countries && { countries: readList(countries) }),
    ...(near && { near: readPoint(near) }),
    ...(kinds && { kinds: checkSearchKinds(readList(kinds) ?? []) }),
    ...(locale && { locale }),
    ...(limit && { limit: readLimit(limit) }),
  }
}
