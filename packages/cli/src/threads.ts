import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'

/** In bytes. A smaller file is done before a second thread has loaded its countries. */
const smallestShared = 500_000

/** Whether to share the work on these files with a second thread. `LOCATIVE_THREADS` overrules it, with 1 or 2. */
export function isWorthAThread(files: readonly string[]): boolean {
  const stated = Number(process.env.LOCATIVE_THREADS)
  if (stated > 0) return stated > 1
  const size = files.reduce((sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0), 0)
  return size >= smallestShared && availableParallelism() > 1
}

/** Runs a module in a thread of its own, with `data` as its `workerData`. */
export function startThread(module: URL, data: unknown): Worker {
  // Flags such as --input-type are about how this thread was started, and a worker refuses them.
  return new Worker(module, { workerData: data, execArgv: [] })
}
