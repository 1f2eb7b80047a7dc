import type { Socket } from 'node:net'
import { LocativeError } from '@locative/core'
import type { CompiledQuery, DatabaseConnection, Dialect, QueryResult } from 'kysely'
import { reasonOf } from './driver.ts'
import type { Line, Server } from './server.ts'
import { watchSessions } from './sessions.ts'
import { Silence, unlessSilent } from './silence.ts'

/** What is known of one connection. */
interface Watch {
  /** How many connections had been lost when it was made. */
  readonly lossesBefore: number
  session?: string | undefined
  /** Once it is lost, every statement fails with this, so that a rollback's error does not hide the first. */
  loss?: LocativeError
}

function unreachable(what: string, cause: unknown): LocativeError {
  return new LocativeError('DATABASE_UNREACHABLE', `${what}: ${reasonOf(cause)}`, { cause })
}

/** Passes every wait for the server through `guard`. Kysely's transactions need the connection to stay the same object. */
function guardStatements(connection: DatabaseConnection, guard: <T>(ask: () => Promise<T>) => Promise<T>): void {
  const execute = connection.executeQuery.bind(connection)
  const stream = connection.streamQuery.bind(connection)
  connection.executeQuery = (query) => guard(() => execute(query))
  connection.streamQuery = <R>(query: CompiledQuery, size?: number): AsyncIterableIterator<QueryResult<R>> => {
    const chunks = stream<R>(query, size)
    const next = chunks.next.bind(chunks)
    return Object.assign(chunks, { next: () => guard(next) })
  }
}

/** Kysely's dialect for a server, in which a connection that is cut or goes silent fails its query, and no later one. */
export function watchedDialect(server: Server, timeout: number): Dialect {
  const pool = server.openPool()
  const sessions = watchSessions(server, timeout)
  const watches = new WeakMap<Line, Watch>()
  const sockets = new Set<Socket>()
  let losses = 0
  let signsOfLife = 0

  function lose(line: Line, watch: Watch, cause: unknown): LocativeError {
    const loss = unreachable('The connection to the database was lost', cause)
    watch.loss = loss
    losses++
    line.socket?.destroy()
    sessions.abandon(watch.session)
    sessions.endAbandonedNow()
    return loss
  }

  async function guard<T>(line: Line, watch: Watch, ask: () => Promise<T>): Promise<T> {
    if (watch.loss) throw watch.loss
    const heard = (): number => line.socket?.bytesRead ?? 0
    const enquire = async (): Promise<boolean> => {
      const isWorking = await sessions.isWorking(watch.session)
      if (isWorking) signsOfLife++
      return isWorking
    }
    try {
      const result = await unlessSilent(ask(), timeout, { heard, enquire })
      signsOfLife++
      return result
    } catch (error) {
      const isLost = error instanceof Silence || server.isFatal(error) || line.socket?.readable === false
      throw isLost ? (watch.loss ?? lose(line, watch, error)) : error
    }
  }

  async function startWatching(line: Line): Promise<void> {
    const watch: Watch = { lossesBefore: losses }
    const { socket } = line
    watches.set(line, watch)
    if (socket) sockets.add(socket.once('close', () => sockets.delete(socket)))
    guardStatements(line.connection, (ask) => guard(line, watch, ask))
    // A server that only speaks the protocol may not list its sessions.
    watch.session = await server.nameSession(line).catch(() => undefined)
    await sessions.endAbandoned(line).catch(() => {})
  }

  /** A wait for a free connection lasts as long as those in use show life. */
  async function take(): Promise<Line> {
    const taking = pool.take()
    try {
      return await unlessSilent(taking, timeout, { heard: () => signsOfLife })
    } catch (error) {
      taking.then((late) => (late.socket?.destroyed ? late.discard() : late.release())).catch(() => {})
      throw unreachable('Cannot get a connection to the database', error)
    }
  }

  async function acquireConnection(): Promise<DatabaseConnection> {
    for (;;) {
      const line = await take()
      const watch = watches.get(line)
      if (!watch) await startWatching(line)
      if (!watch || watch.lossesBefore === losses) return line.connection
      // What took one connection has probably taken all that were open then, and each would cost a query to find out.
      line.discard()
      line.socket?.destroySoon()
      sessions.abandon(watch.session)
    }
  }

  async function destroy(): Promise<void> {
    await Promise.all([pool.end(), sessions.settled()])
    // A silent server never answers a goodbye, and its socket would keep the process alive.
    for (const socket of sockets) socket.destroySoon()
  }

  const { dialect } = pool
  return {
    createAdapter: () => dialect.createAdapter(),
    createDriver: () => Object.assign(dialect.createDriver(), { acquireConnection, destroy }),
    createIntrospector: (db) => dialect.createIntrospector(db),
    createQueryCompiler: () => dialect.createQueryCompiler(),
  }
}
