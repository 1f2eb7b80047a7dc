import { LocativeError } from '@locative/core'
import { readTables, type Table, type TableRow } from '@locative/postal-store/import'
import { tell } from '../output.ts'
import { type AddressColumns, addressColumns, type ColumnOptions, scoreOf } from './columns.ts'
import { kinds, readHeadings } from './headings.ts'

/** How to read a list of addresses. */
export interface ListOptions extends ColumnOptions {
  sheet?: string | undefined
  encoding?: string | undefined
}

/** A sheet of a workbook, or all of another file. */
export interface Sheet {
  name: string | undefined
  /** The rows above the headings. */
  titles: string[][]
  headings: string[]
  /** The line of the headings, or 0 where the file has no such line. */
  headingLine: number
  /** `undefined` for a sheet that has no addresses. */
  columns: AddressColumns | undefined
}

/** A file of addresses, and what is known of each of its sheets. */
export interface List {
  file: string
  options: ListOptions
  sheets: Sheet[]
}

const mostTitleRows = 30
const sampleSize = 100

/** Enough of a row to judge its columns by, however long it is. */
const glimpse = (cells: readonly string[]): string[] => cells.slice(0, 1000).map((cell) => cell.slice(0, 500))

export function tablesOf(
  { file, options }: Omit<List, 'sheets'>,
  onNote?: (text: string) => void,
): AsyncIterable<Table> {
  const { country, encoding, sheet } = options
  return readTables(file, { country, encoding, sheet, tolerant: true, onNote })
}

/** A record's values under these headings. */
export function cellsUnder(headings: readonly string[], { names, cells }: TableRow): string[] {
  return names ? headings.map((heading) => cells[names.indexOf(heading)] ?? '') : cells
}

/** A table's first rows. Records that name their own fields are all read, for the names. */
async function startOf({ batches }: Table): Promise<{ rows: TableRow[]; names: string[] }> {
  const rows: TableRow[] = []
  const names = new Set<string>()
  for await (const batch of batches) {
    if (rows.length < sampleSize) rows.push(...batch.slice(0, sampleSize))
    for (const row of batch) for (const name of row.names ?? []) if (names.size < 1000) names.add(name)
    if (rows.length >= sampleSize && names.size === 0) break
  }
  return { rows, names: [...names] }
}

/** Columns that were all named by number, in a file whose first row is an address too. */
function hasNoHeader(first: readonly string[], { columns = {} }: ListOptions): boolean {
  const stated = Object.values(columns)
  const isValue = (column: string | number): boolean => /^\d|\d{3}|\d.*\d/.test(first[Number(column) - 1] ?? '')
  return (
    stated.every((column) => typeof column === 'number') &&
    stated.some(isValue) &&
    readHeadings(glimpse(first)).every(({ group }) => group)
  )
}

/** One way to read a sheet. */
interface Reading {
  sheet: Sheet
  score: number
  /** Its codes or whole addresses have no digit, as on a sheet that explains the columns of another. */
  isDoubtful: boolean
}

const filledIn = (cells: readonly string[]): number => cells.filter(Boolean).length

/** A title such as "Address" gives way to wider headings below it. An address whose words pass for headings does not. */
function isBetter(next: Reading, best: Reading): boolean {
  if (best.score === 0) return next.score > 0
  const { headings } = next.sheet
  const isWider = filledIn(headings) > filledIn(best.sheet.headings)
  return isWider && next.score >= best.score && !headings.some((cell) => /^\d/.test(cell))
}

async function surveySheet(table: Table, options: ListOptions, acceptsStreetAlone: boolean): Promise<Reading> {
  const { rows, names } = await startOf(table)

  function readingWith(headings: string[], headingLine: number): Reading {
    const below = rows.filter(({ line }) => line > headingLine).map((row) => glimpse(cellsUnder(headings, row)))
    const titles = rows.filter(({ line }) => line < headingLine).map(({ cells }) => cells)
    const columns = addressColumns({ headings: glimpse(headings), rows: below }, options)
    const score = scoreOf(columns, acceptsStreetAlone)
    const numbered = columns.get('postalCode') ?? columns.get('address')
    const values = below.flatMap((cells) => cells[numbered ?? -1] || [])
    const sheet = { name: table.name, titles, headings, headingLine, columns: score > 0 ? columns : undefined }
    return { sheet, score, isDoubtful: values.length > 0 && !values.some((cell) => /[\d,]/.test(cell)) }
  }

  if (names.length > 0) return readingWith(names, 0)
  const first = rows[0]?.cells ?? []
  const numbers = first.map((_, at) => `column_${at + 1}`)
  if (hasNoHeader(first, options)) return readingWith(numbers, 0)
  return rows
    .slice(0, mostTitleRows)
    .map(({ cells, line }) => readingWith(cells, line))
    .reduce((best, next) => (isBetter(next, best) ? next : best), readingWith([], 0))
}

function describe({ name, headings, columns }: Sheet, isOneOfSeveral: boolean): string {
  if (!columns) return `The sheet "${name}" has no addresses.`
  const used = kinds.flatMap((kind) => (columns.has(kind) ? `${kind} = ${headings[columns.get(kind) ?? 0]}` : []))
  const unused = headings.filter((heading, at) => heading.trim() && ![...columns.values()].includes(at))
  return `Columns${isOneOfSeveral ? ` of "${name}"` : ''}: ${used.join(', ')}.${unused.length > 0 ? ` Not used: ${unused.join(', ')}.` : ''}`
}

/** Finds the headings of each sheet, and says which columns will be used. */
export async function surveyList(
  file: string,
  options: ListOptions,
  { acceptsStreetAlone = false } = {},
): Promise<List> {
  const readings: Reading[] = []
  for await (const table of tablesOf({ file, options })) {
    if (table.format === 'dump')
      throw new LocativeError('UNREADABLE_FILE', `${file} is no table. Give a CSV, TSV, xlsx or JSON file.`)
    readings.push(await surveySheet(table, options, acceptsStreetAlone))
  }
  const hasSure = readings.some(({ score, isDoubtful }) => score > 0 && !isDoubtful)
  const withoutAddresses = ({ name }: Sheet): Sheet => ({
    name,
    titles: [],
    headings: [],
    headingLine: 0,
    columns: undefined,
  })
  const sheets = readings.map(({ sheet, isDoubtful }) => (isDoubtful && hasSure ? withoutAddresses(sheet) : sheet))
  if (!sheets.some(({ columns }) => columns)) {
    const named = Object.values(options.columns ?? {}).map((heading) => `"${heading}"`)
    const wanted = named.length > 0 ? `row of headings with ${named.join(' and ')} and` : 'heading for'
    throw new LocativeError(
      'UNKNOWN_COLUMN',
      `${file} has no ${wanted} a postal code, a city or an address. Name one with --columns postalCode=heading.`,
    )
  }
  for (const sheet of sheets) tell(describe(sheet, sheets.length > 1))
  return { file, options, sheets }
}
