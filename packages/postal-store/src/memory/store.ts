import { LocativeError, type PostalDataset, type PostalStore } from '@locative/core'
import { compareText } from '@locative/core/extend'
import { infoOf } from '../dataset/areas.ts'
import { type CountryIndex, createCountryIndex } from './country-index.ts'
import { createSpatialIndex, type SpatialIndex } from './spatial-index.ts'

/** A memory store, which can take more data. */
export interface MemoryStore extends PostalStore {
  /** Adds countries' postal data, in place of any that the store has for those countries. */
  add(datasets: PostalDataset | readonly PostalDataset[]): void
}

function checkDatasets(datasets: readonly PostalDataset[]): void {
  if (Array.isArray(datasets) && datasets.every((dataset) => dataset?.columns?.postalCode)) return
  throw new LocativeError(
    'INVALID_DATASET',
    "createMemoryStore takes a list of data sets, such as the default export of a country's /postal.",
  )
}

/**
 * A store that searches data sets in place, in Node or in a browser. Of two for one country, the later one counts.
 *
 * @example
 * ```ts
 * import usPostal from '@locative/country-us/postal'
 * import { createMemoryStore } from '@locative/postal-store'
 *
 * const store = createMemoryStore([usPostal])
 * store.add((await import('@locative/country-ca/postal')).default)
 * ```
 */
export function createMemoryStore(datasets: readonly PostalDataset[] = []): MemoryStore {
  const latest = new Map<string, PostalDataset>()
  const countries = new Map<string, CountryIndex>()
  let spatial: SpatialIndex | undefined
  let revision = 0

  function add(more: readonly PostalDataset[]): void {
    checkDatasets(more)
    for (const dataset of more) {
      latest.set(dataset.country, dataset)
      countries.set(dataset.country, createCountryIndex(dataset))
    }
    spatial = undefined
    revision++
  }

  add(datasets)
  return {
    add: (more) => add([more].flat()),
    find: (country, key) => countries.get(country)?.find(key) ?? null,
    within(centre, query) {
      spatial ??= createSpatialIndex([...latest.values()])
      return spatial(centre, query)
    },
    startingWith: (query) => countries.get(query.country)?.startingWith(query) ?? [],
    revision: () => revision,
    datasets: () => [...latest.values()].map(infoOf).sort((a, b) => compareText(a.country, b.country)),
  }
}
