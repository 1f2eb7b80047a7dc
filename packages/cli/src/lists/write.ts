import { type AddressList, type AddressSheet, csvLine, type SheetRow } from '@locative/postal-store/import'
import { tell, writeOut } from '../output.ts'
import { type AnnotatedRow, type Annotation, addedHeadings, annotated, withColumn } from './annotate.ts'
import { isWorkbook, type ListOptions } from './open.ts'
import type { Cell, OutputRow, OutputSheet } from './xlsx-sheet.ts'

const hasAddresses = ({ addresses }: AddressSheet): boolean => addresses.length > 0

/** Cells past the headings go last, so that the added columns stay under theirs. */
function joined(
  { row: { cells }, added }: AnnotatedRow,
  columns: readonly number[],
  width: number,
  addedCount: number,
): Cell[] {
  if (!added && cells.every((cell) => cell === '')) return cells
  const own: Cell[] = columns.map((column) => cells[column])
  return own.concat(added ?? Array<Cell>(addedCount).fill(undefined), cells.slice(width))
}

/** Each column that is written as text, by its key: a heading that is empty or repeated is told apart by its place. */
function columnsByKey({ headings, hiddenColumns }: AddressSheet, { hidden }: ListOptions): Map<string, number> {
  const keyAt = (heading: string, at: number): string =>
    heading && headings.indexOf(heading) === at ? heading : `column_${at + 1}`
  const entries = headings.map((heading, at) => [keyAt(heading, at), at] as const)
  return new Map(entries.filter(([, at]) => hidden || !hiddenColumns.includes(at)))
}

/** A text file cannot hide a column, so what was hidden is left out. */
function tellHiddenColumns({ name, headings, hiddenColumns }: AddressSheet): void {
  const hidden = headings.flatMap((heading, at) => (hiddenColumns.includes(at) ? heading || `column ${at + 1}` : []))
  if (hidden.length > 0)
    tell(`Hidden columns of "${name}" were left out: ${hidden.join(', ')}. Add --hidden to keep them.`)
}

function titleLines({ titles, hiddenColumns }: AddressSheet, { hidden }: ListOptions): string[] {
  return titles
    .filter(({ isHidden }) => hidden || !isHidden)
    .map(({ cells }) => csvLine(cells.filter((_, at) => hidden || !hiddenColumns.includes(at))))
}

/** One table for all sheets with addresses, where columns of the same heading are one. */
async function* toCsv(list: AddressList, annotation: Annotation, options: ListOptions): AsyncGenerator<string> {
  const added = addedHeadings(list, annotation)
  const sheets = list.sheets.filter(hasAddresses)
  const headings = new Map(
    sheets.flatMap((sheet) => [...columnsByKey(sheet, options)].map(([key, at]) => [key, sheet.headings[at]] as const)),
  )
  yield [...sheets.flatMap((sheet) => titleLines(sheet, options)), csvLine([...headings.values(), ...added])].join('')
  for await (const { sheet, batches } of list.batches()) {
    if (!hasAddresses(sheet)) continue
    const own = columnsByKey(sheet, options)
    const columns = [...headings.keys()].map((key) => own.get(key) ?? -1)
    for await (const rows of annotated(sheet, batches, annotation))
      yield rows.map((row) => csvLine(joined(row, columns, sheet.headings.length, added.length))).join('')
  }
}

async function* toJsonLines(list: AddressList, annotation: Annotation, options: ListOptions): AsyncGenerator<string> {
  const added = addedHeadings(list, annotation)
  for await (const { sheet, batches } of list.batches()) {
    if (!hasAddresses(sheet)) continue
    const own = columnsByKey(sheet, options)
    const columns = [...own.values()]
    const keys = [...own.keys(), ...added]
    const lineOf = (row: AnnotatedRow): string => {
      const entries = joined(row, columns, sheet.headings.length, added.length).map((value, at) => [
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

/** Every sheet stays a sheet, and what was hidden stays hidden. The address and what was added stay text. */
async function* toSheets(list: AddressList, annotation: Annotation): AsyncGenerator<OutputSheet> {
  for await (const { sheet, batches } of list.batches()) {
    const { name, titles, headings, addresses, isHidden, format } = sheet
    const added = hasAddresses(sheet) ? addedHeadings(list, annotation) : []
    const addressColumns = new Set(addresses.flatMap(({ lat, lon, ...others }) => Object.values(others)))
    const columns = [...headings.keys()]
    async function* rows(): AsyncGenerator<OutputRow[]> {
      if (hasAddresses(sheet)) yield [...titles, { cells: [...headings, ...added] }]
      for await (const batch of annotated(sheet, batches, annotation))
        yield batch.map((row) => ({
          cells: joined(row, columns, columns.length, added.length),
          isHidden: row.row.isHidden,
        }))
    }
    yield {
      name,
      isHidden,
      hiddenColumns: sheet.hiddenColumns.map((column) => (column < columns.length ? column : column + added.length)),
      isText: (column) => addressColumns.has(column) || (hasAddresses(sheet) && column >= columns.length),
      hasDates: format === 'workbook',
      rows: rows(),
    }
  }
}

/** The heading of the first column of the address that was read, such as "Home Street". */
function addressHeading({ address }: SheetRow, { addresses, headings }: AddressSheet): Cell {
  const { street, address: whole, postalCode, locality, city } = addresses[address?.choice ?? -1] ?? {}
  return headings[street ?? whole ?? postalCode ?? locality ?? city ?? -1]
}

/** Writes a list again with added columns: as a workbook if the output is named so, else as CSV or JSON Lines. */
export async function writeList(list: AddressList, own: Annotation, options: ListOptions): Promise<void> {
  const { output, json } = options
  const sheets = list.sheets.filter(hasAddresses)
  let annotation = own
  if (sheets.some(({ addresses }) => addresses.length > 1))
    annotation = withColumn(annotation, 'address', addressHeading)
  if (output && isWorkbook(output)) {
    const { writeWorkbook } = await import('./xlsx.ts')
    return writeWorkbook(output, toSheets(list, annotation))
  }
  if (sheets.length > 1) annotation = withColumn(annotation, 'sheet', (_, { name }) => name)
  if (!options.hidden) sheets.forEach(tellHiddenColumns)
  return writeOut(output, (json ? toJsonLines : toCsv)(list, annotation, options))
}
