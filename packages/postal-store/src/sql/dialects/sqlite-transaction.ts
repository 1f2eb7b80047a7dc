import { type Kysely, sql } from 'kysely'
import type { Work } from './dialect.ts'
import { takeWriteLock } from './sqlite-lock.ts'

/** Milliseconds that a driver's own `begin` may wait for another process. It halts this one meanwhile. */
const driverWait = 5000

/** Takes the write lock on this connection, in the transaction that is open there or else in a new one. */
async function writeOn<DB, T>(connection: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  const began = await takeWriteLock((statement) => sql.raw<object>(statement).execute(connection))
  if (!began) return work(connection)
  try {
    const result = await work(connection)
    await sql`commit`.execute(connection)
    return result
  } catch (error) {
    // After some errors SQLite has already rolled back, and the first error is the one to tell.
    await sql`rollback`.execute(connection).catch(() => {})
    throw error
  }
}

function onOneConnection<DB, T>(db: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  return db.connection().execute((connection) => writeOn(connection, work))
}

/** Whether a raw `begin` holds. libsql's driver makes a new stand-in for each caller, and they share its connection. */
async function lendsRealConnections<DB>(db: Kysely<DB>): Promise<boolean> {
  const borrow = (): Promise<unknown> => db.getExecutor().provideConnection(async (connection) => connection)
  const first = await borrow()
  return first === (await borrow())
}

/** A hosted service may refuse a pragma. */
async function pragma<DB>(db: Kysely<DB>, text: string): Promise<Record<string, unknown> | undefined> {
  const result = await sql<Record<string, unknown>>`pragma ${sql.raw(text)}`.execute(db).catch(() => undefined)
  return result?.rows[0]
}

async function throughDriver<DB, T>(db: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  if (Number((await pragma(db, 'busy_timeout'))?.timeout) === 0) await pragma(db, `busy_timeout = ${driverWait}`)
  let working: Promise<T> | undefined
  try {
    return await db.transaction().execute((transaction) => {
      working = work(transaction)
      return working
    })
  } catch (error) {
    // If the work failed, that is the error to tell, rather than one of the rollback.
    await working
    throw error
  }
}

const lastInLine = new Map<unknown, Promise<unknown>>()

/** This process's writers queue here, since a libsql connection that was once refused the write lock cannot commit. */
async function inTurn<T>(database: unknown, write: () => Promise<T>): Promise<T> {
  const turn = Promise.resolve(lastInLine.get(database)).then(write, write)
  lastInLine.set(database, turn)
  try {
    return await turn
  } finally {
    if (lastInLine.get(database) === turn) lastInLine.delete(database)
  }
}

export async function transact<DB, T>(db: Kysely<DB>, work: Work<DB, T>): Promise<T> {
  if (db.isTransaction) return writeOn(db, work)
  if (await lendsRealConnections(db)) return onOneConnection(db, work)
  const file = (await pragma(db, 'database_list'))?.file
  // After its own transaction libsql's driver goes on with a new connection, which in memory is a new, empty database.
  const run = file === '' ? onOneConnection : throughDriver
  return inTurn(file || db.getExecutor().adapter, () => run(db, work))
}
