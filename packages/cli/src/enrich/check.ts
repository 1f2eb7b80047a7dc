import { LocativeError } from '@locative/core'
import type { ListAddress } from '@locative/postal-store/import'
import type { ListData } from '../lists/data.ts'
import type { Cell } from '../lists/xlsx-sheet.ts'
import { addedColumns, type Enrichment, enrichmentOf, unreadable } from './row.ts'

/** A row's address, or why the row cannot be read. */
export type Typed = ListAddress | string

async function enrichment(typed: Typed, data: ListData): Promise<Enrichment> {
  if (typeof typed === 'string') return unreadable(`The row cannot be read: ${typed}.`)
  try {
    return enrichmentOf(await data.clean(typed))
  } catch (error) {
    // Any other error, such as a lost database, would spoil every row.
    if (error instanceof LocativeError) return unreadable(error.message)
    throw error
  }
}

async function checkRows(rows: readonly Typed[], data: ListData): Promise<Cell[][]> {
  const values: Cell[][] = []
  for (const typed of rows) {
    const result = await enrichment(typed, data)
    values.push(addedColumns.map((name) => result[name] ?? null))
  }
  return values
}

/** Gives the added cells of each row. */
export type RowChecker = (rows: readonly Typed[]) => Promise<Cell[][]>

/** Batches take turns, so that no row is checked while its country's data is still being loaded. */
export function createRowChecker(data: ListData): RowChecker {
  let last: Promise<Cell[][]> = Promise.resolve([])
  return (rows) => {
    last = last.then(() => checkRows(rows, data))
    return last
  }
}
