import { LocativeError } from '@locative/core'
import type { PointColumns } from '../coordinates/columns.ts'
import { readDegrees } from '../coordinates/degrees.ts'
import type { ImportOptions, PostalColumn } from '../options.ts'
import type { ColumnUse, Note } from '../report.ts'
import { chooseCodeColumns } from './code-column.ts'
import { chooseCountryColumn } from './country-column.ts'
import { knownHeadings } from './header-row.ts'
import { columnHeaded, plain, postalColumns, statedColumns, sureColumns } from './headings.ts'
import {
  confirmedCityColumn,
  guessedCityColumn,
  namedCityColumn,
  namedProvinceColumns,
  unnamedProvinceColumns,
} from './name-columns.ts'
import { choosePointColumns, statedPointColumns } from './point-columns.ts'
import { type Cells, countryReader, nameOf, type Sample, shareOf } from './sample.ts'
import { postalTownHeading } from './vocabulary.ts'

/** Where a table has what, by columns from 0. */
export interface Layout {
  headings: Cells
  width: number
  /** One column, or the two that each have a part of the code. */
  postalCode: number[]
  city?: number | undefined
  /** The first that names a province counts. */
  province: number[]
  country?: number | undefined
  point?: PointColumns | undefined
  /** The municipality and the district, which tell a code's best-known place. */
  areas: number[]
  geonames?: boolean
  /** The names are a post's routing labels, which are in capitals by rule. */
  hasRoutingLabels?: boolean
}

function geoNamesLayout(sample: Sample): Layout | undefined {
  const { width } = sample
  const hasCountry = shareOf(sample, 0, (cell) => /^[a-z]{2}$/i.test(cell)) > 0.5
  const hasText = (column: number): boolean => shareOf(sample, column, (cell) => Number.isNaN(readDegrees(cell))) >= 0.5
  if (width < 11 || !hasCountry || hasText(9) || hasText(10)) return undefined
  const point = { lat: 9, lon: 10 }
  return {
    headings: [],
    width,
    geonames: true,
    country: 0,
    postalCode: [1],
    city: 2,
    province: [4, 3],
    areas: [5, 7],
    point,
  }
}

/** Posten Bring's register has code, place, municipality number, municipality and category. Both numbers fit the rules. */
function bringLayout({ rows }: Sample): Layout | undefined {
  const isBring = rows.every((row) => /^\d{4}\t\D+\t\d{4}\t\D+\t[BFGPS]$/.test(row.join('\t')))
  return isBring ? { headings: [], width: 5, postalCode: [0], city: 1, province: [], areas: [3] } : undefined
}

function takeStated(sample: Sample, options: ImportOptions): Partial<Record<PostalColumn, number>> {
  const stated: Partial<Record<PostalColumn, number>> = {}
  for (const [kind, heading] of statedColumns(options.columns, postalColumns)) {
    const column = columnHeaded(sample.headings, heading)
    if (!(column >= 0 && column < sample.width)) {
      const among = sample.headings.length > 0 ? ` Its columns are: ${sample.headings.join(', ')}.` : ''
      throw new LocativeError('UNKNOWN_COLUMN', `The file has no column "${heading}" for ${kind}.${among}`)
    }
    stated[kind] = column
    sample.free.delete(column)
  }
  return stated
}

/** Works out a table's columns from its headings, if it has any, and its first rows. `given` is the stated country. */
export async function chooseLayout(
  headings: Cells,
  rows: readonly Cells[],
  given: string | undefined,
  options: ImportOptions,
  note: Note,
): Promise<Layout> {
  const width = headings.length || Math.max(0, ...rows.map((row) => row.length))
  const free = new Set(Array.from({ length: width }, (_, at) => at))
  const sample: Sample = { headings, rows, width, free, countryOf: countryReader(undefined, given) }
  const take = (...columns: (number | undefined)[]): void => {
    for (const column of columns) free.delete(column ?? -1)
  }
  const mayBeFixed =
    headings.length === 0 && statedColumns(options.columns, postalColumns).size === 0 && rows.length > 0
  const fixed = mayBeFixed && (geoNamesLayout(sample) ?? bringLayout(sample))
  if (fixed) return fixed

  // Where the headings are in no language that we know, the values have to tell.
  const isGuessing = knownHeadings(headings, options) < 2
  const stated = takeStated(sample, options)

  const country = stated.country ?? chooseCountryColumn(sample, given, isGuessing, note)
  sample.countryOf = countryReader(country, given)
  take(country)

  const postalCode =
    stated.postalCode === undefined
      ? await chooseCodeColumns(sample, options.reference, !isGuessing)
      : [stated.postalCode]
  take(...postalCode)

  const isPointStated = stated.lat !== undefined || stated.lon !== undefined
  const point = isPointStated ? statedPointColumns(sample, stated, note) : choosePointColumns(sample, note)
  take(point?.lat, point?.lon)

  const namedProvinces =
    stated.province === undefined ? namedProvinceColumns(sample, postalCode, note) : [stated.province]
  take(...namedProvinces, ...sureColumns(headings, 'province'), ...sureColumns(headings, 'country'))

  const city =
    stated.city ??
    namedCityColumn(sample) ??
    (await confirmedCityColumn(sample, postalCode, options.reference)) ??
    (isGuessing ? guessedCityColumn(sample, postalCode) : undefined)
  take(city)
  if (city === undefined) note('No column has place names. If one does, name it as city in "columns".')

  const province =
    namedProvinces.length === 0 && isGuessing ? unnamedProvinceColumns(sample, postalCode) : namedProvinces
  const areas = [...sureColumns(headings, 'admin2Name').slice(0, 1), ...sureColumns(headings, 'admin3Name').slice(0, 1)]
  const cityHeading = plain(headings[city ?? -1] ?? '')
  const hasRoutingLabels = cityHeading.includes('acheminement') || postalTownHeading.test(cityHeading)
  return { headings, width, postalCode, city, province, country, point, areas, hasRoutingLabels }
}

export function useOf(layout: Layout): Pick<ColumnUse, 'used' | 'unused'> {
  const { postalCode, city, province, country, point, width } = layout
  const uses: [PostalColumn, (number | undefined)[]][] = [
    ['postalCode', postalCode],
    ['city', [city]],
    ['province', province],
    ['country', [country]],
    ['lat', [point?.lat]],
    ['lon', [point?.lon]],
  ]
  const used: ColumnUse['used'] = {}
  for (const [kind, columns] of uses) {
    const names = columns.flatMap((column) => (column === undefined ? [] : nameOf(layout, column)))
    if (names.length > 0) used[kind] = names.join(kind === 'postalCode' ? ' + ' : ' or ')
  }
  const taken = new Set(uses.flatMap(([, columns]) => columns))
  const others = Array.from({ length: width }, (_, column) => column).filter((column) => !taken.has(column))
  return {
    used,
    unused: others.filter((column) => layout.headings[column] !== '').map((column) => nameOf(layout, column)),
  }
}
