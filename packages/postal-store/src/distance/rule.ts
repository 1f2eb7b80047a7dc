// Distance as SQL text that SQLite, PostgreSQL and MySQL all read. Its only values are checked numbers, so it has no
// parameters, and fits into any library's query.
import { type Bounds, LocativeError, type Point } from '@locative/core'
import { boundsAround, checkDistance, chordLimit, metresPer, toCartesian, toPoint, toUnit } from '@locative/core/extend'
import { latitudeBand } from '../dataset/order.ts'

/** A table's coordinate columns, in degrees. */
export interface Columns<Column> {
  lat: Column
  lon: Column
  /** An indexed column that holds `latitudeBand(lat)`, if the table has one. */
  band?: Column | undefined
}

/** A radius. The unit is `km` unless it says `mile`. */
export interface Radius {
  distance: number
  unit?: string | undefined
}

/** With an exponent, MySQL reads a number as a double rather than as a decimal. */
const double = (value: number): string => `(${value.toExponential()})`

function checkOrigin(origin: Point): Point {
  const point = toPoint(origin)
  if (point) return point
  throw new LocativeError(
    'INVALID_POINT',
    'The origin must be { lat, lon }, with lat from -90 to 90 and lon from -180 to 180.',
  )
}

function checkBounds(bounds: Bounds): Bounds {
  if ([bounds?.south, bounds?.west, bounds?.north, bounds?.east].every(Number.isFinite)) return bounds
  throw new LocativeError('INVALID_POINT', 'The bounds must be { south, west, north, east }, each a number of degrees.')
}

/** The rows in a box, as ranges that an index can serve. */
export function boundsText(bounds: Bounds, { lat, lon, band }: Columns<string>): string {
  const { south, west, north, east } = checkBounds(bounds)
  const [first, last] = [latitudeBand(Math.max(south, -90)), latitudeBand(Math.min(north, 90))]
  const bands = Array.from({ length: Math.max(last - first + 1, 1) }, (_, at) => first + at)
  const inBands = band ? `${band} in (${bands.join(', ')}) and ` : ''
  const stretch = (from: number, to: number): string => `(${inBands}${lon} between ${double(from)} and ${double(to)})`
  const across = west <= east ? stretch(west, east) : `(${stretch(west, 180)} or ${stretch(-180, east)})`
  return `(${across} and ${lat} between ${double(south)} and ${double(north)})`
}

const equatorialRadius = 6378137
const flattening = 1 / 298.257223563
const meanDiameter = 12742017.6

/** The straight line through the earth between two points on the WGS84 ellipsoid, in metres. */
function chordFrom(origin: Point, { lat, lon }: Columns<string>): string {
  const { x, y, z } = toCartesian(origin)
  const eccentricitySquared = flattening * (2 - flattening)
  const phi = `radians(${lat})`
  const normal = `${double(equatorialRadius)} / sqrt(1 - ${double(eccentricitySquared)} * power(sin(${phi}), 2))`
  return `sqrt(
    power(${normal} * cos(${phi}) * cos(radians(${lon})) - ${double(x)}, 2) +
    power(${normal} * cos(${phi}) * sin(radians(${lon})) - ${double(y)}, 2) +
    power(${normal} * ${double(1 - eccentricitySquared)} * sin(${phi}) - ${double(z)}, 2))`
}

/** Andoyer's formula, in metres: the arc on a sphere, with the first-order correction for the earth's flattening. */
function longDistanceFrom(origin: Point, { lat, lon }: Columns<string>): string {
  const squared = (name: 'sin' | 'cos', degrees: string): string => `power(${name}(radians(${degrees}) / 2), 2)`
  const sum = `${lat} + ${double(origin.lat)}`
  const rise = `${lat} - ${double(origin.lat)}`
  const turn = `${lon} - ${double(origin.lon)}`
  // The squared sine and cosine of half the arc. A speck keeps the cosine from being zero at the antipode.
  const sine = `(${squared('sin', rise)} * ${squared('cos', turn)} + ${squared('cos', sum)} * ${squared('sin', turn)})`
  const cosine = `(${squared('cos', rise)} * ${squared('cos', turn)} + ${squared('sin', sum)} * ${squared('sin', turn)} + 1e-30)`
  const half = `atan(sqrt(${sine} / ${cosine}))`
  const triple = `3 * sqrt(${sine} * ${cosine})`
  return `${double(equatorialRadius)} * (2 * ${half} + ${double(flattening)} * (
    (${triple} - ${half}) / ${cosine} * ${squared('sin', sum)} * ${squared('cos', rise)} -
    (${triple} + ${half}) / ${sine} * ${squared('cos', sum)} * ${squared('sin', rise)}))`
}

/** Each row's distance from a point, to select or to sort by. It is null where a coordinate is. */
export function distanceText(origin: Point, columns: Columns<string>, unit?: string): string {
  const point = checkOrigin(origin)
  const chord = chordFrom(point, columns)
  const diameter = double(meanDiameter)
  // Up to the limit this is core's distance: the chord as an arc on the mean radius.
  return `(case when ${chord} <= ${double(chordLimit)} then ${diameter} * asin(${chord} / ${diameter})
    else ${longDistanceFrom(point, columns)} end / ${double(metresPer(toUnit(unit)))})`
}

/** It starts with plain ranges, so that an index on the columns is used. */
export function radiusText(origin: Point, columns: Columns<string>, { distance, unit }: Radius): string {
  const bounds = boundsAround(checkOrigin(origin), checkDistance(distance) * metresPer(toUnit(unit)))
  // A millimetre more, because the database rounds its sines in its own way.
  return `(${boundsText(bounds, columns)} and ${distanceText(origin, columns, unit)} <= ${double(distance + 1e-6)})`
}
