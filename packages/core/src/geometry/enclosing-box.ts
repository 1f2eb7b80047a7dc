import type { Bounds } from '../country/country.ts'
import type { Point } from '../location/location.ts'

/** A box's east edge, counted on past 180 where it crosses that meridian. */
const eastEdge = ({ west, east }: Bounds): number => (east < west ? east + 360 : east)

/**
 * The smallest box around some boxes, of which there is at least one. It leaves out the widest stretch of longitude that
 * none of them touches, so Fiji's box crosses the 180th meridian rather than going round the world.
 */
export function enclosingBox(boxes: readonly Bounds[]): Bounds {
  const fromWest = [...boxes].sort((a, b) => a.west - b.west)
  const box = { south: 90, west: -180, north: -90, east: 180 }
  // The walk starts where the previous lap round the world would have ended.
  let reached = boxes.reduce((most, next) => Math.max(most, eastEdge(next)), -180) - 360
  let widestGap = 0
  for (const next of fromWest) {
    box.south = Math.min(box.south, next.south)
    box.north = Math.max(box.north, next.north)
    if (next.west - reached > widestGap) {
      widestGap = next.west - reached
      box.west = next.west
      box.east = reached <= -180 ? reached + 360 : reached
    }
    reached = Math.max(reached, eastEdge(next))
  }
  // Adding and taking away 360 leaves a trace in the last decimals.
  return { ...box, east: Number(box.east.toFixed(9)) }
}

export function middleOfBox(box: Bounds): Point {
  const lon = (box.west + eastEdge(box)) / 2
  return { lat: (box.south + box.north) / 2, lon: lon > 180 ? lon - 360 : lon }
}
