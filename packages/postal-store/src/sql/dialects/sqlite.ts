import { sql } from 'kysely'
import { addColumn, type Dialect, lockByUpsert, selectIn, tableWithIndexes } from './dialect.ts'
import { transact } from './sqlite-transaction.ts'

const types = { key: 'text', text: 'text', integer: 'integer', double: 'real' }

export const sqlite: Dialect = {
  signature: '"a" ?',
  // A plain insert keeps a journal of its own, to undo just that statement, which doubles its time.
  bulkInsert: 'insert or fail into',
  createTable: (table) => tableWithIndexes(table, types),
  addColumn: (db, column) => addColumn(db, column, types),
  findTable: (name) => sql`select 1 from sqlite_master where name = ${name}`,
  joinEach: (table, alias, on) => sql`cross join ${table} as ${alias} on ${on}`,
  selectEach: selectIn,
  transact,
  // There is one writer at a time, whatever the lock's name.
  exclusively: (db, _lock, work) => transact(db, work),
  lockRow: lockByUpsert,
  isConflict: () => false,
}
