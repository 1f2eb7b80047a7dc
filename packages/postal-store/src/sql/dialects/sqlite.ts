import { type Kysely, sql } from 'kysely'
import { addColumn, type Dialect, lockByUpsert, tableWithIndexes, type Work } from './dialect.ts'
import { takeWriteLock } from './sqlite-lock.ts'

const types = { key: 'text', text: 'text', integer: 'integer', double: 'real' }

async function writeOn<DB, T>(connection: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  const began = await takeWriteLock((statement) => sql.raw<object>(statement).execute(connection))
  if (!began) return work(connection)
  try {
    const result = await work(connection)
    await sql`commit`.execute(connection)
    return result
  } catch (error) {
    // After some errors SQLite has already rolled back, and the first error is the one to tell.
    await sql`rollback`.execute(connection).catch(() => {})
    throw error
  }
}

function transact<DB, T>(db: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  return db.isTransaction ? writeOn(db, work) : db.connection().execute((connection) => writeOn(connection, work))
}

export const sqlite: Dialect = {
  signature: '"a" ?',
  // A plain insert keeps a journal of its own, to undo just that statement, which doubles its time.
  bulkInsert: 'insert or fail into',
  createTable: (table) => tableWithIndexes(table, types),
  addColumn: (db, column) => addColumn(db, column, types),
  findTable: (name) => sql`select 1 from sqlite_master where name = ${name}`,
  transact,
  // There is one writer at a time, whatever the lock's name.
  exclusively: (db, _lock, work) => transact(db, work),
  lockRow: lockByUpsert,
  isConflict: () => false,
}
