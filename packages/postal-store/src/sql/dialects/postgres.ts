import { sql } from 'kysely'
import { addColumn, codeOf, type Dialect, inTransaction, lockByUpsert, tableWithIndexes } from './dialect.ts'

const types = { key: 'text collate "C"', text: 'text', integer: 'integer', double: 'double precision' }
const deadlock = '40P01'
const serializationFailure = '40001'

/** `offset 0` keeps the planner from merging the subquery into a join of its own choice. */
const joinEach: Dialect['joinEach'] = (table, alias, on) =>
  sql`cross join lateral (select * from ${table} as ${alias} where ${on} offset 0) as ${alias}`

export const postgres: Dialect = {
  signature: '"a" $1',
  bulkInsert: 'insert into',
  createTable: (table) => tableWithIndexes(table, types),
  addColumn: (db, column) => addColumn(db, column, types),
  findTable: (name) => sql`select 1 from pg_tables where schemaname = current_schema() and tablename = ${name}`,
  joinEach,
  selectEach: (table, column, keys) =>
    sql`select found.* from unnest(${keys}::text[]) as wanted (value)
      ${joinEach(table, sql`found`, sql`found.${column} = wanted.value`)}`,
  transact: inTransaction,
  exclusively: (db, lock, work) =>
    inTransaction(db, async (transaction) => {
      await sql`select pg_advisory_xact_lock(hashtext(${lock}))`.execute(transaction)
      return work(transaction)
    }),
  lockRow: lockByUpsert,
  isConflict: (error) => codeOf(error) === deadlock || codeOf(error) === serializationFailure,
}
