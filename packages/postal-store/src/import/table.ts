import { LocativeError } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { columnsNamed } from './columns/headings.ts'
import { type ByteProgress, type Bytes, contentsOf } from './container.ts'
import { countryNamed } from './country-names.ts'
import { readDelimited } from './formats/delimited.ts'
import { isDump, readDump } from './formats/dump.ts'
import { isBackup, isJson, readJson } from './formats/json.ts'
import { largestUnpacked } from './limits.ts'
import type { Note } from './report.ts'
import type { Table, TableRow } from './row.ts'
import { encodingOf, sampleOf, textOf } from './text.ts'

/** Options of `readTables`. */
export interface ReadTablesOptions {
  /** The file's encoding, if it cannot be worked out. */
  encoding?: string | undefined
  /** Where the file is from, for its legacy code page. */
  country?: string | undefined
  /** The only sheet, or file in an archive, to read: by its name, or by its number from 1. */
  sheet?: string | number | undefined
  /** Gives a row with an unclosed quotation mark a `fault`, and allows far longer lines, so that the other rows are read. */
  tolerant?: boolean | undefined
  /** Also reads a workbook's hidden sheets. Without it they are left out with a note, unless `sheet` names one. */
  hidden?: boolean | undefined
  /** The most bytes that the file may unpack to: 2,000 MB by default. */
  largest?: number | undefined
  /** Is told how many bytes of a text file, or of each text file in an archive, have been read. */
  onProgress?: ByteProgress | undefined
  /** Is told what the reader worked out by itself. */
  onNote?: Note | undefined
}

const ignore: Note = () => {}
const isUnicode = (encoding: string): boolean => encoding.startsWith('utf-')

/** The country that all rows at a file's start name. Codes and most headings read the same in every code page. */
async function countryOfRows(bytes: Bytes): Promise<string | undefined> {
  const sample = await sampleOf(textOf(bytes, 'windows-1252', false, ignore))
  for await (const rows of readDelimited([`${sample}\n`], sample, true)) {
    const heading = rows.slice(0, 30).findIndex(({ cells }) => columnsNamed(cells, 'country').length > 0)
    const [column = -1] = columnsNamed(rows[heading]?.cells ?? [], 'country')
    const named = new Set(rows.slice(heading + 1).flatMap(({ cells }) => countryNamed(cells[column] ?? '') ?? []))
    return named.size === 1 ? [...named][0] : undefined
  }
  return undefined
}

async function chooseEncoding(bytes: Bytes, options: ReadTablesOptions): Promise<string> {
  const { encoding: stated, country, onNote = ignore } = options
  const found = await encodingOf(bytes, { encoding: stated, country: countryNamed(country ?? '') })
  if (found === stated || isUnicode(found)) return found
  const named = country ? undefined : await countryOfRows(bytes)
  const encoding = named ? await encodingOf(bytes, { country: named }) : found
  const shown = encoding.replace('windows', 'Windows').replace('shift_jis', 'Shift_JIS')
  onNote(`The file is not UTF-8, so it was read as ${shown}. If names look wrong, give its encoding.`)
  return encoding
}

async function textTable(name: string | undefined, bytes: Bytes, options: ReadTablesOptions): Promise<Table> {
  const encoding = await chooseEncoding(bytes, options)
  const isStated = encoding === options.encoding
  const sample = await sampleOf(textOf(bytes, encoding, isStated, ignore))
  // A stray NUL in a text spoils only its cell.
  if (sample.split('\0').length - 1 > Math.max(2, sample.length / 1000))
    throw new LocativeError('UNREADABLE_FILE', 'The file has NUL bytes, so it is no text, workbook or archive.')
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(sample))
    throw new LocativeError('UNREADABLE_FILE', 'This is XML or HTML. Save it as .xlsx or CSV.')
  const text = textOf(() => bytes(options.onProgress), encoding, isStated, options.onNote ?? ignore)
  if (isJson(sample)) return { name, format: isBackup(sample) ? 'backup' : 'json', batches: readJson(text, sample) }
  if (/^\s*BEGIN:VCARD\s/i.test(sample)) {
    const { readVCards } = await import('./formats/vcard.ts')
    return { name, format: 'delimited', batches: readVCards(text, options.country) }
  }
  if (isDump(sample)) return { name, format: 'dump', batches: readDump(text) }
  return { name, format: 'delimited', batches: readDelimited(text, sample, options.tolerant ?? false) }
}

async function* allTables(path: string, options: ReadTablesOptions): AsyncGenerator<Table> {
  for await (const content of contentsOf(path, options.largest ?? largestUnpacked)) {
    if ('bytes' in content) {
      yield await textTable(content.name, content.bytes, options)
      continue
    }
    const { readWorkbook } = await import('./formats/xlsx/workbook.ts')
    yield* await readWorkbook(content.workbook)
  }
}

/** A number counts the sheets that are shown. */
async function* chosenTable(path: string, sheet: string | number, options: ReadTablesOptions): AsyncGenerator<Table> {
  const tables: Table[] = []
  for await (const table of allTables(path, { ...options, onNote: ignore })) tables.push(table)
  const shown = tables.filter(({ isHidden }) => options.hidden || !isHidden)
  const chosen = tables.find(({ name = '' }) => foldText(name) === foldText(String(sheet))) ?? shown[Number(sheet) - 1]
  if (!chosen) {
    const names = shown.map(({ name }) => name)
    const choices = names.some(Boolean) ? `Its sheets are: ${names.join(', ')}.` : 'It is no workbook.'
    throw new LocativeError('UNKNOWN_SHEET', `There is no sheet "${sheet}". ${choices}`)
  }
  let remaining = tables.indexOf(chosen)
  for await (const table of allTables(path, options)) if (remaining-- === 0) return yield table
}

/** The tables of a file. Its errors do not name the file yet. */
export async function* tablesOf(path: string, options: ReadTablesOptions): AsyncGenerator<Table> {
  if (options.sheet !== undefined) return yield* chosenTable(path, options.sheet, options)
  for await (const table of allTables(path, options)) {
    if (options.hidden || !table.isHidden) yield table
    else options.onNote?.(`The sheet "${table.name}" is hidden, and was left out. To read it, name it as the sheet.`)
  }
}

/** Any failure of reading, as an error that names the file. */
export function readingError(path: string, error: unknown): LocativeError {
  if (error instanceof LocativeError) return new LocativeError(error.code, `${path}: ${error.message}`)
  if (error instanceof Error && 'code' in error && error.code === 'ENOENT')
    return new LocativeError('FILE_NOT_FOUND', `There is no file ${path}.`)
  return new LocativeError(
    'UNREADABLE_FILE',
    `${path} cannot be read: ${error instanceof Error ? error.message : error}`,
    { cause: error },
  )
}

async function* namingFile<T>(path: string, items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items
  } catch (error) {
    throw readingError(path, error)
  }
}

/**
 * The tables of a file as they are, streamed: a workbook's sheets, the files in an archive, or just the one.
 *
 * @example
 * ```ts
 * import { readTables } from '@locative/postal-store/import'
 *
 * for await (const { name, batches } of readTables('customers.xlsx')) {
 *   for await (const rows of batches) console.log(name, rows.length)
 * }
 * ```
 */
export async function* readTables(path: string, options: ReadTablesOptions = {}): AsyncGenerator<Table> {
  for await (const table of namingFile(path, tablesOf(path, options))) {
    yield { ...table, batches: namingFile(path, table.batches) }
  }
}

/** The rows of a file's first table as they are, in any of the formats and encodings that postal files come in. */
export async function* readTable(
  path: string,
  options: { encoding?: string | undefined; onNote?: Note } = {},
): AsyncGenerator<TableRow> {
  for await (const { batches } of readTables(path, options)) {
    let isEmpty = true
    for await (const rows of batches) {
      isEmpty &&= rows.length === 0
      yield* rows
    }
    if (!isEmpty) return
  }
}
