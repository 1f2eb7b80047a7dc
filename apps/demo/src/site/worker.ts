import { parentPort } from 'node:worker_threads'
import { importInstalledCountries } from '@locative/cli'
import { LocativeError } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import type { Database } from './schema.ts'
import { type Assignment, type Report, type Task, throttled } from './thread.ts'

const report = (message: Report<unknown>): void => parentPort?.postMessage(message)

async function carryOut({ url, timeout, module, name, job }: Assignment): Promise<unknown> {
  const run: Task<unknown, unknown>['run'] = (await import(module))[name]
  const say = throttled((line, done) => report({ line, done }))
  const db: Database = await openDatabase(url, { timeout })
  try {
    return await run(db, job, say)
  } finally {
    await db.destroy()
  }
}

await importInstalledCountries([import.meta.dirname])
parentPort?.on('message', async (assignment: Assignment) => {
  try {
    report({ result: await carryOut(assignment) })
  } catch (error) {
    // Any other error ends the thread.
    if (!(error instanceof LocativeError)) throw error
    // An error loses its class on the way between threads.
    report({ refusal: { code: error.code, message: error.message } })
  }
})
