import { type Bounds, LocativeError, type Point } from '@locative/core'
import { boundsText, type Columns, distanceText, type Radius, radiusText } from './rule.ts'

/** Pieces of a query about distance. A column is the library's own object, or a name such as `shop.lat`. */
export interface DistanceHelpers<Fragment, Column> {
  /** Each row's distance from a point, to select or to sort by. It is null where a coordinate is. */
  distanceFrom(origin: Point, columns: Columns<Column | string>, unit?: string): Fragment
  /** Keeps the rows within a distance of a point. It starts with plain ranges, which an index can serve. */
  withinDistance(origin: Point, columns: Columns<Column | string>, radius: Radius): Fragment
  /** Keeps the rows in a box. Its `west` is greater than its `east` where it crosses the 180th meridian. */
  insideBounds(bounds: Bounds, columns: Columns<Column | string>): Fragment
}

/** A bare name, or one in double quotes or backticks. */
const identifier = /[\p{L}_][\p{L}\p{N}_]*|"[\p{L}\p{N}_ -]+"|`[\p{L}\p{N}_ -]+`/u.source
const columnName = new RegExp(`^(${identifier})(\\.(${identifier})){0,2}$`, 'u')

/** Stands on both sides of a column's number in the text, where the library's own object belongs. */
const mark = '\0'

function checkName(name: string): string {
  if (columnName.test(name)) return name
  throw new LocativeError(
    'INVALID_COLUMN',
    `${JSON.stringify(name)} is no column's name, such as lat or shop."Latitude".`,
  )
}

/**
 * The helpers for a library whose `sql` template takes columns and fragments as values, such as Drizzle's and Prisma's.
 *
 * @example
 * ```ts
 * import { distanceHelpers } from '@locative/postal-store/distance'
 * import { sql } from 'kysely' // or from 'drizzle-orm', or Prisma.sql
 *
 * const { withinDistance } = distanceHelpers(sql)
 * const isNear = withinDistance({ lat: 50.85, lon: 4.35 }, { lat: 'lat', lon: 'lon' }, { distance: 25 })
 * const query = sql`select * from shop where ${isNear}`
 * ```
 */
export function distanceHelpers<Fragment, Column>(
  sql: (strings: TemplateStringsArray, ...columns: Column[]) => Fragment,
): DistanceHelpers<Fragment, Column> {
  function fragment(columns: Columns<Column | string>, write: (names: Columns<string>) => string): Fragment {
    const objects: Column[] = []
    function textOf(column: Column | string): string {
      if (typeof column === 'string') return checkName(column)
      if (column === undefined || column === null)
        throw new LocativeError('INVALID_COLUMN', 'The columns must be { lat, lon }, and one of them is missing.')
      return `${mark}${objects.push(column) - 1}${mark}`
    }
    const band = columns?.band ? textOf(columns.band) : undefined
    const pieces = write({ lat: textOf(columns?.lat), lon: textOf(columns?.lon), band }).split(mark)
    const strings = pieces.filter((_, at) => at % 2 === 0)
    const values = pieces.filter((_, at) => at % 2 === 1).map((number) => objects[Number(number)])
    return sql(Object.assign(strings, { raw: [...strings] }), ...values.filter((value) => value !== undefined))
  }
  return {
    distanceFrom: (origin, columns, unit) => fragment(columns, (names) => distanceText(origin, names, unit)),
    withinDistance: (origin, columns, radius) => fragment(columns, (names) => radiusText(origin, names, radius)),
    insideBounds: (bounds, columns) => fragment(columns, (names) => boundsText(bounds, names)),
  }
}

function plainText(strings: TemplateStringsArray, ...objects: string[]): string {
  if (objects.length === 0) return strings.join('')
  throw new LocativeError(
    'INVALID_COLUMN',
    "distanceSql takes columns by name. For a library's own columns, use distanceHelpers(sql).",
  )
}

/**
 * The helpers as plain SQL text, for any driver. The text has no parameters.
 *
 * @example
 * ```ts
 * import { distanceSql } from '@locative/postal-store/distance'
 *
 * const isNear = distanceSql.withinDistance({ lat: 50.85, lon: 4.35 }, { lat: 'lat', lon: 'lon' }, { distance: 25 })
 * const query = `select * from shop where ${isNear}`
 * ```
 */
export const distanceSql: DistanceHelpers<string, string> = distanceHelpers(plainText)
