import { resolve } from 'node:path'
import { createLocator } from '@locative/core'
import { createTownIndex } from '@locative/postal-store'
import {
  inLargeTowns,
  isNorthAmerican,
  loadSubject,
  type Score,
  scoreAccepted,
  scoreFound,
  scoreMisspelled,
  scoreRefused,
  verifiedCountries,
} from './town-scores.ts'

const folder = process.env.LOCATIVE_REFERENCE_DATA ?? resolve(import.meta.dirname, '../../../../../shared/data')
const loaded = await loadSubject(folder, process.argv.includes('--development') ? 'addresses' : 'addresses/measure')
const { businesses, towns, locator } = loaded

const cell = ({ share, cases }: Score): string => `${(share * 100).toFixed(1)} % of ${cases}`

function printTable(headings: readonly string[], rows: readonly (readonly string[])[]): void {
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
  console.log()
}

const verified: string[][] = []
for (const countries of [...verifiedCountries.map((country) => [country]), verifiedCountries]) {
  const rows = businesses.filter(({ country }) => countries.includes(country))
  if (rows.length === 0) continue
  const name = countries.length > 1 ? 'all' : countries.join().toUpperCase()
  verified.push([name, cell(await scoreAccepted(locator, rows)), cell(await scoreRefused(locator, rows))])
}
printTable(['`verify`', 'real addresses accepted', 'a town over 100 km away refused'], verified)

const townsAlone = createLocator({ towns: createTownIndex(towns) })
const northAmerican = businesses.filter(isNorthAmerican)
const others = businesses.filter((row) => !isNorthAmerican(row))
const large = inLargeTowns(loaded)
const searched: string[][] = []
for (const [name, subject, prefersCountry] of [
  ['towns and postal data, with `country`', locator, true],
  ['towns and postal data, without', locator, false],
  ['towns alone, with `country`', townsAlone, true],
  ['towns alone, without', townsAlone, false],
] as const) {
  searched.push([
    name,
    cell(await scoreFound(subject, northAmerican, prefersCountry)),
    cell(await scoreFound(subject, others, prefersCountry)),
    cell(await scoreMisspelled(subject, large, prefersCountry)),
  ])
}
printTable(['`search`', 'first: US and CA', 'first: elsewhere', 'with a typo, in the first three'], searched)
