import { parentPort, workerData } from 'node:worker_threads'
import { LocativeError } from '@locative/core'
import { streamPostalDatasets } from '@locative/postal-store/import'
import { findCountries } from '../data.ts'
import { bundledReference } from '../reference.ts'
import type { Message, Task } from './thread.ts'

const { files, options }: Task = workerData
const send = (message: Message): void => parentPort?.postMessage(message)

try {
  await findCountries()
  const onProgress = (rows: number): void => send({ rows })
  const datasets = streamPostalDatasets(files, { ...options, reference: bundledReference(), onProgress })
  const { report } = datasets
  for await (const dataset of datasets) send({ datasets: [dataset], report })
  send({ finished: report })
} catch (error) {
  if (!(error instanceof LocativeError)) throw error
  send({ error: { code: error.code, message: error.message } })
}
