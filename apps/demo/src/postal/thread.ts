import { Worker } from 'node:worker_threads'
import { LocativeError } from '@locative/core'
import type { ReadDatasets } from '../site/postal-mirror.ts'
import type { Site } from '../site/site.ts'
import { type Job, type PlannedCountry, runJob, type Say } from './jobs.ts'

export interface Assignment extends Pick<Site, 'url' | 'timeout'> {
  job: Job
}

type Connection = Pick<Site, 'url' | 'timeout' | 'storedPostal'>

export type Report = { line: string } | { result: PlannedCountry[] } | { refusal: { code: string; message: string } }

/** Runs a job in a thread with its own connection, so that the site goes on answering. */
export function inThread({ url, timeout, storedPostal }: Connection, job: Job, say: Say): Promise<PlannedCountry[]> {
  // No second connection can reach a database in memory.
  if (url.endsWith(':memory:')) return runJob(storedPostal, job, say)
  return new Promise((resolve, reject) => {
    const workerData: Assignment = { url, timeout, job }
    const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData })
    worker.on('message', (report: Report) => {
      if ('line' in report) say(report.line)
      else if ('result' in report) resolve(report.result)
      else reject(new LocativeError(report.refusal.code, report.refusal.message))
    })
    worker.on('error', reject)
    worker.on('exit', (code) => reject(new Error(`The import's thread ended with code ${code}.`)))
  })
}

/** Reads stored countries for the copy in memory. The first time nobody is waiting yet, so it needs no thread. */
export function datasetReader(connection: Connection): ReadDatasets {
  let isFirst = true
  return async (countries) => {
    const job: Job = { kind: 'copy', countries }
    const reading = isFirst ? runJob(connection.storedPostal, job, () => {}) : inThread(connection, job, () => {})
    isFirst = false
    return (await reading).map(({ dataset }) => dataset)
  }
}
