import { randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { counted } from '../layout/counted.ts'
import { placeUnplaced } from '../listings/place.ts'
import { outlastLeases } from '../site/lease.ts'
import { changeSettings } from '../site/settings.ts'
import type { Site } from '../site/site.ts'
import { inThread, type Say, writeInThread } from '../site/thread.ts'
import { scratchFolder, type Upload, withUpload } from '../site/upload.ts'
import { loading, type PlannedCountry, reading } from './jobs.ts'

export interface Source {
  /** Without a file, the country is downloaded from GeoNames. */
  upload?: Upload
  country: string | undefined
  merge: boolean
}

export async function readSource(
  site: Site,
  { upload, country, merge }: Source,
  say: Say,
): Promise<PlannedCountry[] | 'addresses'> {
  const folder = upload?.folder ?? (await scratchFolder())
  const file = upload && basename(upload.path)
  return withUpload({ folder }, () => inThread(site, reading, { folder, file, country, merge }, say))
}

/** Loads the data, and then places what had no position without it. */
export async function loadPlanned(site: Site, countries: PlannedCountry[], merge: boolean, say: Say): Promise<void> {
  const codes = countries.map(({ dataset }) => dataset.country)
  try {
    await writeInThread(site, loading, { countries, merge }, say)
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
