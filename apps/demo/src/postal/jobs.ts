import { join } from 'node:path'
import { countryName, type PostalDataset } from '@locative/core'
import { leadByPopulation } from '@locative/postal-store'
import {
  describeColumns,
  fetchGeoNames,
  isAddressList,
  planImport,
  readPostalFile,
} from '@locative/postal-store/import'
import { createSqlStore, type SqlPostalStore } from '@locative/postal-store/sql'
import { counted } from '../layout/counted.ts'
import type { Database } from '../site/schema.ts'
import { installedTowns } from '../site/stored-locator.ts'
import type { Say, Task } from '../site/thread.ts'
import { withoutFolder } from '../site/upload.ts'

/** One country's data, ready to load. `warning` says what replacing the stored data with it would lose. */
export interface PlannedCountry {
  dataset: PostalDataset
  warning: string | undefined
}

/** Reads a file in a folder or, without one, downloads a country from GeoNames. It changes nothing. */
interface ReadJob {
  folder: string
  file: string | undefined
  country: string | undefined
  merge: boolean
}

interface LoadJob {
  countries: PlannedCountry[]
  merge: boolean
}

/** Lets the most populous town lead each code that places share. */
async function ledByTowns(datasets: readonly PostalDataset[]): Promise<PostalDataset[]> {
  const towns = await installedTowns()
  return datasets.map((dataset) => leadByPopulation(dataset, towns))
}

async function plan(store: SqlPostalStore, given: PostalDataset, merge: boolean): Promise<PlannedCountry> {
  const { dataset, loss } = await planImport(store, given, { merge })
  return { dataset, warning: loss?.warning.replace(`"${dataset.country}"`, countryName(dataset.country)) }
}

export async function read(db: Database, job: ReadJob, say: Say): Promise<PlannedCountry[] | 'addresses'> {
  const { folder, file, country, merge } = job
  const store = createSqlStore(db)
  if (file && (await isAddressList(join(folder, file), { country }))) return 'addresses'
  if (!file) say('Downloading…')
  const source = file ? join(folder, file) : await fetchGeoNames(country ?? '', { folder })
  const { datasets, report } = await readPostalFile(source, { country, reference: store })
  say(`Read ${counted(report.read, 'row')}: kept ${report.kept}, skipped ${report.skipped}.`)
  const problems = report.problems.slice(0, 20).map(({ line, reason }) => `Line ${line}: ${reason}.`)
  for (const line of [...describeColumns(report), ...report.notes, ...problems]) say(withoutFolder(line, folder))

  // A correction and a backup say themselves which place comes first. A backup is the file that has no columns.
  const keepsOrder = merge || !report.columns?.length
  const planned: PlannedCountry[] = []
  for (const dataset of keepsOrder ? datasets : await ledByTowns(datasets))
    planned.push(await plan(store, dataset, merge))
  return planned
}

export async function load(db: Database, { countries, merge }: LoadJob, say: Say): Promise<void> {
  const store = createSqlStore(db)
  for (const { dataset } of countries) {
    const onProgress = (done: number, total: number): void => {
      if (done % 10_000 === 0 || done === total)
        say(`${countryName(dataset.country)}: stored ${done} of ${total} codes.`)
    }
    await store.load(dataset, { merge, onProgress })
  }
}

export async function storedDatasets(store: SqlPostalStore, countries: readonly string[]): Promise<PostalDataset[]> {
  const datasets = await Promise.all(countries.map((country) => store.dataset(country)))
  return datasets.flatMap((dataset) => dataset ?? [])
}

export function copy(db: Database, countries: readonly string[]): Promise<PostalDataset[]> {
  return storedDatasets(createSqlStore(db), countries)
}

/** It gives `addresses` for a list of stores or customers, which is no postal data. */
export const reading: Task<ReadJob, PlannedCountry[] | 'addresses'> = { url: import.meta.url, run: read }
export const loading: Task<LoadJob, void> = { url: import.meta.url, run: load }
export const copying: Task<readonly string[], PostalDataset[]> = { url: import.meta.url, run: copy }
