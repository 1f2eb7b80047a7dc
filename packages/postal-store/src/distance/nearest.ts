import { type Awaitable, LocativeError } from '@locative/core'
import { checkDistance, toUnit } from '@locative/core/extend'
import type { Radius } from './rule.ts'

/** Options of `nearestRows`. */
export interface NearestRowsOptions {
  /** How many rows are wanted. */
  limit: number
  /** The farthest to look. The default is the whole earth. */
  distance?: number | undefined
  /** `km` (the default) or `mile`. */
  unit?: string | undefined
}

/** More kilometres or miles than lie between any two points. */
const wholeEarth = 20_100
const firstRadius = 5
const growth = 4

/**
 * The nearest rows, however far away they are. Sorting a table by distance reads all of it, so this runs your query with
 * a wider radius each time, until it gives enough rows. The query must sort by distance.
 *
 * @example
 * ```ts
 * import { distanceSql, nearestRows } from '@locative/postal-store/distance'
 * import Database from 'better-sqlite3'
 *
 * const db = new Database('app.sqlite')
 * const [here, columns] = [{ lat: 50.85, lon: 4.35 }, { lat: 'lat', lon: 'lon' }]
 * const shops = await nearestRows({ limit: 3 }, (radius) =>
 *   db
 *     .prepare(`select * from shop where ${distanceSql.withinDistance(here, columns, radius)}
 *       order by ${distanceSql.distanceFrom(here, columns)} limit 3`)
 *     .all(),
 * )
 * ```
 */
export async function nearestRows<Row>(
  { limit, distance = wholeEarth, unit }: NearestRowsOptions,
  query: (radius: Radius) => Awaitable<readonly Row[]>,
): Promise<Row[]> {
  if (!Number.isInteger(limit) || limit < 0)
    throw new LocativeError('INVALID_LIMIT', 'The limit must be a whole number, 0 or more.')
  const farthest = Math.min(checkDistance(distance), wholeEarth)
  for (let radius = firstRadius; ; radius *= growth) {
    const rows = await query({ distance: Math.min(radius, farthest), unit: toUnit(unit) })
    if (rows.length >= limit || radius >= farthest) return rows.slice(0, limit)
  }
}
