import type { SqliteDatabase, SqliteStatement } from 'kysely'

/** The part of better-sqlite3 that is used here. A statement is `busy` while its rows are being streamed. */
interface Driver extends SqliteDatabase {
  prepare(sql: string): SqliteStatement & { readonly busy: boolean }
}

const mostKept = 100

/** Some pragmas act when they are prepared, so only plain reads and inserts are kept. */
const reusable = /^\s*(select|insert)\b/i

/** Kysely prepares every statement anew, which is a fifth of the time of a bulk insert. This keeps the recent ones. */
export function keepingStatements(database: Driver): SqliteDatabase {
  const kept = new Map<string, ReturnType<Driver['prepare']>>()
  return {
    close: () => database.close(),
    prepare(sql) {
      if (!reusable.test(sql)) return database.prepare(sql)
      const known = kept.get(sql)
      if (known && !known.busy) return known
      if (kept.size >= mostKept) kept.clear()
      const statement = database.prepare(sql)
      kept.set(sql, statement)
      return statement
    },
  }
}
