import { Worker } from 'node:worker_threads'
import { LocativeError } from '@locative/core'
import type { Database } from './schema.ts'
import type { Site } from './site.ts'

/** Tells the admin how work is going. With `done`, from 0 to 1, the line is a meter that the next line replaces. */
export type Say = (line: string, done?: number) => void

/** Heavy work. A thread finds it as the export of its function's name in the module at `url`. Job and result are plain data. */
export interface Task<Job, Result> {
  url: string
  run(db: Database, job: Job, say: Say): Promise<Result>
}

type Connection = Pick<Site, 'url' | 'timeout'>

export interface Assignment extends Connection {
  module: string
  name: string
  job: unknown
}

export type Report<Result> =
  { line: string; done: number | undefined } | { result: Result } | { refusal: { code: string; message: string } }

/** No second connection can reach a database in memory. */
export const isInMemory = ({ url }: Connection): boolean => url.endsWith(':memory:')

/** A new thread takes seconds to load the countries and towns, so the last one waits this many milliseconds for more work. */
const idleFor = 30_000
let idle: { worker: Worker; timer: NodeJS.Timeout } | undefined

function takeWorker(): Worker {
  const worker = idle?.worker ?? new Worker(new URL('./worker.js', import.meta.url))
  clearTimeout(idle?.timer)
  idle = undefined
  worker.removeAllListeners('error').ref()
  return worker
}

function release(worker: Worker): void {
  for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event)
  worker.unref()
  const end = (): void => {
    if (idle?.worker === worker) idle = undefined
    void worker.terminate()
  }
  worker.on('error', end)
  if (idle) end()
  else idle = { worker, timer: setTimeout(end, idleFor).unref() }
}

export function startThread<Job, Result>(
  { url, timeout }: Connection,
  task: Task<Job, Result>,
  job: Job,
  say: Say,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const worker = takeWorker()
    worker.on('message', (report: Report<Result>) => {
      if ('line' in report) return say(report.line, report.done)
      release(worker)
      if ('result' in report) resolve(report.result)
      else reject(new LocativeError(report.refusal.code, report.refusal.message))
    })
    worker.on('error', reject)
    worker.on('exit', (code) => reject(new Error(`The import's thread ended with code ${code}.`)))
    worker.postMessage({ url, timeout, module: task.url, name: task.run.name, job } satisfies Assignment)
  })
}

/** Runs a task in a thread with its own connection, so that the site goes on answering. */
export function inThread<Job, Result>(site: Site, task: Task<Job, Result>, job: Job, say: Say): Promise<Result> {
  return isInMemory(site) ? task.run(site.db, job, say) : startThread(site, task, job, say)
}

/** The same for a task that writes in one long transaction. On SQLite, the site's other writers queue behind it. */
export function writeInThread<Job, Result>(site: Site, task: Task<Job, Result>, job: Job, say: Say): Promise<Result> {
  const writing = site.writable.then(() => inThread(site, task, job, say))
  const isSqlite = !/^(postgres|postgresql|mysql|mariadb):/i.test(site.url)
  if (isSqlite) site.writable = Promise.allSettled([writing])
  return writing
}

/** Passes on a meter's first reading, and then two a second at most. */
export function throttled(say: Say): Say {
  let last = Number.NEGATIVE_INFINITY
  return (line, done) => {
    if (done !== undefined && performance.now() - last < 500) return
    last = done === undefined ? Number.NEGATIVE_INFINITY : performance.now()
    say(line, done)
  }
}
