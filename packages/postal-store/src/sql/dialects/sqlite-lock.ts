import { setTimeout } from 'node:timers/promises'

type Run = (statement: string) => Promise<{ rows: { timeout?: unknown }[] }>

const longestWait = 10 * 60_000
/** SQLite's own wait blocks the process, and with it a lock holder in the same process. So it waits in short turns. */
const turn = 10
const longestPause = 100

/** It stays the driver's error, with the code that callers retry on. */
function withCure(error: Error): Error {
  error.message +=
    ': this transaction read before it wrote, and another connection has written since. ' +
    'Run it again, or open the database with openDatabase, whose transactions wait their turn.'
  return error
}

/** Some hosted SQLite services refuse this setting, and then wait in their own way. */
async function withShortTurns<T>(run: Run, work: () => Promise<T>): Promise<T> {
  const setting = await run('pragma busy_timeout').catch(() => undefined)
  const usual = Number(setting?.rows[0]?.timeout)
  if (Number.isNaN(usual)) return work()
  await run(`pragma busy_timeout = ${turn}`)
  try {
    return await work()
  } finally {
    await run(`pragma busy_timeout = ${usual}`)
  }
}

async function keepTrying(run: Run): Promise<boolean> {
  const deadline = Date.now() + longestWait
  let instantRefusals = 0
  for (let tries = 1; ; tries++) {
    const asked = performance.now()
    try {
      await run('begin immediate')
      return true
    } catch (error) {
      // The statement takes the lock first, and only then finds that a transaction is open, which keeps the lock.
      if (/within a transaction/.test(String(error))) return false
      if (!(error instanceof Error) || !/database is locked/.test(error.message) || Date.now() > deadline) throw error
      // SQLite refuses without waiting when that cannot help: the open transaction has read, and may not write now.
      instantRefusals = performance.now() - asked < turn / 2 ? instantRefusals + 1 : 0
      if (instantRefusals === 20) throw withCure(error)
    }
    await setTimeout(Math.random() * Math.min(tries, longestPause))
  }
}

/** Waits for the database's one write lock. It gives `true` if it began a transaction, and `false` if one was open. */
export function takeWriteLock(run: Run): Promise<boolean> {
  return withShortTurns(run, () => keepTrying(run))
}
