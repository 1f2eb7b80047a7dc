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

/** The added cells of each row. */
export async function checkRows(rows: readonly Typed[], data: ListData): Promise<Cell[][]> {
  const values: Cell[][] = []
  for (const typed of rows) {
    const result = await enrichment(typed, data)
    values.push(addedColumns.map((name) => result[name]))
  }
  return values
}
