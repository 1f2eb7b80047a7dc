import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PostalDataset, TownDataset } from '@locative/core'

/** The country packages that were found and imported. */
export interface InstalledCountries {
  /** Each package's folder, by its name. */
  packages: Map<string, string>
  /** Loads their bundled postal data. */
  datasets(): Promise<PostalDataset[]>
  /** Loads their towns, and the other countries' from `@locative/towns-world` where that is installed. */
  towns(): Promise<TownDataset[]>
}

const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => [])

function ancestors(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...ancestors(dirname(folder))]
}

/** Ours are `@locative/country-xx`, and anyone else's `locative-country-xx`, with or without a scope. */
async function countryPackagesIn(modules: string): Promise<string[]> {
  const names = await namesIn(modules)
  const scoped = await Promise.all(
    names
      .filter((name) => name.startsWith('@'))
      .map(async (scope) => (await namesIn(join(modules, scope))).map((name) => `${scope}/${name}`)),
  )
  return [...names, ...scoped.flat()].filter((name) => /(^@locative\/|(^|\/)locative-)country-/.test(name))
}

const worldTowns = '@locative/towns-world'

async function importData<T>(file: string): Promise<T> {
  return (await import(pathToFileURL(file).href)).default
}

async function loadTowns(countryFiles: readonly string[], worldFile: string | undefined): Promise<TownDataset[]> {
  const world = worldFile ? await importData<TownDataset[]>(worldFile) : []
  const own = await Promise.all(countryFiles.map(importData<TownDataset>))
  // A country's own towns come last, and so replace the world's.
  const datasets = [...world, ...own].filter(({ size }) => size > 0)
  return [...new Map(datasets.map((dataset) => [dataset.country, dataset])).values()]
}

/** Imports every country package that Node would find from these folders. */
export async function importInstalledCountries(from: readonly string[] = [process.cwd()]): Promise<InstalledCountries> {
  const packages = new Map<string, string>()
  const postalFiles: string[] = []
  const townFiles: string[] = []
  let worldFile: string | undefined
  for (const root of new Set(from.flatMap((folder) => ancestors(resolve(folder))))) {
    const { resolve: locate } = createRequire(join(root, 'package.json'))
    if (existsSync(join(root, 'node_modules', worldTowns, 'dist/index.js'))) worldFile ??= locate(worldTowns)
    for (const name of await countryPackagesIn(join(root, 'node_modules'))) {
      const folder = join(root, 'node_modules', name)
      const manifest = await readFile(join(folder, 'package.json'), 'utf8').catch(() => null)
      if (packages.has(name) || !manifest) continue
      packages.set(name, folder)
      await import(pathToFileURL(locate(name)).href)
      const { exports } = JSON.parse(manifest)
      if (exports?.['./postal']) postalFiles.push(locate(`${name}/postal`))
      if (exports?.['./towns']) townFiles.push(locate(`${name}/towns`))
    }
  }
  return {
    packages,
    datasets: () => Promise.all(postalFiles.map(importData<PostalDataset>)),
    towns: () => loadTowns(townFiles, worldFile),
  }
}
