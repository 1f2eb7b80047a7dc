import '@locative/country-au'
import '@locative/country-be'
import '@locative/country-ch'
import '@locative/country-fr'
import '@locative/country-nl'
import '@locative/country-us'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocator } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import { scratchFolder } from '@locative/test-kit/files'
import { createStreetStore } from '../src/index.ts'

const folder = scratchFolder()

export function file(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

export const csv = (rows) => ['number,street,city,postcode,lat,lon,region', ...rows].join('\n')

/** The rows of a street that runs north from a point, a ten-thousandth of a degree for each number. */
export function street(name, place, [lat, lon], numbers, region = '') {
  return numbers.map((number) => {
    const value = Number.parseInt(number, 10)
    return [number, name, place, (lat + value / 1e4).toFixed(6), (lon + (value % 2) / 1e4).toFixed(6), region].join()
  })
}

export const belgium = [
  ...street('Basiliekstraat', 'Halle,1500', [50.73, 4.23], [1, 2, 11, 13, '13A', 14, 21, 130]),
  ...street('Stationsstraat', 'Halle,1500', [50.74, 4.24], [1, 2, 3]),
  ...street('Jan Van Rijswijcklaan', 'Antwerpen,2018', [51.19, 4.4], [1, 3, 5]),
  ...street('Jan Van Rijswijcklaan', 'Antwerpen,2020', [51.19, 4.4], [7, 9]),
  ...street('Kerkstraat', 'Antwerpen,2060', [51.22, 4.43], [1, 2, 3]),
  ...street('Kerkstraat', 'Antwerpen,2660', [51.17, 4.35], [1, 2, 50]),
  ...street('Brusselsesteenweg', 'Halle,1500', [50.75, 4.25], [10, 12]),
  ...street('Burgstraat', 'Halle,1500', [50.72, 4.22], [1, 2]),
  ...street('Zandstraat', 'Halle,1500', [50.72, 4.21], [1, 2]),
  ...street('Ter Heidelaan', 'Halle,1500', [50.72, 4.2], [97]),
  ...street('Bergstraat', 'Gent,9000', [51.05, 3.72], [1, 2]),
  ...street('Zand', 'Gent,9000', [51.06, 3.72], [1, 2]),
  ...street('Kerkstraat', 'Gent,9000', [51.05, 3.73], [1, 2, 3]),
  ...street('Stationsplein', 'Gent,9000', [51.04, 3.71], [1, 2]),
]

export const vermont = [
  ...street('US ROUTE 5', 'DERBY,05829', [44.9, -72.1], [100, 102], 'VT'),
  ...street('N MAIN ST', 'DERBY,05829', [44.95, -72.13], [10, 12], 'VT'),
  ...street('S MAIN ST', 'DERBY,05829', [44.94, -72.13], [10, 14], 'VT'),
  ...street("MCCABE'S BROOK RD", 'SAINT ALBANS CITY,', [44.81, -73.08], [5, 7], 'VT'),
  ...street('Vermont Route 14', 'hartford,', [43.66, -72.38], [20, 22], 'VT'),
]

export async function emptyStore(db = undefined) {
  const streets = createStreetStore(db ?? (await openDatabase(':memory:')))
  await streets.migrate()
  return streets
}

/** A store with a file for each country, and a locator on it. */
export async function locatorWith(rowsByCountry, options = {}) {
  const streets = await emptyStore()
  for (const [country, rows] of Object.entries(rowsByCountry))
    await streets.import(file(`${country}.csv`, csv(rows)), { country })
  return { streets, locator: createLocator({ streets, ...options }) }
}

/** The same numbers from 0 to 1 at every run. */
export function seeded(seed) {
  let state = seed
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}
