import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { type Dialect, Kysely, type KyselyConfig, MysqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import { afterAll, describe } from 'vitest'
import { scratchFolder } from './files.ts'
import { describeUnless } from './needs.ts'

export type Engine = 'sqlite' | 'postgres' | 'mariadb'

/** An empty database, which is dropped after the test file. */
export interface ScratchDatabase {
  /** For another process: a file's path, or a `postgres://` or `mysql://` URL. */
  readonly url: string
  /** A new Kysely instance with the driver's default settings, as an application would make it. */
  connect<DB>(options?: Pick<KyselyConfig, 'log'>): Kysely<DB>
}

/** Tests make and drop databases, so they use no server that was not named for that. */
const servers = { postgres: process.env.TEST_POSTGRES_URL ?? '', mariadb: process.env.TEST_MARIADB_URL ?? '' }

const dialects: Record<Engine, (url: string) => Dialect> = {
  sqlite: (url) => new SqliteDialect({ database: new Database(url) }),
  postgres: (url) => new PostgresDialect({ pool: new pg.Pool({ connectionString: url }).on('error', () => {}) }),
  mariadb: (url) => new MysqlDialect({ pool: createPool(url) }),
}

async function onServer(engine: keyof typeof servers, statement: string): Promise<void> {
  const db = new Kysely({ dialect: dialects[engine](servers[engine]) })
  try {
    await sql.raw(statement).execute(db)
  } finally {
    await db.destroy()
  }
}

async function whyAbsent(engine: keyof typeof servers): Promise<string | null> {
  const variable = `TEST_${engine.toUpperCase()}_URL`
  if (!servers[engine]) return `no ${engine} server; set ${variable} to one on which tests may make databases`
  return onServer(engine, 'select 1').then(
    () => null,
    (error: Error) => `the ${engine} server in ${variable} does not answer (${error.message})`,
  )
}

const absent = { sqlite: null, postgres: await whyAbsent('postgres'), mariadb: await whyAbsent('mariadb') }
const cleanUps: (() => Promise<void>)[] = []
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp()
})

async function createOnServer(engine: keyof typeof servers): Promise<string> {
  // Without a URL, a driver would try a local server.
  if (absent[engine]) throw new Error(absent[engine])
  const name = `locative_test_${randomBytes(6).toString('hex')}`
  await onServer(engine, `create database ${name}`)
  cleanUps.push(() => onServer(engine, `drop database ${name}${engine === 'postgres' ? ' with (force)' : ''}`))
  return new URL(name, servers[engine]).href
}

/** Makes an empty database. For a server, call it inside `describeWithDatabase` or `describeEachDatabase`. */
export async function scratchDatabase(engine: Engine): Promise<ScratchDatabase> {
  const url = engine === 'sqlite' ? join(scratchFolder(), 'test.sqlite') : await createOnServer(engine)
  return {
    url,
    connect<DB>(options = {}) {
      const db = new Kysely<DB>({ ...options, dialect: dialects[engine](url) })
      cleanUps.push(() => db.destroy())
      return db
    },
  }
}

/** A suite that needs one kind of database. */
export function describeWithDatabase(engine: Engine, name: string, suite: () => void): void {
  describeUnless(absent[engine], name, suite)
}

/** The same suite on SQLite, PostgreSQL and MariaDB. */
export function describeEachDatabase(name: string, suite: (engine: Engine) => void): void {
  describe(name, () => {
    for (const engine of ['sqlite', 'postgres', 'mariadb'] as const)
      describeWithDatabase(engine, engine, () => suite(engine))
  })
}
