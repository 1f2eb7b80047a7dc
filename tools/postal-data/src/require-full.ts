import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PostalDataset, TownDataset } from '@locative/core'
import { countryPackages, importCountry, root, syncFolder } from './countries.ts'
import { releaseFaults } from './release.ts'

/** GeoNames has towns in 246 countries and territories. */
const fewestCountries = 240

async function built<T>(folder: string, file: string): Promise<T | undefined> {
  const path = join(folder, 'dist', file)
  return existsSync(path) ? (await import(pathToFileURL(path).href)).default : undefined
}

const faults: string[] = []
for (const folder of countryPackages()) {
  const postal = await built<PostalDataset>(folder, 'postal.js')
  const towns = await built<TownDataset>(folder, 'towns.js')
  faults.push(...releaseFaults(await importCountry(folder), { postal, towns }, syncFolder))
}
const world = (await built<TownDataset[]>(join(root, 'packages/towns-world'), 'index.js')) ?? []
if (world.length < fewestCountries) {
  faults.push(
    `towns-world has only ${world.length} countries, so nothing may be published. Run: npm run data:sync -- towns`,
  )
}

for (const fault of faults) console.error(fault)
if (faults.length > 0) process.exitCode = 1
