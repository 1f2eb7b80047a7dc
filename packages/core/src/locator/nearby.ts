import { countryFor } from '../country/dispatch.ts'
import { countryCodes } from '../country/registry.ts'
import { metresBetween } from '../geometry/distance.ts'
import { checkDistance, metresPer, toUnit } from '../geometry/units.ts'
import { compareText } from '../language/text.ts'
import type { Location, Point } from '../location/location.ts'
import { type ForeignPoint, toPoint } from '../location/point.ts'
import { postalKey } from '../postal/area-code.ts'
import type { NearbyResult, PostalArea, PostalStore, RadiusQuery } from '../postal/store.ts'
import { findArea, isPending } from './area.ts'
import { checkLimit } from './limit.ts'
import { roughPoint } from './rough.ts'
import type { Sources } from './sources.ts'

/** Where a search by distance starts. */
export type Origin = Location | Point | ForeignPoint

/** Options of `nearest`. */
export interface NearestOptions {
  /** `km` (the default) or `mile`. */
  unit?: string | undefined
  /** The most rows to give. The default is 10 for `nearest`, and all for `nearby`. */
  limit?: number | undefined
  /** Keeps only codes of these countries. */
  countries?: readonly string[] | undefined
}

/** Options of `nearby`. */
export interface NearbyOptions extends NearestOptions {
  /** The radius, which is rounded up to a whole number. */
  distance: number
  /** Takes `distance` as it is. */
  exactRadius?: boolean | undefined
}

/** More kilometres or miles than lie between any two points. */
const wholeEarth = 20_100

/** Widens the circle until it has enough rows, so that a small limit never pays for a large radius. */
async function withinGrowing(store: PostalStore, centre: Point, query: RadiusQuery): Promise<NearbyResult[]> {
  for (let radius = 10; ; radius *= 3) {
    const distance = Math.min(radius, query.distance)
    const rows = await store.within(centre, { ...query, distance })
    if (rows.length >= query.limit || distance === query.distance) return rows
  }
}

/** The origin's own code belongs in the result even when its centre is outside the circle or past the limit. */
function includeOwn(
  rows: NearbyResult[],
  area: PostalArea,
  centre: Point,
  { unit, limit, countries }: RadiusQuery,
): NearbyResult[] {
  const { country, postalCode, lat, lon, places } = area
  if (lat === null || lon === null || (countries && !countries.includes(country))) return rows
  for (const row of rows) if (row.postalCode === postalCode && row.country === country) return rows
  const id = country + postalKey(country, postalCode)
  const distance = metresBetween(centre, { lat, lon }) / metresPer(unit)
  const { city = '', province = null } = places[0] ?? {}
  const all = [
    ...rows.slice(0, limit - 1),
    { id, rank: 0, country, postalCode, city, province, lat, lon, distance, unit },
  ]
  all.sort((a, b) => a.distance - b.distance || compareText(a.id, b.id))
  return all.map((row, index) => ({ ...row, rank: index + 1 }))
}

export async function nearby(sources: Sources, origin: Origin, options: NearbyOptions): Promise<NearbyResult[]> {
  const { store } = sources
  const distance = checkDistance(options?.distance)
  const query: RadiusQuery = {
    distance: Math.min(options.exactRadius ? distance : Math.ceil(distance), wholeEarth),
    unit: toUnit(options.unit),
    limit: checkLimit(options.limit, Number.POSITIVE_INFINITY),
    countries: countryCodes(options.countries),
  }
  if (!store || !origin || query.limit === 0 || query.countries?.length === 0) return []

  let centre = toPoint(origin)
  let area: PostalArea | null = null
  if ('country' in origin) {
    const country = countryFor(origin.country)
    // Only real promises are awaited: with a memory store, each `await` would be a good part of the whole search.
    const found = findArea(country, origin, sources)
    area = isPending(found) ? await found : found
    if (!country.latLonRough) centre ??= toPoint(area)
    centre ??= toPoint(await roughPoint(origin, sources))
  }
  if (!centre) return []

  const found =
    query.limit === Number.POSITIVE_INFINITY ? store.within(centre, query) : withinGrowing(store, centre, query)
  const rows = isPending(found) ? await found : found
  return area ? includeOwn(rows, area, centre, query) : rows
}

export function nearest(sources: Sources, origin: Origin, options: NearestOptions = {}): Promise<NearbyResult[]> {
  return nearby(sources, origin, { ...options, distance: wholeEarth, limit: options.limit ?? 10 })
}
