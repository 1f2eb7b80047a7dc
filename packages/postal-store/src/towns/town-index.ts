import { LocativeError, type NearbyTown, type TownDataset, type TownDatasetInfo, type TownIndex } from '@locative/core'
import { boundsAround, compareText, metresBetween } from '@locative/core/extend'
import { infoOf } from '../dataset/areas.ts'
import { type CountryTowns, createCountryTowns } from './country-towns.ts'
import { createDirectory, everyKeyOf } from './directory.ts'
import { findTowns } from './find.ts'

/** A town index that can take more data. */
export interface MemoryTownIndex extends TownIndex {
  /** Adds countries' towns, in place of any that the index has for those countries. */
  add(datasets: TownDataset | readonly TownDataset[]): void
}

function checkDatasets(datasets: readonly TownDataset[]): void {
  if (Array.isArray(datasets) && datasets.every((dataset) => dataset?.columns?.keyTown)) return
  throw new LocativeError(
    'INVALID_DATASET',
    "A town index takes a list of town data sets, such as the default export of a country's /towns. The default export of @locative/towns-world is such a list already.",
  )
}

/**
 * An index of towns for `createLocator`, in Node or in a browser. Of two data sets for one country, the later counts.
 *
 * @example
 * ```ts
 * import { createLocator } from '@locative/core'
 * import { createTownIndex } from '@locative/postal-store'
 * import japan from '@locative/towns-world/jp'
 *
 * const [place] = await createLocator({ towns: createTownIndex([japan]) }).search('東京')
 * console.log(place?.timeZone) // Asia/Tokyo
 * ```
 */
export function createTownIndex(datasets: readonly TownDataset[] = []): MemoryTownIndex {
  const byCountry = new Map<string, CountryTowns>()
  let all: readonly CountryTowns[] = []
  let directory = createDirectory(all)
  let infos: readonly TownDatasetInfo[] = []

  function add(more: readonly TownDataset[]): void {
    checkDatasets(more)
    for (const dataset of more) byCountry.set(dataset.country, createCountryTowns(dataset))
    all = [...byCountry.values()].sort((a, b) => compareText(a.dataset.country, b.dataset.country))
    directory = createDirectory(all)
    infos = all.map(({ dataset }) => infoOf(dataset))
  }

  add(datasets)
  return {
    add: (more) => add([more].flat()),
    find(query) {
      if (!query.countries) return findTowns(all, directory, query)
      const countries = query.countries.map((country) => byCountry.get(country)).filter((towns) => towns !== undefined)
      return findTowns(countries, everyKeyOf(countries), query)
    },
    within(centre, radius) {
      const box = boundsAround(centre, radius * 1000)
      const found: NearbyTown[] = []
      for (const towns of all) {
        for (const row of towns.rowsIn(box)) {
          const town = towns.townAt(row)
          const distance = metresBetween(centre, town) / 1000
          if (distance <= radius) found.push(Object.assign(town, { distance }))
        }
      }
      return found.sort((a, b) => a.distance - b.distance)
    },
    datasets: () => infos,
  }
}
