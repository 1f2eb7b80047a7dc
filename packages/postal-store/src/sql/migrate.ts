import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import { dialectOf, exclusively } from './dialects/detect.ts'
import type { ColumnDefinition, TableDefinition } from './table.ts'

/** One step of a schema. Once released it never changes. */
export interface Migration {
  /** Unique in the database, so start it with its package's name. */
  readonly name: string
  readonly tables?: readonly TableDefinition[]
  /** Columns to add to the tables of earlier migrations. */
  readonly columns?: readonly ColumnDefinition[]
  /** Anything else, last. MySQL cannot undo a schema change, so it must be safe to repeat. */
  readonly run?: (db: QueryExecutorProvider) => Promise<void>
}

const bookkeeping: TableDefinition = {
  name: 'locative_migrations',
  columns: { name: 'key', applied: 'text' },
  primaryKey: ['name'],
}

async function createTables(db: QueryExecutorProvider, tables: readonly TableDefinition[]): Promise<void> {
  for (const statement of tables.flatMap(dialectOf(db).createTable)) await statement.execute(db)
}

/** Whether a table exists. Unlike a failing `select`, the question does not spoil a transaction. */
export async function hasTable(db: QueryExecutorProvider, name: string): Promise<boolean> {
  const { rows } = await dialectOf(db).findTable(name).execute(db)
  return rows.length > 0
}

async function dueOf(db: QueryExecutorProvider, migrations: readonly Migration[]): Promise<readonly Migration[]> {
  if (!(await hasTable(db, bookkeeping.name))) return migrations
  const { rows } = await sql<{ name: string }>`select name from locative_migrations`.execute(db)
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name))
}

async function apply(db: QueryExecutorProvider, { name, tables = [], columns = [], run }: Migration): Promise<void> {
  await createTables(db, tables)
  for (const column of columns) await dialectOf(db).addColumn(db, column)
  await run?.(db)
  await sql`insert into locative_migrations (name, applied) values (${name}, ${new Date().toISOString()})`.execute(db)
}

/**
 * Applies the migrations that the database lacks, in order. Several processes may call it at once.
 * When none is due it only reads, and waits for nobody.
 *
 * @example
 * ```ts
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { applyMigrations } from '@locative/postal-store/sql'
 *
 * await applyMigrations(await openDatabase('app.sqlite'), [
 *   { name: 'shop-1', tables: [{ name: 'shop', columns: { id: 'key', name: 'text' }, primaryKey: ['id'] }] },
 *   { name: 'shop-2', columns: [{ table: 'shop', name: 'phone', type: 'text' }] },
 * ])
 * ```
 */
export async function applyMigrations<DB>(database: Kysely<DB>, migrations: readonly Migration[]): Promise<void> {
  const db = database.withoutPlugins()
  const { lockTable } = dialectOf(db)
  const all = lockTable ? [{ name: 'locks-1', tables: [lockTable] }, ...migrations] : migrations
  if ((await dueOf(db, all)).length === 0) return
  await exclusively(db, bookkeeping.name, async (locked) => {
    await createTables(locked, [bookkeeping])
    // Another process may have applied some while this one waited.
    for (const migration of await dueOf(locked, all)) await apply(locked, migration)
  })
}
