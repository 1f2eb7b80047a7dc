import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Country, LocativeError } from '@locative/core'

function entryOf(manifest: string, name: string): string {
  try {
    return createRequire(manifest).resolve(name)
  } catch (cause) {
    throw new LocativeError('NOT_BUILT', `Cannot find the main file of ${name}. Build it first: npm run build`, {
      cause,
    })
  }
}

/** Where the command runs in a country package's own folder, imports that package and gives its country. */
export async function importOwnCountry(): Promise<Country | undefined> {
  const manifest = resolve('package.json')
  if (!existsSync(manifest)) return undefined
  const text = readFileSync(manifest, 'utf8').trim()
  const { name, keywords }: { name?: string; keywords?: string[] } = JSON.parse(text)
  if (!name || !keywords?.includes('locative-country')) return undefined
  const { default: country }: { default?: Country } = await import(pathToFileURL(entryOf(manifest, name)).href)
  return country
}
