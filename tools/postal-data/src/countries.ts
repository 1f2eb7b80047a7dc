import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Country } from '@locative/core'

/** The checkout. */
export const root: string = resolve(import.meta.dirname, '../../..')

/** Where `npm run data:sync` keeps GeoNames' files. */
export const syncFolder: string = process.env.LOCATIVE_GEONAMES_DIR ?? join(root, '.geonames')

/** Imports a built country package, which registers it. */
export async function importCountry(folder: string): Promise<Country> {
  return (await import(pathToFileURL(join(folder, 'dist/index.js')).href)).default
}

/** The folders of the workspace's country packages that have a `/postal` and `/towns`. */
export function countryPackages(): string[] {
  return readdirSync(join(root, 'packages'))
    .filter((name) => name.startsWith('country-'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => './postal' in JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports)
}
