import { parentPort, workerData } from 'node:worker_threads'
import { importInstalledCountries } from '@locative/cli'
import { LocativeError } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import { createSqlStore } from '@locative/postal-store/sql'
import { runJob } from './jobs.ts'
import type { Assignment, Report } from './thread.ts'

const { url, timeout, job }: Assignment = workerData
const report = (message: Report): void => parentPort?.postMessage(message)

await importInstalledCountries([import.meta.dirname])
const db = await openDatabase(url, { timeout })
try {
  report({ result: await runJob(createSqlStore(db), job, (line) => report({ line })) })
} catch (error) {
  if (!(error instanceof LocativeError)) throw error
  // An error loses its class on the way between threads.
  report({ refusal: { code: error.code, message: error.message } })
} finally {
  await db.destroy()
}
