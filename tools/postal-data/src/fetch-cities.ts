import { existsSync } from 'node:fs'
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { downloadFile, StatusError } from '../../../packages/postal-store/src/import/fetch-file.ts'
import { citiesOf } from './cities.ts'

const geoNames = 'https://download.geonames.org/export/dump'

/** The archive or the text at a URL or in a folder, or `null` where there is none. */
async function readFrom(mirror: string, draft: string): Promise<Uint8Array | null> {
  if (!/^https?:\/\//i.test(mirror)) {
    const path = ['zip', 'txt'].map((ending) => join(mirror, `cities500.${ending}`)).find(existsSync)
    return path ? readFile(path) : null
  }
  try {
    await downloadFile(new URL('cities500.zip', mirror.replace(/\/*$/, '/')), draft)
    return await readFile(draft)
  } catch (error) {
    if (error instanceof StatusError && error.status === 404) return null
    throw error
  }
}

function unpacked(bytes: Uint8Array): Uint8Array {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b
  const text = isZip ? unzipSync(bytes)['cities500.txt'] : bytes
  if (!text) throw new Error('The archive has no cities500.txt.')
  return text
}

/** Fetches GeoNames' towns, and gives their number, or `null` when the mirror lacks them. A bad file replaces nothing. */
export async function fetchCities(folder: string, mirror: string | undefined): Promise<number | null> {
  const draft = join(folder, `.cities500-${process.pid}`)
  await mkdir(folder, { recursive: true })
  try {
    const bytes = await readFrom(mirror || geoNames, draft)
    if (!bytes) return null
    await writeFile(draft, unpacked(bytes))
    const cities = citiesOf(undefined, { path: draft })
    const isWhole = cities.every(({ country, name, lat, lon }) => country && name && !Number.isNaN(lat + lon))
    if (cities.length === 0 || !isWhole) throw new Error('The file is not GeoNames’ cities500.txt, or is cut short.')
    await rename(draft, join(folder, 'cities500.txt'))
    return cities.length
  } finally {
    await rm(draft, { force: true })
  }
}
