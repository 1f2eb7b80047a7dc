import { LocativeError } from '@locative/core'
import { type AddressColumnOptions, type AddressColumns, findAddresses, scoreOf } from '../columns/addresses.ts'
import { readHeadings } from '../columns/meanings.ts'
import { addressColumns } from '../columns/vocabulary.ts'
import type { Note } from '../report.ts'
import type { Table, TableRow } from '../row.ts'
import { readTables } from '../table.ts'

/** Options of `openAddressList`. */
export interface AddressListOptions extends AddressColumnOptions {
  /** The only sheet, or file in an archive, to read: by its name, or by its number from 1. */
  sheet?: string | number | undefined
  /** The file's encoding, if it cannot be worked out. */
  encoding?: string | undefined
  /** Also reads a workbook's hidden `rows`, or `all` that is hidden, sheets too. What is left out gets a note. */
  hidden?: 'rows' | 'all' | undefined
  /** Accepts a list that has streets, and neither postal codes nor towns. */
  streetsAlone?: boolean | undefined
}

/** A sheet of a workbook, or all of another file. */
export interface AddressSheet {
  name: string | undefined
  /** The rows above the headings. */
  titles: TableRow[]
  headings: string[]
  /** The line of the headings, or 0 where the file has no such line. */
  headingLine: number
  /** The columns of each address that a row has, such as its billing and shipping address. Empty for a sheet with none. */
  addresses: AddressColumns[]
  /** The format of its file. */
  format: Table['format']
  isHidden: boolean
  /** From 0. */
  hiddenColumns: number[]
}

/** One way to read a sheet. */
interface Reading {
  sheet: AddressSheet
  score: number
  /** Its codes or whole addresses have no digit, as on a sheet that explains the columns of another. */
  isDoubtful: boolean
}

const mostTitleRows = 30
const sampleSize = 100

/** Enough of a row to judge its columns by, however long it is. */
const glimpse = (cells: readonly string[]): string[] => cells.slice(0, 1000).map((cell) => cell.slice(0, 500).trim())
const filledIn = (cells: readonly string[]): number => cells.filter(Boolean).length

export function tablesOfList(file: string, options: AddressListOptions, onNote?: Note): AsyncIterable<Table> {
  const { country, encoding, sheet, hidden } = options
  return readTables(file, { country, encoding, sheet, hidden: hidden === 'all', tolerant: true, onNote })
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
function hasNoHeader(first: readonly string[], { columns = {} }: AddressListOptions): boolean {
  const stated = Object.values(columns)
  const isValue = (column: string | number): boolean => /^\d|\d{3}|\d.*\d/.test(first[Number(column) - 1] ?? '')
  return (
    stated.every((column) => typeof column === 'number') &&
    stated.some(isValue) &&
    readHeadings(glimpse(first)).every(({ group }) => group)
  )
}

/** A title such as "Address" gives way to wider headings below it. An address whose words pass for headings does not. */
function mayReplace(cells: readonly string[], best: Reading): boolean {
  if (best.score === 0) return true
  return filledIn(cells) > filledIn(best.sheet.headings) && !cells.some((cell) => /^\d/.test(cell))
}

async function surveySheet(table: Table, options: AddressListOptions): Promise<Reading> {
  const { rows, names } = await startOf(table)
  const { name, format, isHidden = false, hiddenColumns = [] } = table
  const facts = { name, format, isHidden, hiddenColumns: [...hiddenColumns] }

  function readingWith(headings: string[], headingLine: number): Reading {
    const below = rows.filter(({ line }) => line > headingLine).map((row) => glimpse(cellsUnder(headings, row)))
    const titles = rows.filter(({ line }) => line < headingLine)
    const found = findAddresses({ headings: glimpse(headings), rows: below }, options)
    const scores = found.map((columns) => scoreOf(columns, options.streetsAlone ?? false))
    const addresses = found.filter((_, at) => scores[at])
    const numbered = addresses.map(({ postalCode, address }) => postalCode ?? address ?? -1)
    const values = below.flatMap((cells) => numbered.flatMap((column) => cells[column] || []))
    return {
      sheet: { ...facts, titles, headings, headingLine, addresses },
      score: Math.max(0, ...scores),
      isDoubtful: values.length > 0 && !values.some((cell) => /[\d,]/.test(cell)),
    }
  }

  if (names.length > 0) return readingWith(names, 0)
  const first = rows[0]?.cells ?? []
  const numbers = first.map((_, at) => `column_${at + 1}`)
  if (hasNoHeader(first, options)) return readingWith(numbers, 0)
  let best = readingWith([], 0)
  for (const { cells, line } of rows.slice(0, mostTitleRows)) {
    const next = mayReplace(cells, best) ? readingWith(cells, line) : best
    if (next.score > 0 && next.score >= best.score) best = next
  }
  return best
}

function noAddresses(file: string, { columns = {} }: AddressListOptions, notes: readonly string[]): LocativeError {
  const named = Object.values(columns).map((heading) => `"${heading}"`)
  const wanted = named.length > 0 ? `row of headings with ${named.join(' and ')} and` : 'heading for'
  const advice = ['Name one with --columns postalCode=heading.', ...notes].join(' ')
  return new LocativeError('UNKNOWN_COLUMN', `${file} has no ${wanted} a postal code, a city or an address. ${advice}`)
}

/** Finds the headings and columns of each sheet. */
export async function surveySheets(file: string, options: AddressListOptions): Promise<AddressSheet[]> {
  const readings: Reading[] = []
  const notes: string[] = []
  for await (const table of tablesOfList(file, options, (text) => void notes.push(text))) {
    if (table.format === 'dump')
      throw new LocativeError('UNREADABLE_FILE', `${file} is no table. Give a CSV, TSV, xlsx, JSON or vCard file.`)
    readings.push(await surveySheet(table, options))
  }
  if (!readings.some(({ score }) => score > 0)) throw noAddresses(file, options, notes)
  const hasSure = readings.some(({ score, isDoubtful }) => score > 0 && !isDoubtful)
  return readings.map(({ sheet, isDoubtful }) =>
    isDoubtful && hasSure ? { ...sheet, titles: [], headings: [], headingLine: 0, addresses: [] } : sheet,
  )
}

function describeSheet({ headings, addresses }: AddressSheet): string {
  const uses = addresses.map((columns) =>
    addressColumns.flatMap((kind) => (kind in columns ? `${kind} = ${headings[columns[kind] ?? 0]}` : [])).join(', '),
  )
  const used = new Set(addresses.flatMap(Object.values))
  const unused = headings.filter((heading, at) => heading.trim() && !used.has(at))
  return `${uses.join('; or ')}.${unused.length > 0 ? ` Not used: ${unused.join(', ')}.` : ''}`
}

function namesOf(sheets: readonly AddressSheet[]): string {
  const names = sheets.slice(0, 3).map(({ name }) => `"${name}"`)
  return names.join(', ') + (sheets.length > 3 ? ` and ${sheets.length - 3} more` : '')
}

/** Which of a list's columns are read as what, as lines for the user. Sheets that have the same columns share a line. */
export function describeAddressColumns({ sheets }: { sheets: readonly AddressSheet[] }): string[] {
  const sheetsByText = new Map<string, AddressSheet[]>()
  for (const sheet of sheets) {
    const text = sheet.addresses.length > 0 ? describeSheet(sheet) : ''
    sheetsByText.set(text, [...(sheetsByText.get(text) ?? []), sheet])
  }
  return [...sheetsByText].map(([text, alike]) => {
    if (text) return `Columns${sheets.length > 1 ? ` of ${namesOf(alike)}` : ''}: ${text}`
    return alike.length > 1
      ? `The sheets ${namesOf(alike)} have no addresses.`
      : `The sheet ${namesOf(alike)} has no addresses.`
  })
}
