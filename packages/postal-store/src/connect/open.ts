import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { LocativeError } from '@locative/core'
import { type Dialect, Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely'
import { WaitingSqliteDialect } from './sqlite-dialect.ts'
import { keepingStatements } from './statements.ts'

/** Options of `openDatabase`. */
export interface OpenDatabaseOptions {
  /** `false` refuses an SQLite file that does not exist, rather than creating it. */
  create?: boolean | undefined
}

function missing(driver: string): (cause: unknown) => never {
  return (cause) => {
    throw new LocativeError('DRIVER_NOT_INSTALLED', `This database needs its driver. Run: npm install ${driver}`, {
      cause,
    })
  }
}

async function postgres(url: string): Promise<Dialect> {
  const { default: pg } = await import('pg').catch(missing('pg'))
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 30_000 })
  // The pool replaces an idle connection that broke. Unheard, its error would end the process.
  return new PostgresDialect({ pool: pool.on('error', () => {}) })
}

async function mysql(url: string): Promise<Dialect> {
  const { default: driver } = await import('mysql2').catch(missing('mysql2'))
  return new MysqlDialect({ pool: driver.createPool(url.replace(/^mariadb:/i, 'mysql:')) })
}

async function sqlite(path: string, create: boolean): Promise<Dialect> {
  const { default: Database } = await import('better-sqlite3').catch(missing('better-sqlite3'))
  if (create) await mkdir(dirname(path), { recursive: true })
  const database = new Database(path, { fileMustExist: !create })
  // With a write-ahead log, readers go on while a country is loaded. The setting is stored, so only new files get it.
  if (database.pragma('page_count', { simple: true }) === 0) database.pragma('journal_mode = wal')
  return new WaitingSqliteDialect({ database: keepingStatements(database) })
}

function dialectFor(url: string, create: boolean): Promise<Dialect> {
  const scheme = /^([a-z\d+]{2,}):\/\//i.exec(url)?.[1]?.toLowerCase()
  if (scheme === 'postgres' || scheme === 'postgresql') return postgres(url)
  if (scheme === 'mysql' || scheme === 'mariadb') return mysql(url)
  if (url && (!scheme || scheme === 'sqlite' || scheme === 'file'))
    return sqlite(url.replace(/^(sqlite|file):(\/\/)?/i, ''), create)
  throw new LocativeError(
    'UNSUPPORTED_DATABASE',
    `"${scheme ?? ''}" is no database. Give an SQLite file's path, or a postgres:// or mysql:// URL.`,
  )
}

/**
 * Connects to an SQLite file, or to a `postgres://` or `mysql://` URL. Call `destroy()` on the result when done.
 *
 * @example
 * ```ts
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { createSqlStore } from '@locative/postal-store/sql'
 *
 * const db = await openDatabase('data/app.sqlite')
 * await createSqlStore(db).migrate()
 * await db.destroy()
 * ```
 */
export async function openDatabase<DB = unknown>(
  url: string,
  { create = true }: OpenDatabaseOptions = {},
): Promise<Kysely<DB>> {
  let db: Kysely<DB> | undefined
  try {
    db = new Kysely<DB>({ dialect: await dialectFor(url, create) })
    await sql`select 1`.execute(db)
    return db
  } catch (error) {
    await db?.destroy()
    if (error instanceof LocativeError) throw error
    // The driver's error is not passed on as a cause, since it may quote the password.
    const shown = url.replace(/\/\/.*@/, '//').replace(/\?.*/, '')
    const reason = error instanceof AggregateError ? error.errors[0] : error
    throw new LocativeError(
      'DATABASE_UNREACHABLE',
      `Cannot open ${shown}: ${reason instanceof Error ? reason.message : reason}`,
    )
  }
}
