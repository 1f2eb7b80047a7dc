import { LocativeError } from '@locative/core'
import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import type { Dialect } from './dialect.ts'
import { mysql } from './mysql.ts'
import { postgres } from './postgres.ts'
import { sqlite } from './sqlite.ts'

/** Goes by the SQL that Kysely writes, which also recognizes other drivers for the same databases. */
export function dialectOf(db: QueryExecutorProvider): Dialect {
  const signature = sql`${sql.id('a')} ${0}`.compile(db).sql
  const dialect = [sqlite, postgres, mysql].find((candidate) => candidate.signature === signature)
  if (dialect) return dialect
  throw new LocativeError(
    'UNSUPPORTED_DATABASE',
    'This Kysely dialect is not supported. Use SQLite, PostgreSQL, MySQL or MariaDB.',
  )
}

/** Runs work in a transaction, or in the caller's, while no other process runs work under the same lock. */
export function exclusively<DB, T>(db: Kysely<DB>, lock: string, work: (db: Kysely<DB>) => Promise<T>): Promise<T> {
  return dialectOf(db).exclusively(db, lock, work)
}
