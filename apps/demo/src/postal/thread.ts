import type { ReadDatasets } from '../site/postal-mirror.ts'
import type { Site } from '../site/site.ts'
import { isInMemory, startThread } from '../site/thread.ts'
import { copying, storedDatasets } from './jobs.ts'

/** Reads stored countries for the copy in memory. The first time nobody is waiting yet, so it needs no thread. */
export function datasetReader(connection: Pick<Site, 'url' | 'timeout' | 'storedPostal'>): ReadDatasets {
  let isFirst = true
  return (countries) => {
    const needsThread = !isFirst && !isInMemory(connection)
    isFirst = false
    if (needsThread) return startThread(connection, copying, countries, () => {})
    return storedDatasets(connection.storedPostal, countries)
  }
}
