import { setTimeout } from 'node:timers/promises'
import type { Kysely, QueryExecutorProvider } from 'kysely'
import { dialectOf } from './dialects/detect.ts'
import { lending } from './lending.ts'
import type { ColumnValues } from './table.ts'

const mostTries = 10

/**
 * Runs work that writes in the caller's transaction, if `db` is one, or else in a new one. A new one is run again when
 * the database undoes it to end a deadlock, so the work must have no effects outside the database.
 *
 * @example
 * ```ts
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { lockRow, transact } from '@locative/postal-store/sql'
 *
 * const db = await openDatabase<{ counter: { name: string; hits: number } }>('app.sqlite')
 * await transact(db, async (transaction) => {
 *   const { hits } = await lockRow<{ hits: number }>(transaction, 'counter', { name: 'home' }, { hits: 0 })
 *   await transaction.updateTable('counter').set({ hits: hits + 1 }).where('name', '=', 'home').execute()
 * })
 * ```
 */
export async function transact<DB, T>(db: Kysely<DB>, work: (db: Kysely<DB>) => Promise<T>): Promise<T> {
  const dialect = dialectOf(db)
  if (db.isTransaction) return lending(db, () => dialect.transact(db, work))
  for (let tries = 1; ; tries++) {
    try {
      return await dialect.transact(db, work)
    } catch (error) {
      if (tries === mostTries || !dialect.isConflict(error)) throw error
      await setTimeout(Math.random() * 10 * tries)
    }
  }
}

/**
 * Locks the row with this primary key until the transaction ends, and gives its newest version. A row that is not there
 * is first inserted with the `blank` values. It locks no other row and no gap between rows. See `transact`.
 */
export async function lockRow<Row>(
  transaction: QueryExecutorProvider,
  table: string,
  key: ColumnValues,
  blank: ColumnValues,
): Promise<Row> {
  const [row] = await dialectOf(transaction).lockRow<Row>(transaction, table, key, blank)
  if (!row) throw new Error(`${table} did not keep the row that was inserted into it.`)
  return row
}
