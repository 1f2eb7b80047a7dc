import type { Line, Server } from './server.ts'
import { unlessSilent } from './silence.ts'

/** Looks after the server's side of connections that do not answer. */
export interface Sessions {
  /** Asks on a connection of its own whether a session is still at work. A server too full to be asked is believed to be. */
  isWorking(session: string | undefined): Promise<boolean>
  /** Gives up a session. The server may not know that its client is gone, and would keep its locks for hours. */
  abandon(session: string | undefined): void
  /** Ends the abandoned sessions by way of a connection that works. */
  endAbandoned(asker: Line): Promise<void>
  /** Ends them on a connection of its own, if the server can be reached. */
  endAbandonedNow(): void
  /** Waits for `endAbandonedNow`. */
  settled(): Promise<void>
}

export function watchSessions(server: Server, timeout: number): Sessions {
  const abandoned = new Set<string>()
  let ending: Promise<void> = Promise.resolve()

  async function endAbandoned(asker: Line): Promise<void> {
    for (const session of abandoned) {
      await server.endSession(asker, session).catch((error: unknown) => {
        // A refusal, such as for a session that has just ended, would be the same the next time.
        if (server.isFatal(error) || asker.socket?.destroyed) throw error
      })
      abandoned.delete(session)
    }
  }

  /** The pool's own connections may all be busy, or silent. */
  async function onOwnConnection<T>(work: (line: Line) => Promise<T>): Promise<T> {
    const pool = server.openPool()
    let line: Line | undefined
    try {
      line = await pool.take()
      return await unlessSilent(work(line), timeout, { heard: () => 0 })
    } finally {
      line?.release()
      // This waits for no answer, since there may be none.
      void pool.end()
      line?.socket?.destroySoon()
    }
  }

  return {
    isWorking: (session) =>
      onOwnConnection(async (asker) => {
        // The session may be waiting for a lock that an abandoned one holds.
        await endAbandoned(asker)
        return server.isWorking(asker, session)
      }).catch(server.isFull),
    abandon(session) {
      if (session) abandoned.add(session)
    },
    endAbandoned,
    endAbandonedNow() {
      if (abandoned.size > 0) ending = Promise.allSettled([ending, onOwnConnection(endAbandoned)]).then(() => {})
    },
    settled: () => ending,
  }
}
