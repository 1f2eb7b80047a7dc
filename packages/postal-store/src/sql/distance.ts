import { type Bounds, LocativeError, type Point } from '@locative/core'
import { boundsAround, checkDistance, chordLimit, metresPer, toCartesian, toPoint, toUnit } from '@locative/core/extend'
import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely'
import { latitudeBand } from '../dataset/order.ts'

/** A table's coordinate columns, such as `{ lat: eb.ref('latitude'), lon: eb.ref('longitude') }`. */
export interface PointColumns {
  lat: Expression<number | string | null>
  lon: Expression<number | string | null>
  /** An indexed column that holds `latitudeBand(lat)`, if the table has one. */
  band?: Expression<number | null> | undefined
}

/** A radius. The unit is `km` unless it says `mile`. */
export interface Radius {
  distance: number
  unit?: string | undefined
}

/** With an exponent, MySQL reads a number as a double rather than as a decimal. */
const double = (value: number): RawBuilder<number> => sql.raw(`(${value.toExponential()})`)

function checkOrigin(origin: Point): Point {
  const point = toPoint(origin)
  if (point) return point
  throw new LocativeError(
    'INVALID_POINT',
    'The origin must be { lat, lon }, with lat from -90 to 90 and lon from -180 to 180.',
  )
}

/** The rows in a box, as ranges that an index can serve. */
export function insideBounds(
  { south, west, north, east }: Bounds,
  { lat, lon, band }: PointColumns,
): RawBuilder<SqlBool> {
  const first = latitudeBand(south)
  const bands = Array.from({ length: latitudeBand(north) - first + 1 }, (_, at) => first + at)
  const inBands = band ? sql`${band} in (${sql.raw(bands.join(', '))}) and ` : sql``
  const stretch = (from: number, to: number): RawBuilder<SqlBool> =>
    sql`(${inBands}${lon} between ${double(from)} and ${double(to)})`
  const across = west <= east ? stretch(west, east) : sql`(${stretch(west, 180)} or ${stretch(-180, east)})`
  return sql`(${across} and ${lat} between ${double(south)} and ${double(north)})`
}

const equatorialRadius = 6378137
const flattening = 1 / 298.257223563
const meanDiameter = 12742017.6

/** The straight line through the earth between two points on the WGS84 ellipsoid, in metres. */
function chordFrom(origin: Point, { lat, lon }: PointColumns): RawBuilder<number> {
  const { x, y, z } = toCartesian(origin)
  const eccentricitySquared = flattening * (2 - flattening)
  const phi = sql`radians(${lat})`
  const normal = sql`${double(equatorialRadius)} / sqrt(1 - ${double(eccentricitySquared)} * power(sin(${phi}), 2))`
  return sql`sqrt(
    power(${normal} * cos(${phi}) * cos(radians(${lon})) - ${double(x)}, 2) +
    power(${normal} * cos(${phi}) * sin(radians(${lon})) - ${double(y)}, 2) +
    power(${normal} * ${double(1 - eccentricitySquared)} * sin(${phi}) - ${double(z)}, 2))`
}

/** Andoyer's formula, in metres: the arc on a sphere, with the first-order correction for the earth's flattening. */
function longDistanceFrom(origin: Point, { lat, lon }: PointColumns): RawBuilder<number> {
  const squared = (name: 'sin' | 'cos', degrees: RawBuilder<unknown>): RawBuilder<number> =>
    sql`power(${sql.raw(name)}(radians(${degrees}) / 2), 2)`
  const sum = sql`${lat} + ${double(origin.lat)}`
  const rise = sql`${lat} - ${double(origin.lat)}`
  const turn = sql`${lon} - ${double(origin.lon)}`
  // The squared sine and cosine of half the arc. A speck keeps the cosine from being zero at the antipode.
  const sine = sql`(${squared('sin', rise)} * ${squared('cos', turn)} + ${squared('cos', sum)} * ${squared('sin', turn)})`
  const cosine = sql`(${squared('cos', rise)} * ${squared('cos', turn)} + ${squared('sin', sum)} * ${squared('sin', turn)} + 1e-30)`
  const half = sql`atan(sqrt(${sine} / ${cosine}))`
  const triple = sql`3 * sqrt(${sine} * ${cosine})`
  return sql`${double(equatorialRadius)} * (2 * ${half} + ${double(flattening)} * (
    (${triple} - ${half}) / ${cosine} * ${squared('sin', sum)} * ${squared('cos', rise)} -
    (${triple} + ${half}) / ${sine} * ${squared('cos', sum)} * ${squared('sin', rise)}))`
}

/** Each row's distance from a point, to select or to sort by. It is null where a coordinate is. */
export function distanceFrom(origin: Point, columns: PointColumns, unit?: string): RawBuilder<number> {
  const point = checkOrigin(origin)
  const chord = chordFrom(point, columns)
  const diameter = double(meanDiameter)
  // Up to the limit this is core's distance: the chord as an arc on the mean radius.
  return sql`(case when ${chord} <= ${double(chordLimit)} then ${diameter} * asin(${chord} / ${diameter})
    else ${longDistanceFrom(point, columns)} end / ${double(metresPer(toUnit(unit)))})`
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
export function withinDistance(origin: Point, columns: PointColumns, { distance, unit }: Radius): RawBuilder<SqlBool> {
  const bounds = boundsAround(checkOrigin(origin), checkDistance(distance) * metresPer(toUnit(unit)))
  // A millimetre more, because the database rounds its sines in its own way.
  return sql`(${insideBounds(bounds, columns)} and ${distanceFrom(origin, columns, unit)} <= ${double(distance + 1e-6)})`
}
