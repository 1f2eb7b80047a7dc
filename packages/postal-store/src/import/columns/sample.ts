import { type Country, getCountry } from '@locative/core'
import { isBlank } from '../coordinates/degrees.ts'
import { countryNamed } from '../country-names.ts'

export type Cells = readonly string[]

/** A table's first rows, from which its columns are worked out. */
export interface Sample {
  /** Empty for a table with no header. */
  headings: Cells
  rows: readonly Cells[]
  width: number
  /** The columns that have no meaning yet. */
  free: Set<number>
  /** The code of a row's country, or `''`, and that country if it is registered. */
  countryOf(row: Cells): { code: string; rules: Country | null }
}

/** Reads a row's country from this column. `given` is the country that the caller stated. */
export function countryReader(column: number | undefined, given: string | undefined): Sample['countryOf'] {
  const codes = new Map<string, string>()
  return (row) => {
    const cell = row[column ?? -1] ?? ''
    const code = codes.get(cell) ?? countryNamed(cell) ?? given ?? ''
    codes.set(cell, code)
    return { code, rules: code ? getCountry(code) : null }
  }
}

export function filledRows({ rows }: Pick<Sample, 'rows'>, column: number): Cells[] {
  return rows.filter((row) => !isBlank(row[column] ?? ''))
}

/** The share of a column's filled cells that pass a test: `NaN` when it has none. */
export function shareOf(
  sample: Pick<Sample, 'rows'>,
  column: number,
  test: (cell: string, row: Cells) => unknown,
): number {
  const rows = filledRows(sample, column)
  return rows.filter((row) => test(row[column] ?? '', row)).length / rows.length
}

export function freeOf({ free }: Sample, columns: readonly number[]): number[] {
  return [...new Set(columns)].filter((column) => free.has(column))
}

export function nameOf({ headings }: Pick<Sample, 'headings'>, column: number): string {
  return headings[column] || `column ${column + 1}`
}

/** `PLZ (1010, 1020, 1030)` */
export function withValues(sample: Sample, column: number): string {
  const values = new Set(filledRows(sample, column).map((row) => row[column]?.slice(0, 30)))
  return `${nameOf(sample, column)} (${[...values].slice(0, 3).join(', ')})`
}
