import geographiclib from 'geographiclib-geodesic'
import type { Point } from '../location/location.ts'
import { type ForeignPoint, type MaybePoint, toPoint } from '../location/point.ts'
import { chordLimit, chordToArc, toCartesian } from './ellipsoid.ts'
import { metresPer, toUnit, type Unit } from './units.ts'

/** A distance with its unit. */
export interface Distance {
  distance: number
  unit: Unit
}

/** The WGS84 geodesic between two valid points, in metres. */
export function metresBetween(a: Point, b: Point): number {
  const from = toCartesian(a)
  const to = toCartesian(b)
  const x = to.x - from.x
  const y = to.y - from.y
  const z = to.z - from.z
  const chord = Math.sqrt(x * x + y * y + z * z)
  if (chord <= chordLimit) return chordToArc(chord)
  const { WGS84, DISTANCE } = geographiclib.Geodesic
  return WGS84.Inverse(a.lat, a.lon, b.lat, b.lon, DISTANCE).s12 ?? Number.NaN
}

/**
 * The distance over the WGS84 ellipsoid, or `null` when a point is missing or out of range.
 *
 * @example
 * ```ts
 * import { distanceBetween } from '@locative/core'
 *
 * const result = distanceBetween({ lat: 50.85, lon: 4.35 }, { lat: 51.05, lon: 3.72 }, 'km')
 * console.log(result?.distance.toFixed(0)) // 50
 * ```
 */
export function distanceBetween(
  a: MaybePoint | ForeignPoint | null | undefined,
  b: MaybePoint | ForeignPoint | null | undefined,
  unit?: string,
): Distance | null {
  const from = toPoint(a)
  const to = toPoint(b)
  if (!from || !to) return null
  const resolved = toUnit(unit)
  return { distance: metresBetween(from, to) / metresPer(resolved), unit: resolved }
}
