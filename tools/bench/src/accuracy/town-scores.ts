import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { importInstalledCountries } from '@locative/cli'
import {
  createLocator,
  distanceBetween,
  type FullLocator,
  type Locator,
  type MaybePoint,
  type TownDataset,
} from '@locative/core'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import { geoNamesFiles, readPostalFile } from '@locative/postal-store/import'

/** A row of `businesses.jsonl` */
export interface Business extends MaybePoint {
  country: string
  city: string
  province?: string | undefined
  postalCode?: string | undefined
}

/** How many cases were right, and the ones that were not. */
export interface Score {
  cases: number
  share: number
  wrong: string[]
}

/** What the scores are measured on. */
export interface Subject {
  businesses: Business[]
  towns: TownDataset[]
  /** With the full GeoNames postal files of `verifiedCountries`, and the world's towns. */
  locator: FullLocator
}

/** The countries with a dedicated package, a GeoNames file and rows to score. */
export const verifiedCountries: readonly string[] = ['us', 'ca', 'gb', 'be', 'nl', 'de', 'fr', 'au', 'at', 'ch', 'es']

/** `NaN`, which fails every comparison, where a row or a result has no position. */
const km = (a: MaybePoint, b: MaybePoint | undefined): number => distanceBetween(a, b)?.distance ?? Number.NaN
const located = (rows: readonly Business[]): Business[] => rows.filter(({ lat }) => typeof lat === 'number')

/** Loads the addresses and the postal files from the folder of reference data. */
export async function loadSubject(folder: string, samples = 'addresses'): Promise<Subject> {
  const towns = await (await importInstalledCountries([import.meta.dirname])).towns()
  const datasets = []
  for (const country of verifiedCountries) {
    const files = geoNamesFiles(country, join(folder, 'geonames'))
    if (!files) throw new Error(`${folder} has no GeoNames file for "${country}".`)
    datasets.push(...(await readPostalFile(files, { country })).datasets)
  }
  const businesses = readFileSync(join(folder, samples, 'businesses.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ country, lat, lon, expected: { city, province, postalCode } }) => ({
      country,
      city,
      province,
      postalCode,
      lat,
      lon,
    }))

  return {
    businesses,
    towns,
    locator: createLocator({ store: createMemoryStore(datasets), towns: createTownIndex(towns) }),
  }
}

/** `fault` says what is wrong with a case, or gives nothing. */
async function score<T>(
  cases: readonly T[],
  fault: (item: T, at: number) => Promise<string | undefined>,
): Promise<Score> {
  const wrong: string[] = []
  for (const [at, item] of cases.entries()) {
    const found = await fault(item, at)
    if (found) wrong.push(found)
  }
  return { cases: cases.length, share: 1 - wrong.length / cases.length, wrong }
}

async function issuesOf(locator: Locator, { country, city, province, postalCode }: Business): Promise<string[]> {
  const { issues } = await locator.verify({ country, city, province, postalCode }, { required: [] })
  return issues.map(({ message }) => message)
}

const shown = ({ country, city, province = '', postalCode = '' }: Business): string =>
  `${country} ${postalCode} ${city} ${province}`

/** The share of real addresses whose city, province and code `verify` accepts. */
export function scoreAccepted(locator: Locator, rows: readonly Business[]): Promise<Score> {
  return score(
    rows.filter(({ postalCode }) => postalCode),
    async (row) => (await issuesOf(locator, row)).map((message) => `${shown(row)}: ${message}`)[0],
  )
}

/** A row of the same country that is over 100 km away and in a town of another name, chosen by a fixed stride. */
function farRow(rows: readonly Business[], row: Business, at: number): Business | undefined {
  const start = (at * 7919) % rows.length
  const isFar = (other: Business): boolean =>
    other.country === row.country && other.city.toLowerCase() !== row.city.toLowerCase() && km(row, other) > 100
  return rows.find((other, position) => position >= start && isFar(other)) ?? rows.find(isFar)
}

/** The share that `verify` refuses when the city is swapped for that of a row over 100 km away. */
export function scoreRefused(locator: Locator, rows: readonly Business[]): Promise<Score> {
  const swapped = located(rows).flatMap((row, at) => {
    const far = row.postalCode ? farRow(rows, row, at) : undefined
    return far ? { ...row, city: far.city } : []
  })
  return score(swapped, async (row) => ((await issuesOf(locator, row)).length > 0 ? undefined : shown(row)))
}

/** The share of rows for whose town and province the first result lies within 50 km. */
export function scoreFound(locator: Locator, rows: readonly Business[], prefersCountry: boolean): Promise<Score> {
  return score(located(rows), async (row) => {
    const text = [row.city, row.province].filter(Boolean).join(', ')
    const [first] = await locator.search(text, { country: prefersCountry ? row.country : undefined, limit: 1 })
    return km(row, first) <= 50 ? undefined : `${row.country} ${text}: ${first?.label}`
  })
}

/** A name with one letter changed, dropped, doubled or swapped with the next. The seed chooses which, and where. */
export function withTypo(name: string, seed: number): string {
  const random = Math.imul(seed + 1, 2654435761) >>> 8
  const positions = [...name.matchAll(/\p{L}(?=\p{L})/gu)].map(({ index }) => index)
  const at = positions[random % positions.length] ?? 0
  const [before, letter, next, after] = [name.slice(0, at), name.charAt(at), name.charAt(at + 1), name.slice(at + 2)]
  const other = 'etaoinsrhl'.replace(letter.toLowerCase(), '').charAt((random >>> 12) % 9)
  const typos = [other + next, next, letter + letter + next, letter === next ? next : next + letter]
  return before + typos[(random >>> 20) % typos.length] + after
}

/** The rows whose town has over 50,000 people. */
export function inLargeTowns({ businesses, towns }: Subject): Business[] {
  const index = createTownIndex(towns)
  return located(businesses).filter((row) =>
    index
      .find({ name: row.city, countries: [row.country] })
      .some((town) => town.population > 50_000 && km(row, town) <= 50),
  )
}

/** The share of rows whose town, with one typo, is among the first three results. */
export function scoreMisspelled(locator: Locator, rows: readonly Business[], prefersCountry: boolean): Promise<Score> {
  return score(rows, async (row, at) => {
    const text = [withTypo(row.city, at), row.province].filter(Boolean).join(', ')
    const results = await locator.search(text, { country: prefersCountry ? row.country : undefined, limit: 3 })
    return results.some((result) => km(row, result) <= 50) ? undefined : `${row.country} ${text}: ${results[0]?.label}`
  })
}

export const isNorthAmerican = ({ country }: Business): boolean => country === 'us' || country === 'ca'
