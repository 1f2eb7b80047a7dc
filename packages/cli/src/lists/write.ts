import { csvLine } from '../csv.ts'
import { writeOut } from '../output.ts'
import { type ListRow, sheetsOf } from './rows.ts'
import type { List, Sheet } from './survey.ts'
import type { Cell, OutputSheet } from './xlsx.ts'

/** What a command adds to a list. */
export interface Annotation {
  /** The added columns, without their prefix. */
  names: readonly string[]
  /** The added values of a row with an address, or `null` to leave the row out. It is asked in the file's order. */
  valuesOf(row: ListRow, sheet: Sheet): Promise<readonly Cell[] | null> | readonly Cell[] | null
}

/** Where a list goes. */
export interface OutputOptions {
  output?: string | undefined
  json?: boolean | undefined
}

interface AnnotatedRow {
  cells: string[]
  /** `undefined` for a row that is no address. */
  added: readonly Cell[] | undefined
}

/** Names for the added columns that no heading has, so that a file can be enriched again. */
function addedNames({ sheets }: List, names: readonly string[]): string[] {
  const headings = sheets.flatMap((sheet) => sheet.headings)
  let prefix = 'locative_'
  for (let round = 2; names.some((name) => headings.includes(prefix + name)); round++) prefix = `locative${round}_`
  return names.map((name) => prefix + name)
}

async function* annotated(
  sheet: Sheet,
  batches: AsyncIterable<ListRow[]>,
  annotation: Annotation,
): AsyncGenerator<AnnotatedRow[]> {
  for await (const batch of batches) {
    const rows: AnnotatedRow[] = []
    for (const row of batch) {
      const added = row.isAddress ? await annotation.valuesOf(row, sheet) : undefined
      if (added !== null) rows.push({ cells: row.cells, added })
    }
    yield rows
  }
}

/** Cells past the headings go last, so that the added columns stay under theirs. */
function joined({ cells, added }: AnnotatedRow, columns: readonly number[], width: number, addedCount: number): Cell[] {
  if (!added && cells.every((cell) => cell === '')) return cells
  const values = added ?? Array<Cell>(addedCount).fill(undefined)
  return [...columns.map((column) => cells[column]), ...values, ...cells.slice(width)]
}

/** A heading that is empty or repeated is told apart by its place. */
function keysOf(headings: readonly string[]): string[] {
  return headings.map((heading, at) => (heading && headings.indexOf(heading) === at ? heading : `column_${at + 1}`))
}

/** One table for all sheets with addresses, where columns of the same heading are one. */
async function* toCsv(list: List, annotation: Annotation, added: readonly string[]): AsyncGenerator<string> {
  const sheets = list.sheets.filter(({ columns }) => columns)
  const headings = new Map(
    sheets.flatMap((sheet) => keysOf(sheet.headings).map((key, at) => [key, sheet.headings[at]] as const)),
  )
  yield [...sheets.flatMap(({ titles }) => titles), [...headings.values(), ...added]].map(csvLine).join('')
  for await (const { sheet, batches } of sheetsOf(list)) {
    if (!sheet.columns) continue
    const own = keysOf(sheet.headings)
    const columns = [...headings.keys()].map((key) => own.indexOf(key))
    for await (const rows of annotated(sheet, batches, annotation))
      yield rows.map((row) => csvLine(joined(row, columns, own.length, added.length))).join('')
  }
}

async function* toJsonLines(list: List, annotation: Annotation, added: readonly string[]): AsyncGenerator<string> {
  for await (const { sheet, batches } of sheetsOf(list)) {
    if (!sheet.columns) continue
    const columns = [...sheet.headings.keys()]
    const keys = [...keysOf(sheet.headings), ...added]
    const lineOf = (row: AnnotatedRow): string => {
      const entries = joined(row, columns, columns.length, added.length).map((value, at) => [
        keys[at] ?? `column_${at + 1}`,
        value ?? null,
      ])
      return `${JSON.stringify(Object.fromEntries(entries))}\n`
    }
    for await (const rows of annotated(sheet, batches, annotation))
      yield rows
        .filter((row) => row.added)
        .map(lineOf)
        .join('')
  }
}

/** Every sheet stays a sheet. Outside the address, what reads back the same as a number is written as one. */
async function* toSheets(list: List, annotation: Annotation, added: readonly string[]): AsyncGenerator<OutputSheet> {
  for await (const { sheet, batches } of sheetsOf(list)) {
    const { name, titles, headings, columns } = sheet
    const textColumns = [...(columns ?? [])].flatMap(([kind, column]) =>
      kind === 'lat' || kind === 'lon' ? [] : column,
    )
    const typed = (cell: Cell, column: number): Cell => {
      const isOwn = column < headings.length || !columns
      const isNumber =
        isOwn &&
        !textColumns.includes(column) &&
        /^-?\d{1,11}(\.\d+)?$/.test(String(cell)) &&
        String(Number(cell)) === cell
      return isNumber ? Number(cell) : cell
    }
    async function* rows(): AsyncGenerator<Cell[][]> {
      if (columns) yield [...titles, [...headings, ...added]]
      for await (const batch of annotated(sheet, batches, annotation))
        yield batch.map((row) =>
          joined(row, [...headings.keys()], headings.length, columns ? added.length : 0).map(typed),
        )
    }
    yield { name, rows: rows() }
  }
}

/** Adds the sheet's name to each row, for an output that has no sheets. */
function namingSheets({ names, valuesOf }: Annotation): Annotation {
  return {
    names: [...names, 'sheet'],
    async valuesOf(row, sheet) {
      const values = await valuesOf(row, sheet)
      return values && [...values, sheet.name]
    },
  }
}

/** Writes a list again with added columns: as a workbook if the output is named so, else as CSV or JSON Lines. */
export async function writeList(list: List, own: Annotation, { output, json }: OutputOptions): Promise<void> {
  if (output && /\.xlsx$/i.test(output)) {
    const { writeWorkbook } = await import('./xlsx.ts')
    return writeWorkbook(output, toSheets(list, own, addedNames(list, own.names)))
  }
  const annotation = list.sheets.filter(({ columns }) => columns).length > 1 ? namingSheets(own) : own
  return writeOut(output, (json ? toJsonLines : toCsv)(list, annotation, addedNames(list, annotation.names)))
}
