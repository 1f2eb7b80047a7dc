import type { Bounds } from '../../country/country.ts'
import type { Point } from '../../location/location.ts'

const kmPerDegree = 111.2

/** Treats the earth as flat, which is good to a percent between neighbouring streets, and several times as quick. */
function flatKm(northward: number, eastward: number, lat: number): number {
  const across = eastward * Math.cos((lat * Math.PI) / 180)
  return kmPerDegree * Math.sqrt(northward * northward + across * across)
}

export function roughKm(a: Point, b: Point): number {
  return flatKm(a.lat - b.lat, a.lon - b.lon, a.lat)
}

/** The kilometres from a point to a box, or 0 inside it. */
export function kmToBox({ lat, lon }: Point, { south, west, north, east }: Bounds): number {
  return flatKm(Math.max(south - lat, lat - north, 0), Math.max(west - lon, lon - east, 0), lat)
}

/** The kilometres between two boxes, or 0 where they overlap. */
export function kmBetweenBoxes(a: Bounds, b: Bounds): number {
  const northward = Math.max(a.south - b.north, b.south - a.north, 0)
  return flatKm(northward, Math.max(a.west - b.east, b.west - a.east, 0), a.south)
}
