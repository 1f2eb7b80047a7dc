import { Socket } from 'node:net'
import { CompiledQuery, type DatabaseConnection, type Dialect } from 'kysely'

/** A connection that is taken from a pool. The same connection is always the same `Line`. */
export interface Line {
  readonly connection: DatabaseConnection
  readonly socket: Socket | undefined
  /** The number that the other end gave this connection. A pooler such as PgBouncer gives numbers of its own. */
  readonly number: unknown
  /** Puts it back in the pool. */
  release(): void
  /** Closes it, and frees its place in the pool. */
  discard(): void
}

interface Pool {
  /** Kysely's own dialect for this pool. */
  readonly dialect: Dialect
  take(): Promise<Line>
  end(): Promise<void>
}

/** What differs between the database servers, when a connection is lost. */
export interface Server {
  openPool(): Pool
  /** Names a connection's session on the server, in a way that fits no later one. Behind a pooler there is no name. */
  nameSession(line: Line): Promise<string | undefined>
  /** Whether the session runs a statement or waits for a lock. Without a name, whether any other session does. */
  isWorking(asker: Line, session: string | undefined): Promise<boolean>
  /** Ends a session if it is still there, which undoes its transaction and frees its locks. */
  endSession(asker: Line, session: string): Promise<void>
  /** Whether the connection does not outlive this error. */
  isFatal(error: unknown): boolean
  /** Whether the server refused a connection because it has too many. */
  isFull(error: unknown): boolean
}

export async function rowsOf<Row>({ connection }: Line, text: string, values: unknown[] = []): Promise<Row[]> {
  return (await connection.executeQuery<Row>(CompiledQuery.raw(text, values))).rows
}

/** Kysely does not tell which of the driver's connections it has wrapped, so it gets a pool of just one to wrap. */
export async function onlyConnectionOf(dialect: Dialect): Promise<DatabaseConnection> {
  const driver = dialect.createDriver()
  await driver.init()
  return driver.acquireConnection()
}

/** Both drivers keep their socket as `stream`. */
export function socketOf(holder: object): Socket | undefined {
  return 'stream' in holder && holder.stream instanceof Socket ? holder.stream : undefined
}
