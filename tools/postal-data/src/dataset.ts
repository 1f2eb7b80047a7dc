import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Country, PostalDataset, TownDataset } from '@locative/core'
import {
  createPostalDataset,
  createTownIndex,
  type DatasetDescription,
  leadByPopulation,
  type PlaceRow,
} from '@locative/postal-store'
import { geoNamesFiles, readPostalFile } from '@locative/postal-store/import'

/** The default export of a country's `data/fallback.ts`: its data when nothing was synced. It gets the country’s towns. */
export type Fallback = (
  towns: TownDataset,
) => Promise<{ info: Omit<DatasetDescription, 'country'>; places: PlaceRow[] }>

async function syncedDataset({ code, geonames }: Country, syncFolder: string): Promise<PostalDataset | undefined> {
  const files = geonames && geoNamesFiles(code, syncFolder)
  if (!files) return undefined
  const [dataset] = (await readPostalFile(files, { country: code })).datasets
  return dataset
}

async function fallbackDataset({ code }: Country, packageFolder: string, towns: TownDataset): Promise<PostalDataset> {
  const path = join(packageFolder, 'data/fallback.ts')
  if (!existsSync(path)) return createPostalDataset({ country: code }, [])
  const { default: fallback }: { default: Fallback } = await import(pathToFileURL(path).href)
  const { info, places } = await fallback(towns)
  return createPostalDataset({ ...info, country: code }, places)
}

/** A country's data: from synced GeoNames files, else from its package's fallback, else empty. */
export async function bundledDataset(
  country: Country,
  packageFolder: string,
  syncFolder: string,
  towns: TownDataset,
): Promise<PostalDataset> {
  const dataset = (await syncedDataset(country, syncFolder)) ?? (await fallbackDataset(country, packageFolder, towns))
  return leadByPopulation(dataset, createTownIndex([towns]))
}
