import type { Handler } from 'hono'
import { sql } from 'kysely'
import type { Site } from './site.ts'

/** Asks the database each time, and needs neither the settings nor a session. */
export function health(site: Site): Handler {
  return async (c) => {
    c.header('cache-control', 'no-store')
    try {
      await sql`select revision from demo_revision`.execute(site.db)
      return c.json({ status: 'ok', database: 'up' })
    } catch {
      return c.json({ status: 'unavailable', database: 'down' }, 503)
    }
  }
}
