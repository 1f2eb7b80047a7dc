import type { PostalDataset, PostalDatasetInfo, PostalStore } from '@locative/core'
import { createMemoryStore } from '@locative/postal-store'
import type { SqlPostalStore } from '@locative/postal-store/sql'

/** A site with more postal codes than this leaves them in the database. */
const mostCodes = 500_000
/** A copy that failed is tried again at the first search after this many milliseconds. */
const retryAfter = 10_000

/** What the database holds for a country. Every import changes the `revision`. */
export type StoredCountry = PostalDatasetInfo & { revision: string | undefined }

export type ReadDatasets = (countries: string[]) => Promise<PostalDataset[]>

/** One state of the postal data. The store asks the database until its copy in memory is `ready`. */
export interface MirroredStore {
  store: PostalStore
  ready: Promise<void>
}

/** Gives a function that mirrors the postal data anew, and reads only the countries that changed. */
export function createPostalMirror(
  database: SqlPostalStore,
  read: ReadDatasets,
): (countries: StoredCountry[]) => MirroredStore {
  let copies = new Map<string, PostalDataset>()

  async function copy(countries: readonly StoredCountry[]): Promise<PostalStore> {
    if (countries.reduce((sum, { size }) => sum + size, 0) > mostCodes) {
      copies = new Map()
      return database
    }
    const known = copies
    const changed = countries.filter((stored) => !known.has(JSON.stringify(stored)))
    const datasets = await read(changed.map(({ country }) => country))
    const fresh = new Map<string, PostalDataset>()
    for (const stored of countries) {
      const key = JSON.stringify(stored)
      const dataset = known.get(key) ?? datasets.find(({ country }) => country === stored.country)
      if (dataset) fresh.set(key, dataset)
    }
    copies = fresh
    return createMemoryStore([...fresh.values()])
  }

  return (countries) => {
    let current: PostalStore = database
    let retryAt = Number.POSITIVE_INFINITY
    async function startCopying(): Promise<void> {
      retryAt = Number.POSITIVE_INFINITY
      try {
        current = await copy(countries)
      } catch (error) {
        console.error(error)
        retryAt = Date.now() + retryAfter
      }
    }
    function source(): PostalStore {
      if (Date.now() >= retryAt) void startCopying()
      return current
    }
    const ready = startCopying()
    const store: PostalStore = {
      find: (country, key) => source().find(country, key),
      within: (centre, query) => source().within(centre, query),
      startingWith: (query) => source().startingWith(query),
      datasets: () => countries,
    }
    return { store, ready }
  }
}
