import { PostgresDialect } from 'kysely'
import type { PoolClient } from 'pg'
import { codeOf } from '../sql/dialects/dialect.ts'
import { missing } from './driver.ts'
import { type Line, onlyConnectionOf, rowsOf, type Server, socketOf } from './server.ts'

/** A process id is used again, but not with the same starting time. */
const sessionName = "pid || ' ' || extract(epoch from backend_start)"
const tooManyConnections = '53300'
/** The server is shutting down, or has ended the session. Unlike an error's severity, its code is never translated. */
const endedByServer = /^(57P0|25P0[34])/

async function lineOf(client: PoolClient): Promise<Line> {
  const pool = { connect: async () => client, end: async () => {} }
  return {
    connection: await onlyConnectionOf(new PostgresDialect({ pool })),
    socket: socketOf(client.connection),
    number: 'processID' in client ? client.processID : null,
    release: () => client.release(),
    discard: () => client.release(true),
  }
}

export async function postgresServer(url: string, timeout: number): Promise<Server> {
  const { default: pg } = await import('pg').catch(missing('pg'))

  // Given to the pool, the limit would also end a wait for a free connection.
  class Client extends pg.Client {
    constructor() {
      super({ connectionString: url, connectionTimeoutMillis: timeout })
      // The error also reaches the query. Unheard, it would end the process.
      this.on('error', () => {})
    }
  }

  return {
    openPool() {
      // The pool replaces an idle connection that broke, and then tells of it.
      const pool = new pg.Pool({ Client }).on('error', () => {})
      const lines = new WeakMap<PoolClient, Line>()
      return {
        dialect: new PostgresDialect({ pool }),
        async take() {
          const client = await pool.connect()
          const line = lines.get(client) ?? (await lineOf(client))
          lines.set(client, line)
          return line
        },
        end: () => pool.end(),
      }
    },
    async nameSession(line) {
      const own = `select ${sessionName} as name from pg_stat_get_activity(pg_backend_pid()) where pid = $1`
      return (await rowsOf<{ name: string }>(line, own, [line.number]))[0]?.name
    },
    async isWorking(asker, session) {
      const working = `select 1 from pg_stat_activity
        where datname = current_database() and usename = session_user and pid <> pg_backend_pid()
        and state not like 'idle%' and wait_event_type is distinct from 'Client'
        and ($1::text is null or ${sessionName} = $1)`
      return (await rowsOf(asker, working, [session ?? null])).length > 0
    },
    async endSession(asker, session) {
      await rowsOf(asker, `select pg_terminate_backend(pid) from pg_stat_activity where ${sessionName} = $1`, [session])
    },
    isFatal: (error) => endedByServer.test(String(codeOf(error))),
    isFull: (error) => codeOf(error) === tooManyConnections,
  }
}
