import type { Point } from '@locative/core'

/** The most members of a cluster that a pop-up lists. */
export const mostListed = 20

/** One row, as a viewport layer gets it. */
export interface SingleSpot extends Point {
  attributes: Record<string, unknown>
}

/** Rows that are close on the screen. */
export interface ClusterSpot extends Point {
  count: number
  box: [west: number, south: number, east: number, north: number]
  /** The `key` of those members that came early in the query's result, for `highlight`. */
  keys: unknown[]
}

export type Spot = SingleSpot | ClusterSpot
