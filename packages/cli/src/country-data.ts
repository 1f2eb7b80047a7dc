import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PostalDataset, TownDataset } from '@locative/core'
import type { InstalledCountries } from './installed.ts'

// The world's towns take 150 MB, so a command that works through a file loads only the countries that it meets.

/** The default export of a module, as Node finds it from one of these folders, if it is there. */
async function importFrom<T>(folders: readonly string[], specifier: string): Promise<T[]> {
  for (const folder of folders) {
    let path: string
    try {
      path = createRequire(join(folder, 'package.json')).resolve(specifier)
    } catch {
      continue
    }
    return [(await import(pathToFileURL(path).href)).default]
  }
  return []
}

/** A package whose name ends in another country's code is not even opened. */
async function bundled<T extends PostalDataset | TownDataset>(
  { packages }: InstalledCountries,
  country: string,
  subpath: string,
): Promise<T[]> {
  const likely = [...packages].filter(([name]) => name.endsWith(`-${country}`) || !/-([a-z]{2}|world)$/.test(name))
  const found = await Promise.all(likely.map(([name, folder]) => importFrom<T>([folder], `${name}/${subpath}`)))
  return found.flat().filter((dataset) => dataset.country === country && dataset.size > 0)
}

/** One country's bundled postal data, if it has any. */
export function postalDataOf(installed: InstalledCountries, country: string): Promise<PostalDataset[]> {
  return bundled(installed, country, 'postal')
}

/** One country's towns, from its own package or else from the world's. */
export async function townsOf(installed: InstalledCountries, country: string): Promise<TownDataset[]> {
  const own = await bundled<TownDataset>(installed, country, 'towns')
  if (own.length > 0 || !/^[a-z]{2}$/.test(country)) return own
  return importFrom([process.cwd(), import.meta.dirname], `@locative/towns-world/${country}`)
}
