import { type Bounds, LocativeError, type Point } from '@locative/core'
import { type Expression, isExpression, type RawBuilder, type SqlBool, sql } from 'kysely'
import { type DistanceHelpers, distanceHelpers } from '../distance/helpers.ts'
import type { Radius } from '../distance/rule.ts'

/** A table's coordinate columns, such as `{ lat: eb.ref('latitude'), lon: eb.ref('longitude') }`. */
export interface PointColumns {
  lat: Expression<number | string | null>
  lon: Expression<number | string | null>
  /** An indexed column that holds `latitudeBand(lat)`, if the table has one. */
  band?: Expression<number | null> | undefined
}

const isForeign = (column: unknown): boolean => typeof column === 'object' && column !== null && !isExpression(column)

function helpers<T>(): DistanceHelpers<RawBuilder<T>, unknown> {
  return distanceHelpers((strings, ...columns) => {
    if (!columns.some(isForeign)) return sql<T>(strings, ...columns)
    throw new LocativeError(
      'INVALID_COLUMN',
      'This helper is for Kysely. For another library, use distanceHelpers from @locative/postal-store/distance.',
    )
  })
}

/** The rows in a box, as ranges that an index can serve. */
export function insideBounds(bounds: Bounds, columns: PointColumns): RawBuilder<SqlBool> {
  return helpers<SqlBool>().insideBounds(bounds, columns)
}

/** Each row's distance from a point, to select or to sort by. It is null where a coordinate is. */
export function distanceFrom(origin: Point, columns: PointColumns, unit?: string): RawBuilder<number> {
  return helpers<number>().distanceFrom(origin, columns, unit)
}

/**
 * Keeps the rows within a distance of a point. It starts with plain ranges, so that an index on the columns is used.
 *
 * @example
 * ```ts
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { distanceFrom, withinDistance } from '@locative/postal-store/sql'
 *
 * const db = await openDatabase<{ shop: { lat: number; lon: number } }>('app.sqlite')
 * const here = { lat: 50.85, lon: 4.35 }
 * await db
 *   .selectFrom('shop')
 *   .select((eb) => distanceFrom(here, { lat: eb.ref('lat'), lon: eb.ref('lon') }).as('km'))
 *   .where((eb) => withinDistance(here, { lat: eb.ref('lat'), lon: eb.ref('lon') }, { distance: 25 }))
 *   .execute()
 * ```
 */
export function withinDistance(origin: Point, columns: PointColumns, radius: Radius): RawBuilder<SqlBool> {
  return helpers<SqlBool>().withinDistance(origin, columns, radius)
}
