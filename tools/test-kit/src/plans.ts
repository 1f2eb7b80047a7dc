import { type Kysely, sql } from 'kysely'
import type { Engine } from './databases.ts'

const counters = {
  postgres: sql<{ count: unknown }>`select sum(pg_stat_get_xact_tuples_returned(oid)) as count from pg_class
    where relnamespace = 'public'::regnamespace`,
  mariadb: sql<{ count: unknown }>`select variable_value as count from information_schema.session_status
    where variable_name = 'ROWS_READ'`,
}

/** How many rows a server goes through for some work, by its own count. Unlike a time, it is the same on any machine. */
export function rowsRead<DB>(
  engine: Exclude<Engine, 'sqlite'>,
  db: Kysely<DB>,
  work: (transaction: Kysely<DB>) => Promise<unknown>,
): Promise<number> {
  return db.transaction().execute(async (transaction) => {
    const count = async (): Promise<number> => Number((await counters[engine].execute(transaction)).rows[0]?.count)
    // Parallel workers keep counts of their own.
    if (engine === 'postgres') await sql`set local max_parallel_workers_per_gather = 0`.execute(transaction)
    const before = await count()
    await work(transaction)
    return (await count()) - before
  })
}
