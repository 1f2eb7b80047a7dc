import type { PostalColumn } from './options.ts'

/** A row that was left out. */
export interface SkippedRow {
  file: string
  /** From 1. In a workbook, the row's number. */
  line: number
  reason: string
}

/** Which of a table's columns were read as what. A column is named by its heading, or as `column 3`. */
export interface ColumnUse {
  file: string
  /** The sheet, or the file in an archive. */
  sheet?: string
  used: Partial<Record<PostalColumn, string>>
  unused: string[]
}

/** What became of a file's rows. Headings, titles and empty rows are not counted. */
export interface ImportReport {
  read: number
  kept: number
  skipped: number
  /** The first 1,000 skipped rows. */
  problems: SkippedRow[]
  /** What the reader worked out or corrected by itself. */
  notes: string[]
  /** One entry for each table that was read. */
  columns?: ColumnUse[]
}

/** Says something once. */
export type Note = (text: string) => void

const labels: readonly (readonly [PostalColumn, string])[] = [
  ['postalCode', 'postal code'],
  ['city', 'place'],
  ['province', 'province'],
  ['country', 'country'],
  ['lat', 'latitude'],
  ['lon', 'longitude'],
]

/** A report's `columns` as lines for the user. Tables that have the same columns share their lines. */
export function describeColumns({ columns = [] }: ImportReport): string[] {
  const tablesByText = new Map<string, string[]>()
  for (const { file, sheet, used, unused } of columns) {
    const uses = labels.flatMap(([kind, label]) => (used[kind] ? `${label} = ${used[kind]}` : []))
    const text = `${uses.join(', ')}.${unused.length > 0 ? `\nNot used: ${unused.join(', ')}.` : ''}`
    tablesByText.set(text, [...(tablesByText.get(text) ?? []), sheet ?? file])
  }
  return [...tablesByText].flatMap(([text, tables]) =>
    `Columns${tablesByText.size > 1 ? ` of ${tables.join(', ')}` : ''}: ${text}`.split('\n'),
  )
}

/** Counts the rows that something is true of, for one note at the end in place of one for each row. */
export interface Tally {
  add(what: string, example: () => string): void
  notes(): string[]
}

export function createTally(): Tally {
  const counts = new Map<string, { rows: number; example: string }>()
  return {
    add(what, example) {
      const known = counts.get(what)
      if (known) known.rows++
      else counts.set(what, { rows: 1, example: example() })
    },
    notes: () =>
      [...counts].map(
        ([what, { rows, example }]) => `${what}: ${rows === 1 ? '1 row,' : `${rows} rows, such as`} ${example}.`,
      ),
  }
}
