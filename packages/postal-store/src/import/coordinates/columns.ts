import type { Point } from '@locative/core'
import { readDegrees } from './degrees.ts'
import { readPoint } from './pair.ts'

/** Where a table has its coordinates. Where both are in one column, `isSwapped` reverses the order that `readPoint` takes. */
export interface PointColumns {
  lat: number
  lon: number
  isSwapped?: boolean
}

export function swapped({ lat, lon, isSwapped }: PointColumns): PointColumns {
  return { lat: lon, lon: lat, isSwapped: !isSwapped }
}

/** A row's coordinates: `null` for one that is unknown, `NaN` for one that cannot be read. */
export function coordinatesIn(
  cells: readonly string[],
  { lat, lon, isSwapped }: PointColumns,
): Record<keyof Point, number | null> {
  const cell = cells[lat] ?? ''
  if (lat !== lon) return { lat: readDegrees(cell), lon: readDegrees(cells[lon] ?? '') }
  const point = readPoint(cell)
  if (point) return isSwapped ? { lat: point.lon, lon: point.lat } : point
  const isUnknown = readDegrees(cell) === null || /^[ ,;0[\]()]+$| empty$/i.test(cell)
  return isUnknown ? { lat: null, lon: null } : { lat: Number.NaN, lon: Number.NaN }
}
