import { countryCode } from '@locative/core/extend'
import { fetchGeoNames } from '@locative/postal-store/import'
import { countryPackages, importCountry, syncFolder } from './countries.ts'
import { fetchCities } from './fetch-cities.ts'

const available = (await Promise.all(countryPackages().map(importCountry)))
  .filter(({ geonames }) => geonames)
  .map(({ code }) => code)
const named = process.argv.slice(2).map(countryCode)

async function syncCountry(code: string): Promise<string> {
  if (!available.includes(code)) {
    throw new Error(`No package takes GeoNames data for "${code}". Use: ${available.join(', ')}, towns.`)
  }
  const files = await fetchGeoNames(code, { folder: syncFolder })
  return `fetched ${files.length} file${files.length === 1 ? '' : 's'}`
}

async function syncTowns(): Promise<string> {
  const mirror = process.env.GEONAMES_MIRROR
  const count = await fetchCities(syncFolder, mirror)
  if (count !== null) return `fetched ${count} towns`
  // A mirror of the postal files need not have the towns, which GeoNames keeps in another folder.
  if (mirror && !named.includes('towns')) return 'the mirror has no cities500.zip, so the towns stay as they are'
  throw new Error(`${mirror || 'GeoNames'} has no cities500.zip.`)
}

// The towns are in every package, so only a sync of everything, or of "towns", fetches them.
for (const name of named.length > 0 ? named : [...available, 'towns']) {
  try {
    console.log(`${name}: ${await (name === 'towns' ? syncTowns() : syncCountry(name))}`)
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`)
    process.exitCode = 1
  }
}
