import { LocativeError } from '@locative/core'
import { listStreetLayouts, type RegisterAddress, type StreetLayout } from '@locative/core/extend'
import { readTables, type Table, type TableRow } from '@locative/postal-store/import'
import { isSameList } from './address.ts'
import type { StreetImportOptions } from './options.ts'
import { lackingColumns, plainReader } from './plain.ts'

/** Reads the rows of a table. */
interface RowReader {
  /** There is none for plain headings. */
  readonly layout?: StreetLayout
  read(cells: readonly string[]): RegisterAddress
}

/** What reading a register reports to. */
export interface RegisterListener {
  onRow(line: number, address: RegisterAddress, layout: StreetLayout | undefined): void
  onFault(line: number, reason: string): void
  onNote(note: string): void
  /** Comes after each batch of rows, with the share of the file that is read. */
  onBatch(done: number): Promise<void>
}

type Options = Pick<StreetImportOptions, 'columns' | 'encoding'> & { country: string }

/** Headings may stand under a title, but not further down than this many rows. */
const lastHeadingRow = 30

function layoutReader(layout: StreetLayout, headings: readonly string[]): RowReader {
  const columns = new Map<string, number>()
  let row: readonly string[] = []
  function cell(heading: string): string {
    let column = columns.get(heading)
    if (column === undefined) {
      column = headings.indexOf(heading.toLowerCase())
      columns.set(heading, column)
    }
    return column < 0 ? '' : (row[column]?.trim() ?? '')
  }
  return {
    layout,
    read(cells) {
      row = cells
      return layout.read(cell)
    },
  }
}

function readerFor(headings: readonly string[], { country, columns }: Options): RowReader | undefined {
  const lower = headings.map((heading) => heading.trim().toLowerCase())
  const layouts = listStreetLayouts().filter((layout) =>
    layout.headings.every((one) => lower.includes(one.toLowerCase())),
  )
  const own = layouts.find((layout) => layout.country === country)
  if (own && Object.keys(columns ?? {}).length === 0) return layoutReader(own, lower)
  return lackingColumns(headings, columns).length === 0 ? { read: plainReader(headings, columns) } : undefined
}

const isEmpty = ({ cells }: TableRow): boolean => cells.every((cell) => cell.trim() === '')

/** Finds the headings, in a row or in each record, and reads what follows. It gives the likeliest headings if none fit. */
async function readTable(
  table: Table,
  options: Options,
  listener: RegisterListener,
  share: () => number,
): Promise<readonly string[] | undefined> {
  let reader: RowReader | undefined
  let headings: readonly string[] = []
  let isKnown = false
  let rowsBefore = 0
  const named = new Map<string, RowReader | undefined>()

  function readRecord({ line, cells }: TableRow, names: readonly string[]): void {
    if (!isSameList(names, headings)) {
      const key = names.join()
      if (named.size > 1000) named.clear()
      if (!named.has(key)) named.set(key, readerFor(names, options))
      headings = names
      reader = named.get(key)
      isKnown ||= reader !== undefined
    }
    if (reader) listener.onRow(line, reader.read(cells), reader.layout)
    else listener.onFault(line, 'no number, street or position')
  }

  function tryHeadings({ cells }: TableRow): void {
    reader = readerFor(cells, options)
    if (reader || cells.length > headings.length) headings = cells
    if (reader) isKnown = true
    else rowsBefore++
  }

  for await (const rows of table.batches) {
    for (const row of rows) {
      if (row.fault) listener.onFault(row.line, row.fault)
      else if (row.names) readRecord(row, row.names)
      else if (isEmpty(row) || isSameList(row.cells, headings)) continue
      else if (reader) listener.onRow(row.line, reader.read(row.cells), reader.layout)
      else if (rowsBefore < lastHeadingRow) tryHeadings(row)
    }
    if (rowsBefore >= lastHeadingRow) break
    await listener.onBatch(share())
  }
  return isKnown ? undefined : headings
}

function unknownLayout(path: string, headings: readonly string[], { country, columns }: Options): LocativeError {
  if (headings.length === 0) return new LocativeError('NO_ADDRESSES', `${path} has no addresses.`)
  const shown = headings.slice(0, 25).map((heading) => heading.slice(0, 40))
  return new LocativeError(
    'UNKNOWN_LAYOUT',
    `${path} has no column for: ${lackingColumns(headings, columns).join(', ')}. Its headings are: ${shown.join(', ')}. ` +
      `Name the columns, or for a national register check that it is that of "${country}" and that this country's package is imported.`,
  )
}

/** Streams the rows of a register: of every table in the file whose headings are known. */
export async function readRegister(path: string, options: Options, listener: RegisterListener): Promise<void> {
  const { country, encoding } = options
  let share = 0
  let unknown: readonly string[] = []
  let isAnyRead = false
  const tables = readTables(path, {
    country,
    encoding,
    tolerant: true,
    largest: Number.POSITIVE_INFINITY,
    onNote: listener.onNote,
    onProgress(read, total) {
      share = total > 0 ? read / total : 0
    },
  })
  for await (const table of tables) {
    const headings = await readTable(table, options, listener, () => share)
    isAnyRead ||= !headings
    if (!headings) continue
    if (headings.length > unknown.length) unknown = headings
    if (table.name) listener.onNote(`${table.name} has no addresses, and was passed over.`)
  }
  if (!isAnyRead) throw unknownLayout(path, unknown, options)
}
