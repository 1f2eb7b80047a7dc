import '@locative/country-world'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { getCountry } from '@locative/core'
import { type City, citiesFile, citiesOf, countryPackages, townsOf, writeNotice } from '@locative/postal-data'
import { writeTownsModule } from '@locative/postal-store/build'

// The dedicated countries give their provinces and names. Their sources are read, not their builds, so that syncing one
// country's postal codes does not rebuild the world.
for (const folder of countryPackages()) await import(pathToFileURL(join(folder, 'src/index.ts')).href)

const file = citiesFile()
const byCountry = new Map<string, City[]>()
for (const city of citiesOf(undefined, file)) {
  if (!byCountry.has(city.country)) byCountry.set(city.country, [])
  byCountry.get(city.country)?.push(city)
}

const codes = [...byCountry.keys()].map((code) => code.toLowerCase()).sort()
for (const code of codes) {
  const country = getCountry(code) ?? { code, name: code }
  const towns = townsOf(country, file, (territory) => byCountry.get(territory) ?? [])
  writeTownsModule(`dist/countries/${code}.js`, towns)
  // Every country's towns have the same source.
  if (code === codes[0]) writeNotice({ Towns: towns })
}

// Some codes, such as `do` and `in`, are JavaScript's own words.
const names = codes.map((code) => code.toUpperCase())
const imports = codes.map((code, at) => `import ${names[at]} from './countries/${code}.js'\n`)
writeFileSync('dist/index.js', `${imports.join('')}export default [${names.join(', ')}]\n`)
writeFileSync(
  'dist/index.d.ts',
  `import type { TownDataset } from '@locative/core'
/** Every country's towns, from GeoNames (geonames.org), CC BY 4.0. */
declare const datasets: TownDataset[]
export default datasets
`,
)
