import { join } from 'node:path'
import { importInstalledCountries } from '@locative/cli'
import { countryName, type PostalDataset } from '@locative/core'
import { createTownIndex, leadByPopulation } from '@locative/postal-store'
import { describeColumns, fetchGeoNames, planImport, readPostalFile } from '@locative/postal-store/import'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import { counted } from '../layout/counted.ts'

export type Say = (line: string) => void

/** One country's data, ready to load. `warning` says what replacing the stored data with it would lose. */
export interface PlannedCountry {
  dataset: PostalDataset
  warning: string | undefined
}

/** Reads a file in a folder or, without one, downloads a country from GeoNames. It changes nothing. */
interface ReadJob {
  kind: 'read'
  folder: string
  file: string | undefined
  country: string | undefined
  merge: boolean
}

interface LoadJob {
  kind: 'load'
  countries: PlannedCountry[]
  merge: boolean
}

/** Reads countries back from the database. */
interface CopyJob {
  kind: 'copy'
  countries: string[]
}

export type Job = ReadJob | LoadJob | CopyJob

/** Lets the most populous town lead each code that places share. */
async function ledByTowns(datasets: readonly PostalDataset[]): Promise<PostalDataset[]> {
  const towns = createTownIndex(await (await importInstalledCountries([import.meta.dirname])).towns())
  return datasets.map((dataset) => leadByPopulation(dataset, towns))
}

async function plan(store: SqlPostalStore, given: PostalDataset, merge: boolean): Promise<PlannedCountry> {
  const { dataset, loss } = await planImport(store, given, { merge })
  return { dataset, warning: loss?.warning.replace(`"${dataset.country}"`, countryName(dataset.country)) }
}

async function read(store: SqlPostalStore, job: ReadJob, say: Say): Promise<PlannedCountry[]> {
  const { folder, file, country, merge } = job
  if (!file) say('Downloading…')
  const source = file ? join(folder, file) : await fetchGeoNames(country ?? '', { folder })
  const { datasets, report } = await readPostalFile(source, { country, reference: store })
  say(`Read ${counted(report.read, 'row')}: kept ${report.kept}, skipped ${report.skipped}.`)
  const problems = report.problems.slice(0, 20).map(({ line, reason }) => `Line ${line}: ${reason}.`)
  for (const line of [...describeColumns(report), ...report.notes, ...problems])
    say(line.replaceAll(join(folder, '/'), ''))

  // A correction and a backup say themselves which place comes first. A backup is the file that has no columns.
  const keepsOrder = merge || !report.columns?.length
  const planned: PlannedCountry[] = []
  for (const dataset of keepsOrder ? datasets : await ledByTowns(datasets))
    planned.push(await plan(store, dataset, merge))
  return planned
}

async function load(store: SqlPostalStore, { countries, merge }: LoadJob, say: Say): Promise<PlannedCountry[]> {
  for (const { dataset } of countries) {
    const onProgress = (done: number, total: number): void => {
      if (done % 10_000 === 0 || done === total)
        say(`${countryName(dataset.country)}: stored ${done} of ${total} codes.`)
    }
    await store.load(dataset, { merge, onProgress })
  }
  return []
}

async function copy(store: SqlPostalStore, { countries }: CopyJob): Promise<PlannedCountry[]> {
  const datasets = await Promise.all(countries.map((country) => store.dataset(country)))
  return datasets.flatMap((dataset) => (dataset ? { dataset, warning: undefined } : []))
}

/** Does a heavy step of an import, and gives the data that it read. */
export function runJob(store: SqlPostalStore, job: Job, say: Say): Promise<PlannedCountry[]> {
  if (job.kind === 'read') return read(store, job, say)
  if (job.kind === 'load') return load(store, job, say)
  return copy(store, job)
}
