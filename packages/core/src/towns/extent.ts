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
