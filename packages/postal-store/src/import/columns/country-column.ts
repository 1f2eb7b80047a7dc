import { getCountry } from '@locative/core'
import { findProvince } from '@locative/core/extend'
import { fitOf } from '../code.ts'
import { countryNamed } from '../country-names.ts'
import type { Note } from '../report.ts'
import { sureColumns } from './headings.ts'
import { type Cells, freeOf, type Sample, shareOf, withValues } from './sample.ts'

/** A German file's `Land` has BY and BE, which are Bavaria and Berlin rather than Belarus and Belgium. */
function holdsProvinces(sample: Sample, column: number, given: string): boolean {
  const country = getCountry(given)
  if (!country) return false
  const hasOwnCode = (row: Cells): boolean => row.some((cell) => fitOf(given, country, cell) === 'exact')
  const isProvince = (cell: string, row: Cells): unknown =>
    countryNamed(cell) !== given && findProvince(country, cell) && (!countryNamed(cell) || hasOwnCode(row))
  return shareOf(sample, column, isProvince) > 0.8
}

const holdsCountries = (sample: Sample, column: number): boolean => !(shareOf(sample, column, countryNamed) < 0.5)

/** The column with a heading for a country. One whose values are countries comes first. */
export function namedCountryColumn(sample: Sample, given: string | undefined): number | undefined {
  const named = freeOf(sample, sureColumns(sample.headings, 'country'))
  const others = given ? named.filter((column) => !holdsProvinces(sample, column, given)) : named
  return others.find((column) => holdsCountries(sample, column)) ?? others[0]
}

function byHeading(sample: Sample, given: string | undefined, note: Note): number | undefined {
  const column = namedCountryColumn(sample, given)
  if (column === undefined || !given || holdsCountries(sample, column)) return column
  note(`${withValues(sample, column)} holds no countries, so all rows were read as "${given}".`)
  return undefined
}

/** In the classic order the province comes before the country, and both may have two letters. */
function byValues(sample: Sample, given: string | undefined): number | undefined {
  const free = [...sample.free]
  const codes = free.filter((column) => shareOf(sample, column, (cell) => /^[a-z]{2}$/i.test(cell)) > 0.5)
  if (given) {
    const hasGiven = (column: number): boolean => shareOf(sample, column, (cell) => cell.toLowerCase() === given) > 0
    return codes.findLast((column) => hasGiven(column) && !holdsProvinces(sample, column, given))
  }
  if (codes[0] === 0) return 0
  const texts = free.filter((column) => shareOf(sample, column, (cell) => /^\D+$/.test(cell)) > 0.5)
  return codes.length > 1 || texts.length > 2 ? codes.at(-1) : undefined
}

/** The column that names each row's country. `given` is the country that the caller stated. */
export function chooseCountryColumn(
  sample: Sample,
  given: string | undefined,
  isGuessing: boolean,
  note: Note,
): number | undefined {
  const isNamed = sureColumns(sample.headings, 'country').length > 0
  return isNamed || !isGuessing ? byHeading(sample, given, note) : byValues(sample, given)
}
