import { LocativeError } from '@locative/core'
import { isInCountry } from '@locative/core/extend'
import { coordinatesIn, type PointColumns, swapped } from '../coordinates/columns.ts'
import { readDegrees } from '../coordinates/degrees.ts'
import { readPoint } from '../coordinates/pair.ts'
import type { Note } from '../report.ts'
import { hintedColumns, likelyColumns, sureColumns, wordsOf } from './headings.ts'
import { type Cells, filledRows, freeOf, nameOf, type Sample, shareOf, withValues } from './sample.ts'

const isNumber = (cell: string): boolean => !Number.isNaN(readDegrees(cell))

/** How many rows have a point in these columns, how many of those are degrees, and how many can be in their country. */
function countPoints(sample: Sample, columns: PointColumns): { read: number; degrees: number; inside: number } {
  const counts = { read: 0, degrees: 0, inside: 0 }
  for (const row of sample.rows) {
    const { lat, lon } = coordinatesIn(row, columns)
    if (lat === null || lon === null || Number.isNaN(lat + lon) || (lat === 0 && lon === 0)) continue
    counts.read++
    if (Math.max(Math.abs(lat), Math.abs(lon)) > 180) continue
    counts.degrees++
    if (Math.abs(lat) <= 90 && isInCountry(sample.countryOf(row).rules, { lat, lon })) counts.inside++
  }
  return counts
}

function isGrid(sample: Sample, columns: PointColumns): boolean {
  const { read, degrees } = countPoints(sample, columns)
  return degrees * 2 < read
}

/** The order in which clearly more points lie in their country, if there is one. */
function evidentOrder(sample: Sample, columns: PointColumns): PointColumns | undefined {
  const forward = countPoints(sample, columns).inside
  const backward = countPoints(sample, swapped(columns)).inside
  if (Math.min(forward, backward) * 2 >= Math.max(forward, backward)) return undefined
  return forward > backward ? columns : swapped(columns)
}

function correctedOrder(sample: Sample, columns: PointColumns, note: Note): PointColumns {
  const ordered = evidentOrder(sample, columns) ?? columns
  if (ordered === columns) return columns
  note(
    `Going by where the points lie, ${namesOf(sample, columns)} had latitude and longitude the other way round. They were swapped.`,
  )
  return ordered
}

function namesOf(sample: Sample, { lat, lon }: PointColumns): string {
  const columns = [...new Set([lat, lon])].sort((a, b) => a - b)
  return columns.map((column) => withValues(sample, column)).join(' and ')
}

function axisColumns(sample: Sample, axis: 'lat' | 'lon'): number[] {
  const sure = sureColumns(sample.headings, axis)
  const likely = freeOf(sample, likelyColumns(sample.headings, axis))
  return likely.filter((column) => sure.includes(column) || shareOf(sample, column, isNumber) > 0.5)
}

function namedPairs(sample: Sample): PointColumns[] {
  const lons = axisColumns(sample, 'lon')
  return axisColumns(sample, 'lat').flatMap((lat, at) => {
    const lon = lons[at] ?? lons[0]
    return lon === undefined || lon === lat ? [] : { lat, lon }
  })
}

/** Both coordinates in one column. A heading such as `lon,lat` or `geo_point_2d` says their order. */
function singleColumn(sample: Sample, column: number): PointColumns {
  const heading = wordsOf(sample.headings[column] ?? '')
  const first = filledRows(sample, column)[0]?.[column] ?? ''
  const isPlainPair = /^[-+(\d][^EW]*$/.test(first)
  const isSwapped = first.startsWith('[')
    ? /^lat|geo ?point/.test(heading)
    : isPlainPair && /^(lon|lng|x ?y$)/.test(heading)
  return { lat: column, lon: column, isSwapped }
}

/** Points come before outlines. */
function singleColumns(sample: Sample): PointColumns[] {
  const named = freeOf(sample, sureColumns(sample.headings, 'point'))
  const isOutline = (column: number): number => Number(shareOf(sample, column, (cell) => /polygon/i.test(cell)) > 0)
  const filled = freeOf(sample, [...named, ...sample.free]).filter((column) => shareOf(sample, column, readPoint) > 0.5)
  const empty = named.filter((column) => filledRows(sample, column).length === 0)
  return [...filled.sort((a, b) => isOutline(a) - isOutline(b)), ...empty].map((column) => singleColumn(sample, column))
}

/** Two columns of fractions that no heading explains. They count where their points lie in the country. */
function unnamedPair(sample: Sample, note: Note): PointColumns | undefined {
  const isFraction = (cell: string): boolean => /[.,°]/.test(cell) && isNumber(cell)
  const columns = [...sample.free].filter((column) => shareOf(sample, column, isFraction) > 0.5)
  const pairs = columns.slice(1).map((lon, at) => ({ lat: columns[at] ?? lon, lon }))
  const hasHeader = sample.headings.length > 0
  const hasBounds = (row: Cells): unknown => sample.countryOf(row).rules?.bounds
  const canJudge = sample.rows.some(hasBounds) || (pairs.length === 1 && !hasHeader)
  const [found, ...others] = (canJudge ? pairs : [])
    .flatMap((pair) => evidentOrder(sample, pair) ?? [])
    .filter((pair) => countPoints(sample, pair).inside * 2 > countPoints(sample, pair).read)
  if (found && others.length === 0) {
    note(
      `Going by where the points lie, ${nameOf(sample, found.lat)} is the latitude and ${nameOf(sample, found.lon)} the longitude.`,
    )
    return found
  }
  const [pair] = pairs
  if (!pair || isGrid(sample, pair)) return pair
  if (!hasHeader) {
    throw new LocativeError(
      'AMBIGUOUS_COLUMNS',
      `The file has no header, and it is ambiguous which of ${namesOf(sample, pair)} is the latitude. Add a header, import the country's package, or give columns such as { lat: ${pair.lat + 1}, lon: ${pair.lon + 1} }.`,
    )
  }
  note(
    `${namesOf(sample, pair)} may be coordinates, and were not read. If they are, name them as lat and lon in "columns".`,
  )
  return undefined
}

function noAxis({ headings }: Sample, axis: string): LocativeError {
  return new LocativeError(
    'UNKNOWN_COLUMN',
    `No column for ${axis} among: ${headings.join(', ')}. Name it in "columns".`,
  )
}

/** Code-Point Open has eastings and northings as whole numbers, with no header. */
function unnamedGrid(sample: Sample): PointColumns | undefined {
  const isMetres = (column: number): boolean =>
    sample.free.has(column) && shareOf(sample, column, (cell) => /^[1-9]\d{4,6}$/.test(cell)) > 0.9
  const isNamed = (column: number): boolean => /east|north|\b[xy]\b/.test(wordsOf(sample.headings[column] ?? 'x'))
  const first = [...sample.free].find((column) => isMetres(column) && isMetres(column + 1) && isNamed(column))
  return first === undefined ? undefined : { lat: first + 1, lon: first }
}

function noteUnread(sample: Sample, grid: PointColumns | undefined, note: Note): void {
  const named = [...sureColumns(sample.headings, 'point'), ...hintedColumns(sample.headings, 'lat')]
  const unread = freeOf(sample, named).find((column) => filledRows(sample, column).length > 0)
  if (grid)
    note(
      `The coordinates in ${namesOf(sample, grid)} are not degrees, and were not read. They may be in a national grid: convert them to WGS84 latitude and longitude.`,
    )
  else if (unread !== undefined)
    note(`The coordinates in ${withValues(sample, unread)} could not be read. Write them as "lat,lon", WKT or GeoJSON.`)
}

const candidatesOf = (sample: Sample): PointColumns[] => [...namedPairs(sample), ...singleColumns(sample)]

/** The columns whose headings or form say that they have coordinates, unless those are in a national grid. */
export function namedPointColumns(sample: Sample): PointColumns | undefined {
  const usable = candidatesOf(sample).filter((columns) => !isGrid(sample, columns))
  return usable.find((columns) => countPoints(sample, columns).read > 0) ?? usable[0]
}

/** The columns with the coordinates. Coordinates that are there and cannot be used get a note. */
export function choosePointColumns(sample: Sample, note: Note): PointColumns | undefined {
  const named = namedPointColumns(sample)
  if (named) return correctedOrder(sample, named, note)

  const unnamed = unnamedPair(sample, note)
  if (unnamed && !isGrid(sample, unnamed)) return unnamed

  const candidates = candidatesOf(sample)
  // A heading for only one coordinate is a mistake that would cost all positions.
  const absent = (['lat', 'lon'] as const).filter(
    (axis) => freeOf(sample, sureColumns(sample.headings, axis)).length === 0,
  )
  if (candidates.length === 0 && absent.length === 1) throw noAxis(sample, absent.join())
  noteUnread(sample, candidates[0] ?? unnamed ?? unnamedGrid(sample), note)
  return undefined
}

/** The columns that the caller named, unless they hold a grid. One is enough where a heading gives the other. */
export function statedPointColumns(
  sample: Sample,
  stated: Partial<PointColumns>,
  note: Note,
): PointColumns | undefined {
  const one = stated.lat ?? stated.lon ?? 0
  const [lat = axisColumns(sample, 'lat')[0], lon = axisColumns(sample, 'lon')[0]] = [stated.lat, stated.lon]
  let columns: PointColumns
  if (shareOf(sample, one, readPoint) > 0.5) columns = correctedOrder(sample, singleColumn(sample, one), note)
  else if (lat !== undefined && lon !== undefined) columns = { lat, lon }
  else throw noAxis(sample, lat === undefined ? 'lat' : 'lon')
  if (!isGrid(sample, columns)) return columns
  noteUnread(sample, columns, note)
  return undefined
}
