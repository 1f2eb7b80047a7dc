import { sql } from 'kysely'
import { addColumn, codeOf, columnList, type Dialect, inTransaction, selectIn, tableBody } from './dialect.ts'
import { exclusively, lockRow, lockTable } from './mysql-lock.ts'

const types = { key: 'varchar(190)', text: 'mediumtext', integer: 'integer', double: 'double' }

export const mysql: Dialect = {
  signature: '`a` ?',
  bulkInsert: 'insert into',
  // A schema change commits at once here, so a table and its indexes are one statement.
  createTable(table) {
    const body = tableBody(table, types)
    const indexes = Object.entries(table.indexes ?? {}).map(
      ([ending, columns]) => sql`index ${sql.id(ending)} (${columnList(columns)})`,
    )
    return [
      sql`create table if not exists ${sql.id(table.name)} (${sql.join([...body, ...indexes])}) engine InnoDB character set utf8mb4 collate utf8mb4_bin`,
    ]
  },
  addColumn: (db, column) =>
    addColumn(db, column, types).catch((error: unknown) => {
      if (codeOf(error) !== 'ER_DUP_FIELDNAME') throw error
    }),
  findTable: (name) =>
    sql`select 1 from information_schema.tables where table_schema = database() and table_name = ${name}`,
  joinEach: (table, alias, on) => sql`straight_join ${table} as ${alias} on ${on}`,
  selectEach: selectIn,
  lockTable,
  transact: inTransaction,
  exclusively,
  lockRow,
  // The second is MariaDB's, with innodb_snapshot_isolation on.
  isConflict: (error) => codeOf(error) === 'ER_LOCK_DEADLOCK' || codeOf(error) === 'ER_CHECKREAD',
}
