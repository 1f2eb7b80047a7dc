import { isInCountry } from '../country/bounds.ts'
import { getCountry } from '../country/registry.ts'
import { metresBetween } from '../geometry/distance.ts'
import type { Point } from '../location/location.ts'
import type { NearbyTown, Town, TownIndex } from './town.ts'

export const kmBetween = (a: Point, b: Point): number => metresBetween(a, b) / 1000

/** The radius in km of a town's built-up area: about 1 km for a village, 4 for 100,000 people and 10 for a million. */
export function builtUpRadius({ population }: Town): number {
  return 0.5 + Math.sqrt(population) / 100
}

/** From this population on, a town is known beyond its neighbours, and has districts. */
export const wellKnown = 20_000

/** The greatest `reachOf` any town. */
export const longestReach = 40

/** How far in km from its centre people still give a town as their address. */
export function reachOf({ population }: Town): number {
  return Math.min(10 + Math.sqrt(population) / 40, longestReach)
}

/** Below 0 inside a town, and lowest at its very centre. Outside, the kilometres to its edge. */
function remoteness(town: NearbyTown): number {
  const radius = builtUpRadius(town)
  return town.distance < radius ? town.distance / radius - 1 : town.distance - radius
}

/** The towns within `distance` km of a point: the one that it lies in or beside first, and parts of towns last. */
export function townsAround(towns: TownIndex | undefined, point: Point, distance: number): NearbyTown[] {
  const isPart = (town: NearbyTown): number => Number(town.isDistrict)
  return (towns?.within(point, distance) ?? []).sort((a, b) => isPart(a) - isPart(b) || remoteness(a) - remoteness(b))
}

/** In km. Each circle costs as much as the towns in it, so they widen in steps. */
const timeZoneCircles = [4, 15, 40, 110, 300, 600]

/** Within this many km, a town of the province counts for more than a nearer one across the border. Beyond, only it counts. */
const provinceReach = 110

/**
 * The time zone at a point: that of the named town if the point lies at it, else that of the nearest town of its province,
 * since zones often follow provinces, or else of its country. Other countries' towns never count, so that the answer does
 * not depend on which of them are loaded.
 */
export function timeZoneAt(
  towns: TownIndex | undefined,
  point: Point,
  country: string,
  province?: string | null,
  city?: string,
): string | null {
  const isInProvince = (town: Town): boolean => !province || !town.province || town.province === province
  const namesakes = city ? towns?.find({ name: city, countries: [country] }) : undefined
  const named = namesakes?.find((town) => isInProvince(town) && kmBetween(town, point) <= reachOf(town))
  if (named?.timeZone) return named.timeZone

  // An army's post office abroad has no town of its country around it, and the wide circles would hold thousands of others.
  const isAbroad = !isInCountry(getCountry(country), point)
  for (const distance of timeZoneCircles) {
    if (isAbroad && distance > longestReach) break
    const own = towns?.within(point, distance).filter((town) => town.country === country && town.timeZone) ?? []
    const town = own.find(isInProvince) ?? (distance === provinceReach ? own[0] : undefined)
    if (town) return town.timeZone
  }
  return null
}
