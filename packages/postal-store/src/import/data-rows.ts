import { findHeader, isRemark } from './columns/header-row.ts'
import { likelyColumns, postalColumns } from './columns/headings.ts'
import { chooseLayout, type Layout } from './columns/layout.ts'
import { plainCell } from './formats/csv-line.ts'
import type { ImportOptions } from './options.ts'
import type { Note } from './report.ts'
import type { RowBatches, TableRow } from './row.ts'

/** Rows of data, and where they have what. Rows that all have a fault need no layout. */
export interface DataRows {
  layout: Layout | undefined
  rows: TableRow[]
}

const sampleSize = 1000
/** Columns past these are not looked at. */
const mostColumns = 1000

function tidyRows(rows: readonly TableRow[]): TableRow[] {
  for (const { cells } of rows) for (let at = 0; at < cells.length; at++) cells[at] = plainCell(cells[at] ?? '')
  return rows.filter(({ cells, fault }) => fault || cells.some(Boolean))
}

/** The batches without empty rows. The first is large enough to be a sample. */
async function* withSample(batches: RowBatches): AsyncGenerator<TableRow[]> {
  let held: TableRow[] | undefined = []
  for await (const batch of batches) {
    const rows = tidyRows(batch)
    if (!held) yield rows
    else if (held.push(...rows) >= sampleSize) {
      yield held
      held = undefined
    }
  }
  if (held?.length) yield held
}

/** Puts each named cell in its name's column. Names that are new are added to the headings. */
function alignByName(rows: readonly TableRow[], columns: Map<string, number>): void {
  for (const row of rows) {
    const cells: string[] = Array(columns.size).fill('')
    for (const [at, name] of (row.names ?? []).entries()) {
      if (!columns.has(name) && columns.size < mostColumns) columns.set(name, columns.size)
      const column = columns.get(name)
      if (column !== undefined) cells[column] ||= row.cells[at] ?? ''
    }
    row.cells = cells
  }
}

const isMeaningful = (headings: readonly string[]): boolean =>
  [...postalColumns, 'point' as const].some((meaning) => likelyColumns(headings, meaning).length > 0)

const cellsOf = (rows: readonly TableRow[]): string[][] =>
  rows.flatMap(({ cells, fault }) => (fault ? [] : [cells.slice(0, mostColumns)])).slice(0, sampleSize)

/** A table's rows without titles, headings, remarks and empty rows, with the layout that its first rows give. */
export async function* dataRowsOf(
  batches: RowBatches,
  given: string | undefined,
  options: ImportOptions,
  note: Note,
): AsyncGenerator<DataRows> {
  const names = new Map<string, number>()
  let layout: Layout | undefined
  let headings: readonly string[] = []

  // Files that were joined repeat their headings.
  const isData = ({ cells, fault }: TableRow): boolean =>
    Boolean(fault) || !(isRemark(cells) || (cells[0] === headings[0] && cells.join() === headings.join()))

  for await (const batch of withSample(batches)) {
    if (names.size > 0 || batch.some((row) => row.names)) {
      const known = names.size
      alignByName(batch, names)
      // A field may first appear far down a file.
      const added = [...names.keys()].slice(known)
      if (!layout || isMeaningful(added))
        layout = await chooseLayout([...names.keys()], cellsOf(batch), given, options, note)
      yield { layout, rows: batch }
      continue
    }
    const readable = layout ? [] : batch.filter(({ fault }) => !fault)
    if (readable.length === 0) {
      yield { layout, rows: batch.filter(isData) }
      continue
    }
    const { header, start } = findHeader(cellsOf(readable), options)
    headings = readable[header ?? -1]?.cells ?? []
    const before = new Set(readable.slice(0, start))
    const rows = batch.filter((row) => !before.has(row) && isData(row))
    const shown = headings.slice(0, mostColumns).map((heading) => heading.replace(/^# ?/, ''))
    layout = await chooseLayout(shown, cellsOf(rows), given, options, note)
    yield { layout, rows }
  }
}
