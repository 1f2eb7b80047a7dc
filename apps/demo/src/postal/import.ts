import { randomUUID } from 'node:crypto'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LocativeError } from '@locative/core'
import { counted } from '../layout/counted.ts'
import { placeUnplaced } from '../listings/place.ts'
import { outlastLeases } from '../site/lease.ts'
import { changeSettings } from '../site/settings.ts'
import type { Site } from '../site/site.ts'
import type { PlannedCountry, Say } from './jobs.ts'
import { inThread } from './thread.ts'

export interface Source {
  /** Without a file, the country is downloaded from GeoNames. */
  file?: File
  country: string | undefined
  merge: boolean
}

export async function readSource(site: Site, { file, country, merge }: Source, say: Say): Promise<PlannedCountry[]> {
  const folder = await mkdtemp(join(tmpdir(), 'locative-data-'))
  const name = file?.name.replace(/[^\w.-]|^\.|^$/g, '_').slice(-100)
  try {
    if (file && name) await writeFile(join(folder, name), new Uint8Array(await file.arrayBuffer()))
    return await inThread(site, { kind: 'read', folder, file: name, country, merge }, say)
  } catch (error) {
    if (!(error instanceof LocativeError)) throw error
    throw new LocativeError(error.code, error.message.replaceAll(join(folder, '/'), ''))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

/** Loads the data, and then places what had no position without it. */
export async function loadPlanned(site: Site, countries: PlannedCountry[], merge: boolean, say: Say): Promise<void> {
  const codes = countries.map(({ dataset }) => dataset.country)
  const loading = site.writable.then(() => inThread(site, { kind: 'load', countries, merge }, say))
  const isSqlite = !/^(postgres|postgresql|mysql|mariadb):/i.test(site.url)
  if (isSqlite) site.writable = Promise.allSettled([loading])
  try {
    await loading
  } finally {
    // Also after a failure, since the countries before it are loaded.
    await changeSettings(site.db, ({ bundled, imports }) => ({
      bundled: bundled.filter((country) => !codes.includes(country)),
      imports: { ...imports, ...Object.fromEntries(codes.map((country) => [country, randomUUID()])) },
    }))
  }
  await outlastLeases()
  const placed = await placeUnplaced(site)
  if (placed > 0) say(`Placed ${counted(placed, 'location')} that had no position.`)
  await outlastLeases()
  say('Done.')
}
