import { randomUUID } from 'node:crypto'
import { promisify } from 'node:util'
import { MysqlDialect, type MysqlPool } from 'kysely'
import type { PoolConnection } from 'mysql2'
import { missing } from './driver.ts'
import { type Line, onlyConnectionOf, rowsOf, type Server, socketOf } from './server.ts'

/** Too many connections: in all, of one account, and for an account's own limit. */
const tooManyConnections = [1040, 1203, 1226]
/** The server is shutting down, has killed the connection (MariaDB), or has closed it for being idle (MySQL). */
const endedByServer = [1053, 1927, 4031]
/** The states in which a session waits for its client, as MariaDB and MySQL name them. */
const waitingForClient = ['Writing to net', 'Reading from net', 'Sending to client', 'Receiving from client']

const numberOf = (error: unknown): number => (error instanceof Error && 'errno' in error ? Number(error.errno) : 0)

async function lineOf(connection: PoolConnection): Promise<Line> {
  // The error also reaches the query. The pool listens only to the first, and a second would end the process.
  connection.on('error', () => {})
  const pool: MysqlPool = { getConnection: (give) => give(null, connection), end: (done) => done(null) }
  return {
    connection: await onlyConnectionOf(new MysqlDialect({ pool })),
    socket: socketOf(connection),
    number: connection.threadId,
    release: () => connection.release(),
    discard: () => connection.destroy(),
  }
}

export async function mysqlServer(url: string, timeout: number): Promise<Server> {
  const { default: driver } = await import('mysql2').catch(missing('mysql2'))
  const uri = url.replace(/^mariadb:/i, 'mysql:')
  const limit = /[?&]connectTimeout=/.test(uri) ? {} : { connectTimeout: timeout }
  return {
    openPool() {
      const pool = driver.createPool({ uri, ...limit })
      const getConnection = promisify(pool.getConnection.bind(pool))
      const lines = new WeakMap<PoolConnection, Line>()
      return {
        dialect: new MysqlDialect({ pool }),
        async take() {
          const connection = await getConnection()
          const line = lines.get(connection) ?? (await lineOf(connection))
          lines.set(connection, line)
          return line
        },
        // A connection that fails to say goodbye is closed all the same.
        end: () => new Promise((resolve) => pool.end(() => resolve())),
      }
    },
    // A restarted server gives out the same ids again. A named lock belongs to one session, and ends with it.
    async nameSession(line) {
      const name = `locative session ${randomUUID()}`
      const taken = await rowsOf(line, 'select get_lock(?, 0) from dual where connection_id() = ?', [name, line.number])
      return taken.length > 0 ? name : undefined
    },
    async isWorking(asker, session) {
      const whose = session ? 'id = is_used_lock(?)' : 'id <> connection_id() and db = database()'
      const working = `select 1 from information_schema.processlist
        where command <> 'Sleep' and coalesce(state, '') not in (?) and ${whose}`
      return (await rowsOf(asker, working, [waitingForClient, session])).length > 0
    },
    async endSession(asker, session) {
      const [holder] = await rowsOf<{ id: unknown }>(asker, 'select is_used_lock(?) as id', [session])
      if (holder?.id) await rowsOf(asker, 'kill ?', [Number(holder.id)])
    },
    isFatal: (error) => (error instanceof Error && 'fatal' in error) || endedByServer.includes(numberOf(error)),
    isFull: (error) => tooManyConnections.includes(numberOf(error)),
  }
}
