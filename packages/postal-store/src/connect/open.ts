import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { LocativeError } from '@locative/core'
import { type Dialect, Kysely, sql } from 'kysely'
import { missing, reasonOf } from './driver.ts'
import { mysqlServer } from './mysql.ts'
import { postgresServer } from './postgres.ts'
import { WaitingSqliteDialect } from './sqlite-dialect.ts'
import { keepingStatements } from './statements.ts'
import { watchedDialect } from './watched-dialect.ts'

/** Options of `openDatabase`. */
export interface OpenDatabaseOptions {
  /** `false` refuses an SQLite file that does not exist, rather than creating it. */
  create?: boolean | undefined
  /**
   * After how many milliseconds without a sign of life from a server a query fails. The default is 30,000. A statement
   * that the server is still working on, or that waits for a lock, may take any time.
   */
  timeout?: number | undefined
}

const defaultTimeout = 30_000
/** About 24 days, which is the most that a timer takes. */
const longestTimeout = 2 ** 31 - 1

function checkTimeout(timeout: number): number {
  if (typeof timeout === 'number' && timeout > 0) return Math.min(timeout, longestTimeout)
  throw new LocativeError('INVALID_LIMIT', 'The timeout must be a number of milliseconds, more than 0.')
}

async function sqlite(path: string, create: boolean): Promise<Dialect> {
  const { default: Database } = await import('better-sqlite3').catch(missing('better-sqlite3'))
  if (create) await mkdir(dirname(path), { recursive: true })
  const database = new Database(path, { fileMustExist: !create })
  // With a write-ahead log, readers go on while a country is loaded. The setting is stored, so only new files get it.
  if (database.pragma('page_count', { simple: true }) === 0) database.pragma('journal_mode = wal')
  return new WaitingSqliteDialect({ database: keepingStatements(database) })
}

async function dialectFor(url: string, create: boolean, timeout: number): Promise<Dialect> {
  const scheme = /^([a-z\d+]{2,}):\/\//i.exec(url)?.[1]?.toLowerCase()
  if (scheme === 'postgres' || scheme === 'postgresql')
    return watchedDialect(await postgresServer(url, timeout), timeout)
  if (scheme === 'mysql' || scheme === 'mariadb') return watchedDialect(await mysqlServer(url, timeout), timeout)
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
  { create = true, timeout = defaultTimeout }: OpenDatabaseOptions = {},
): Promise<Kysely<DB>> {
  let db: Kysely<DB> | undefined
  try {
    db = new Kysely<DB>({ dialect: await dialectFor(url, create, checkTimeout(timeout)) })
    await sql`select 1`.execute(db)
    return db
  } catch (error) {
    await db?.destroy()
    if (error instanceof LocativeError && error.code !== 'DATABASE_UNREACHABLE') throw error
    // The driver's error is not passed on as a cause, since it may quote the password.
    const shown = url.replace(/\/\/.*@/, '//').replace(/\?.*/, '')
    const reason = reasonOf(error instanceof LocativeError ? error.cause : error)
    throw new LocativeError('DATABASE_UNREACHABLE', `Cannot open ${shown}: ${reason}`)
  }
}
