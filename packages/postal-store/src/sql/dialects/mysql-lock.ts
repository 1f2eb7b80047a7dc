import { createHash } from 'node:crypto'
import { LocativeError } from '@locative/core'
import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import type { ColumnValues, TableDefinition } from '../table.ts'
import { codeOf, insertRow, inTransaction, touch, type Work } from './dialect.ts'

const longestWaitSeconds = 600

export const lockTable: TableDefinition = { name: 'locative_locks', columns: { name: 'key' }, primaryKey: ['name'] }

/**
 * A locking read of a row that is not there would lock the gap around it, and hold up the inserts of strangers.
 * After the insert the row is there. `for update` then reads its newest version, not the transaction's snapshot.
 */
export async function lockRow<Row>(
  db: QueryExecutorProvider,
  table: string,
  key: ColumnValues,
  blank: ColumnValues,
): Promise<Row[]> {
  await sql`${insertRow(table, { ...key, ...blank })} on duplicate key update ${touch(table, key)}`.execute(db)
  const conditions = Object.entries(key).map(([column, value]) => sql`${sql.id(column)} = ${value}`)
  const found = sql<Row>`select * from ${sql.id(table)} where ${sql.join(conditions, sql` and `)} for update`
  return (await found.execute(db)).rows
}

function busy(lock: string): LocativeError {
  return new LocativeError(
    'DATABASE_BUSY',
    `Another process has held "${lock}" for ten minutes. Try again when it ends.`,
  )
}

async function lockUntilCommit(db: QueryExecutorProvider, lock: string, name: string): Promise<void> {
  const { rows } = await sql<{ usual: unknown }>`select @@innodb_lock_wait_timeout as usual`.execute(db)
  const waitFor = (seconds: number): Promise<unknown> =>
    sql`set innodb_lock_wait_timeout = ${sql.lit(seconds)}`.execute(db)
  await waitFor(longestWaitSeconds)
  try {
    await lockRow(db, lockTable.name, { name }, {})
  } catch (error) {
    if (codeOf(error) === 'ER_LOCK_WAIT_TIMEOUT') throw busy(lock)
    // Before the first migration there is only the named lock.
    if (codeOf(error) !== 'ER_NO_SUCH_TABLE') throw error
  } finally {
    await waitFor(Number(rows[0]?.usual))
  }
}

/** Named locks belong to the whole server, and their names have at most 64 characters. */
async function serverWideName(db: QueryExecutorProvider, lock: string): Promise<string> {
  const { rows } = await sql<{ name: string }>`select database() as name`.execute(db)
  return createHash('sha256').update(`${rows[0]?.name}.${lock}`).digest('hex')
}

/**
 * It takes two locks. A row's lock lasts until the caller commits, but a schema change ends it early.
 * A named lock outlasts a schema change, but must be released before the caller commits.
 */
export function exclusively<DB, T>(db: Kysely<DB>, lock: string, work: Work<DB, T>): Promise<T> {
  const onConnection = async (connection: Kysely<DB>): Promise<T> => {
    const name = await serverWideName(connection, lock)
    try {
      return await inTransaction(connection, async (transaction) => {
        await lockUntilCommit(transaction, lock, name)
        const { rows } = await sql<{
          taken: unknown
        }>`select get_lock(${name}, ${longestWaitSeconds}) as taken`.execute(transaction)
        if (Number(rows[0]?.taken) !== 1) throw busy(lock)
        return work(transaction)
      })
    } finally {
      await sql`select release_lock(${name})`.execute(connection)
    }
  }
  return db.isTransaction ? onConnection(db) : db.connection().execute(onConnection)
}
