import { setImmediate } from 'node:timers/promises'
import type { AddressList, AddressSheet, SheetRow } from '@locative/postal-store/import'
import type { Cell } from './xlsx-sheet.ts'

/** The added values of a row, or `null` to leave the row out. */
type Added = readonly Cell[] | null

/** What a command adds to a list. */
export interface Annotation {
  /** The added columns, without their prefix. */
  names: readonly string[]
  /** The added values of each of these rows, which all have an address. It is asked in the file's order. */
  valuesOf(rows: readonly SheetRow[], sheet: AddressSheet): Promise<Added[]> | Added[]
  /** How many further batches it may be asked for before it has answered. */
  ahead?: number
}

/** A row with its added values, which are `undefined` where it is no address. */
export interface AnnotatedRow {
  row: SheetRow
  added: readonly Cell[] | undefined
}

/** Rows that wait for long outlive V8's young generation, and then cost several times as much to collect. */
const longestBatch = 250

/** Names for the added columns that no heading has, so that a file can be enriched again. */
export function addedHeadings({ sheets }: AddressList, { names }: Annotation): string[] {
  const headings = sheets.flatMap((sheet) => sheet.headings)
  let prefix = 'locative_'
  for (let round = 2; names.some((name) => headings.includes(prefix + name)); round++) prefix = `locative${round}_`
  return names.map((name) => prefix + name)
}

/** An annotation with one more column, which says where a row's address is from. */
export function withColumn(
  annotation: Annotation,
  name: string,
  cellOf: (row: SheetRow, sheet: AddressSheet) => Cell,
): Annotation {
  return {
    ...annotation,
    names: [...annotation.names, name],
    async valuesOf(rows, sheet) {
      const values = await annotation.valuesOf(rows, sheet)
      return rows.map((row, at) => (values[at] ? [...values[at], cellOf(row, sheet)] : null))
    },
  }
}

async function annotate(
  batch: readonly SheetRow[],
  sheet: AddressSheet,
  annotation: Annotation,
): Promise<AnnotatedRow[]> {
  const values = await annotation.valuesOf(
    batch.filter(({ address }) => address),
    sheet,
  )
  const rows: AnnotatedRow[] = []
  let at = 0
  for (const row of batch) {
    const added = row.address && values[at++]
    if (added !== null) rows.push({ row, added })
  }
  return rows
}

/** A sheet's rows with their added values, in the file's order. */
export async function* annotated(
  sheet: AddressSheet,
  batches: AsyncIterable<SheetRow[]>,
  annotation: Annotation,
): AsyncGenerator<AnnotatedRow[]> {
  const waiting: { rows: Promise<AnnotatedRow[]>; isDone: boolean }[] = []
  const isDue = (): boolean => waiting.length > (annotation.ahead ?? 0) || waiting[0]?.isDone === true
  for await (const batch of batches) {
    for (let start = 0; start < batch.length; start += longestBatch) {
      const next = { rows: annotate(batch.slice(start, start + longestBatch), sheet, annotation), isDone: false }
      const finish = (): void => {
        next.isDone = true
      }
      // A failure is thrown when its turn comes.
      next.rows.then(finish, finish)
      waiting.push(next)
      // This lets in the answers of another thread.
      if (annotation.ahead) await setImmediate()
      while (isDue()) yield (await waiting.shift()?.rows) ?? []
    }
  }
  for (const { rows } of waiting) yield await rows
}
