import type { PostalStore } from '@locative/core'
import { findProvince, postalAreaCode, provincesOfPostalCode } from '@locative/core/extend'
import { typedCode } from '../code.ts'
import type { Note } from '../report.ts'
import { hintedColumns, likelyColumns, possibleColumns, sureColumns } from './headings.ts'
import { isPlaceOf, knownAreas } from './reference.ts'
import { type Cells, filledRows, freeOf, type Sample, shareOf, withValues } from './sample.ts'

const isShape = (cell: string): boolean => /^\[?\{|^\w+ ?\(+-?\d/.test(cell)
const isName = (cell: string): boolean => /\p{L}{3}|[^\p{ASCII}\P{L}]|^\p{L}+$/u.test(cell) && !isShape(cell)
const isNumber = (cell: string): boolean => /^\d+$/.test(cell)
const isAbbreviation = (cell: string): boolean => /^[A-Z]{2,3}$/.test(cell)
const isEastAsian = (cell: string): boolean => /[\p{Script=Han}\p{Script=Hangul}]/u.test(cell)
/** Japanese files give each name's pronunciation before the name. */
const isPronunciation = (cell: string): boolean => /^[\u30a0-\u30ff\uff61-\uff9f]/.test(cell) && !isEastAsian(cell)

const listsProvinces = (sample: Sample): boolean =>
  sample.rows.some((row) => sample.countryOf(row).rules?.provinces?.length)

/** Whether most values are provinces, and ours: another source's numbers or letters may stand for other provinces. */
function holdsProvinces(sample: Sample, column: number, code: readonly number[]): boolean {
  const named = filledRows(sample, column).flatMap((row) => {
    const { code: country, rules } = sample.countryOf(row)
    if (!rules?.provinces?.length) return []
    const province = findProvince(rules, row[column] ?? '')?.code
    const possible = provincesOfPostalCode(rules, postalAreaCode(country, typedCode(row, code)))
    return { province, isContradicted: province !== undefined && possible.length > 0 && !possible.includes(province) }
  })
  if (named.filter(({ province }) => province).length * 2 < named.length) return false
  const mayBeBorderPlaces = named.length < 20 && shareOf(sample, column, isNumber) === 0
  return mayBeBorderPlaces || named.filter(({ isContradicted }) => isContradicted).length * 2 <= named.length
}

/** The columns with headings for a province, the best first, if their values are provinces. */
export function namedProvinceColumns(sample: Sample, code: readonly number[], note: Note): number[] {
  const sure = freeOf(sample, sureColumns(sample.headings, 'province'))
  if (!listsProvinces(sample)) return sure
  const named = [...likelyColumns(sample.headings, 'province'), ...sureColumns(sample.headings, 'country')]
  const found = freeOf(sample, named).filter((column) => holdsProvinces(sample, column, code))
  if (found.length === 0 && sure[0] !== undefined)
    note(`${withValues(sample, sure[0])} does not hold the country's provinces, so it was not used.`)
  return found
}

function nameColumns(sample: Sample): number[] {
  return [...sample.free].filter(
    (column) => shareOf(sample, column, isName) > 0.5 && shareOf(sample, column, isPronunciation) <= 0.5,
  )
}

/** The columns that are provinces by their values alone. Where a country lists none, those are abbreviations. */
export function unnamedProvinceColumns(sample: Sample, code: readonly number[]): number[] {
  if (!listsProvinces(sample))
    return nameColumns(sample).filter(
      (column) => !sample.headings[column] && shareOf(sample, column, isAbbreviation) === 1,
    )
  const isProvince = (cell: string, row: Cells): unknown => {
    const { rules } = sample.countryOf(row)
    return rules && findProvince(rules, cell)
  }
  return nameColumns(sample).filter(
    (column) => shareOf(sample, column, isProvince) > 0.8 && holdsProvinces(sample, column, code),
  )
}

/** The column with a heading for a place. One that is mostly empty gives way to the next. */
export function namedCityColumn(sample: Sample): number | undefined {
  const { headings, rows } = sample
  const sure = freeOf(sample, sureColumns(headings, 'city')).filter(
    (column) => !(shareOf(sample, column, isNumber) > 0.5),
  )
  const others = freeOf(sample, [...hintedColumns(headings, 'city'), ...possibleColumns(headings, 'city')])
  const isUsable = (column: number): boolean =>
    filledRows(sample, column).length * 2 > rows.length && shareOf(sample, column, isName) > 0.5
  return sure.find(isUsable) ?? sure[0] ?? others.find(isUsable)
}

/** The column whose names the known data has for these codes. */
export async function confirmedCityColumn(
  sample: Sample,
  code: readonly number[],
  reference: PostalStore | undefined,
): Promise<number | undefined> {
  const columns = nameColumns(sample)
  const found = columns.length > 0 ? await knownAreas(reference, sample, code) : []
  const hits = columns.map((column) => found.filter(({ row, area }) => isPlaceOf(area, row[column] ?? '')).length)
  const most = Math.max(0, ...hits)
  return most * 2 > found.length ? columns[hits.indexOf(most)] : undefined
}

/** The first column of names. East Asian files run from large to small, so there it is the one after the province. */
export function guessedCityColumn(sample: Sample, code: readonly number[]): number | undefined {
  const provinces = unnamedProvinceColumns(sample, code)
  const columns = nameColumns(sample)
  const [province] = provinces
  const start = province !== undefined && shareOf(sample, province, isEastAsian) > 0.5 ? province : -1
  const place = columns.find((column) => column > start && !provinces.includes(column))
  // A few rows may all be of towns that their provinces are named after.
  return place ?? columns.find((column) => shareOf(sample, column, isAbbreviation) < 1)
}
