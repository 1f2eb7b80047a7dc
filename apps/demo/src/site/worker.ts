import { parentPort, workerData } from 'node:worker_threads'
import { importInstalledCountries } from '@locative/cli'
import { LocativeError } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import type { Database } from './schema.ts'
import { type Assignment, type Report, type Task, throttled } from './thread.ts'

const { url, timeout, module, name, job }: Assignment = workerData
const report = (message: Report<unknown>): void => parentPort?.postMessage(message)
const say = throttled((line, done) => report({ line, done }))

await importInstalledCountries([import.meta.dirname])
const run: Task<unknown, unknown>['run'] = (await import(module))[name]
const db: Database = await openDatabase(url, { timeout })
try {
  report({ result: await run(db, job, say) })
} catch (error) {
  if (!(error instanceof LocativeError)) throw error
  // An error loses its class on the way between threads.
  report({ refusal: { code: error.code, message: error.message } })
} finally {
  await db.destroy()
}
