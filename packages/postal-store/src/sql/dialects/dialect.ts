import { type Kysely, type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import type { ColumnDefinition, ColumnType, ColumnValues, TableDefinition } from '../table.ts'

export type Work<DB, T> = (db: Kysely<DB>) => Promise<T>

/** What differs between the databases. */
export interface Dialect {
  /** How Kysely compiles an identifier and a parameter for this database. */
  readonly signature: string
  /** Starts an insert of many rows, whose failure the transaction around it undoes. */
  readonly bulkInsert: string
  /** The statements that make a table. They can be repeated. */
  createTable(table: TableDefinition): RawBuilder<unknown>[]
  /** Adds a column, in a way that is safe to repeat after an interrupted migration. */
  addColumn(db: QueryExecutorProvider, column: ColumnDefinition): Promise<void>
  /** A query that gives a row if the table exists. Unlike a failing `select`, it does not spoil a transaction. */
  findTable(name: string): RawBuilder<unknown>
  /** A join that looks up the table's rows for each row before it. */
  joinEach(table: RawBuilder<unknown>, alias: RawBuilder<unknown>, on: RawBuilder<unknown>): RawBuilder<unknown>
  /** A query for a table's rows that have one of these values in a column, which looks each value up. */
  selectEach(table: RawBuilder<unknown>, column: RawBuilder<unknown>, keys: readonly string[]): RawBuilder<unknown>
  /** The table that `exclusively` needs, if it needs one. */
  readonly lockTable?: TableDefinition
  /** Runs work in a transaction that is ready to write: the caller's, or a new one. */
  transact<DB, T>(db: Kysely<DB>, work: Work<DB, T>): Promise<T>
  /** Runs work in a transaction, while no other process has the lock of that name. */
  exclusively<DB, T>(db: Kysely<DB>, lock: string, work: Work<DB, T>): Promise<T>
  /** Locks a row, which it first inserts if need be, and reads its newest version. */
  lockRow<Row>(db: QueryExecutorProvider, table: string, key: ColumnValues, blank: ColumnValues): Promise<Row[]>
  /** Whether the database undid a transaction because of another one, so that a second try may pass. */
  isConflict(error: unknown): boolean
}

/** The driver's code for an error, such as `ER_LOCK_DEADLOCK`. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined
}

export function columnList(columns: readonly string[]): RawBuilder<unknown> {
  return sql.join(columns.map((column) => sql.id(column)))
}

export function tableBody(
  { columns, primaryKey }: TableDefinition,
  types: Readonly<Record<ColumnType, string>>,
): RawBuilder<unknown>[] {
  const spelled = new Map(
    Object.entries(types).flatMap(([type, name]) => [
      [type, `${name} not null`],
      [`${type}?`, name],
    ]),
  )
  const definitions = Object.entries(columns).map(
    ([name, type]) => sql`${sql.id(name)} ${sql.raw(spelled.get(type) ?? type)}`,
  )
  return [...definitions, sql`primary key (${columnList(primaryKey)})`]
}

/** A table and its indexes as separate statements, for the databases that can undo them together. */
export function tableWithIndexes(
  table: TableDefinition,
  types: Readonly<Record<ColumnType, string>>,
): RawBuilder<unknown>[] {
  const name = sql.id(table.name)
  return [
    sql`create table if not exists ${name} (${sql.join(tableBody(table, types))})`,
    ...Object.entries(table.indexes ?? {}).map(
      ([ending, columns]) =>
        sql`create index if not exists ${sql.id(`${table.name}_${ending}`)} on ${name} (${columnList(columns)})`,
    ),
  ]
}

/** `selectEach` for the databases that take a list to the index by themselves. */
export const selectIn: Dialect['selectEach'] = (table, column, keys) =>
  sql`select * from ${table} where ${column} in (${sql.join(keys)})`

/** Joins the caller's transaction, or starts one. */
export function inTransaction<DB, T>(db: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  return db.isTransaction ? work(db) : db.transaction().execute(work)
}

export async function addColumn(
  db: QueryExecutorProvider,
  { table, name, type }: ColumnDefinition,
  types: Readonly<Record<ColumnType, string>>,
): Promise<void> {
  await sql`alter table ${sql.id(table)} add column ${sql.id(name)} ${sql.raw(types[type])}`.execute(db)
}

export function insertRow(table: string, values: ColumnValues): RawBuilder<unknown> {
  return sql`insert into ${sql.id(table)} (${columnList(Object.keys(values))}) values (${sql.join(Object.values(values))})`
}

/** An update that changes nothing, and so only locks. */
export function touch(table: string, key: ColumnValues): RawBuilder<unknown> {
  return sql.join(Object.keys(key).map((column) => sql`${sql.id(column)} = ${sql.id(table, column)}`))
}

/** `lockRow` for the databases that have `on conflict` and `returning`. */
export async function lockByUpsert<Row>(
  db: QueryExecutorProvider,
  table: string,
  key: ColumnValues,
  blank: ColumnValues,
): Promise<Row[]> {
  const { rows } = await sql<Row>`${insertRow(table, { ...key, ...blank })}
    on conflict (${columnList(Object.keys(key))}) do update set ${touch(table, key)} returning *`.execute(db)
  return rows
}
