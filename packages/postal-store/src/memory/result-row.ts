import type { NearbyResult, Unit } from '@locative/core'

/** What a result has of its postal area, whatever the search. */
export type Entry = Omit<NearbyResult, 'rank' | 'distance' | 'unit'>

type Parts = [entry: Entry, rank: number, lat: number, lon: number, distance: number, unit: Unit]

function fill(
  this: NearbyResult,
  entry: Entry,
  rank: number,
  lat: number,
  lon: number,
  distance: number,
  unit: Unit,
): void {
  this.id = entry.id
  this.rank = rank
  this.country = entry.country
  this.postalCode = entry.postalCode
  this.city = entry.city
  this.province = entry.province
  this.lat = lat
  this.lon = lon
  this.distance = distance
  this.unit = unit
}

/** A class cannot have `Object.prototype` for its instances, and TypeScript has no type for a function under `new`. */
function plainConstructor(body: typeof fill): new (...parts: Parts) => NearbyResult
function plainConstructor(body: typeof fill): unknown {
  body.prototype = Object.prototype
  return body
}

/**
 * Makes the same plain object as a literal would. V8 watches each literal, and once a caller has kept many of its
 * objects, it makes all later ones in the old generation, which slows every search for good. It watches no constructor.
 */
export const ResultRow: new (...parts: Parts) => NearbyResult = plainConstructor(fill)
