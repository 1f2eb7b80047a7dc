import type { Unit } from '../geometry/units.ts'
import type { Awaitable, Point } from '../location/location.ts'
import type { PostalDatasetInfo, PostalPlace } from './dataset.ts'

/** A postal code as a store keeps it. */
export interface PostalArea {
  readonly country: string
  readonly postalCode: string
  readonly lat: number | null
  readonly lon: number | null
  /** At least one place, the best-known first. Its `city` is `''` where the data has no name. */
  readonly places: readonly PostalPlace[]
}

/** One postal code in the result of a distance search. */
export interface NearbyResult {
  /** The country and the code's `postalKey`: `us94803`. */
  id: string
  /** The position in the result, from 1. */
  rank: number
  country: string
  postalCode: string
  city: string
  province: string | null
  lat: number
  lon: number
  distance: number
  unit: Unit
}

/** A distance search, already checked by the locator. */
export interface RadiusQuery {
  /** The radius in `unit`. A code at exactly this distance is inside. */
  readonly distance: number
  readonly unit: Unit
  /** At least 1, or `Infinity`. */
  readonly limit: number
  /** Lower-case codes, at least one; `undefined` means every country. */
  readonly countries: readonly string[] | undefined
}

/** A search by prefix, already checked by the locator. */
export interface PrefixQuery {
  readonly country: string
  /** A prefix of a `postalKey`; `''` matches nothing. */
  readonly key: string
  /** A prefix of a place name after `foldText`; `''` matches nothing. */
  readonly name: string
  /** At least 1. */
  readonly limit: number
}

/** Where the locator finds postal data. */
export interface PostalStore {
  /** The area whose code has this `postalKey`. */
  find(country: string, key: string): Awaitable<PostalArea | null>
  /** The areas with coordinates inside a circle, as new objects, nearest first and then by `id`. */
  within(centre: Point, query: RadiusQuery): Awaitable<NearbyResult[]>
  /** The areas that match by code, in order of key; then by place, in order of folded name and key. Each comes once. */
  startingWith(query: PrefixQuery): Awaitable<PostalArea[]>
  /** What the store holds, in order of country. */
  datasets(): Awaitable<PostalDatasetInfo[]>
  /** A number that changes whenever the data does. It lets `clean` remember its answers. Leave it out where others may write. */
  revision?(): number
}
