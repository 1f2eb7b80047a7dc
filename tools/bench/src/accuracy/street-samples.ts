import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { importInstalledCountries } from '@locative/cli'
import { createLocator, type FullLocator, type Location, type Point, type StreetStore } from '@locative/core'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import { readPoint, readPostalFile, readTables } from '@locative/postal-store/import'

/** A register in the folder of reference data. */
export interface Register {
  readonly name: string
  readonly country: string
  readonly file: string
  /** The headings of the number, its suffix, the street, the town and the code. */
  readonly columns: readonly [number: string, suffix: string, street: string, city: string, postalCode: string]
  readonly point: readonly string[]
}

export const registers = {
  flanders: {
    name: 'Flanders',
    country: 'be',
    file: 'streets/flanders.csv.gz',
    columns: ['NUMBER', '', 'STREET', 'CITY', 'POSTCODE'],
    point: ['LAT', 'LON'],
  },
  vermont: {
    name: 'Vermont',
    country: 'us',
    file: 'streets/vermont.geojsonl.gz',
    columns: ['number', '', 'street', 'city', 'postcode'],
    point: ['geometry'],
  },
  paris: {
    name: 'Paris',
    country: 'fr',
    file: 'streets/adresses-75.csv.gz',
    columns: ['numero', 'rep', 'nom_voie', 'nom_commune', 'code_postal'],
    point: ['lat', 'lon'],
  },
  bern: {
    name: 'Bern',
    country: 'ch',
    file: 'streets/bern.csv',
    columns: ['Hausnummer', '', 'Strasse', 'Ort', 'PLZ'],
    point: ['Breitengrad', 'Längengrad'],
  },
} as const satisfies Record<string, Register>

/** A row of a register, read without the street store. */
export interface RegisterRow extends Point {
  country: string
  number: string
  street: string
  city: string
  postalCode: string
}

/** Every row of a register that has a number and a position, and is not demolished. */
export async function* rowsOf(
  folder: string,
  { country, file, columns, point }: Register,
): AsyncGenerator<RegisterRow[]> {
  for await (const { batches } of readTables(join(folder, file))) {
    let headings: readonly string[] | undefined
    for await (const batch of batches) {
      const rows: RegisterRow[] = []
      for (const { cells, names } of batch) {
        headings ??= names ?? cells
        const cell = (heading: string): string => cells[headings?.indexOf(heading) ?? -1] ?? ''
        const [number = '', suffix, street = '', city = '', postalCode = ''] = columns.map(cell)
        const [lat = '', lon] = point.map(cell)
        const at = lon === undefined ? readPoint(lat) : { lat: Number(lat), lon: Number(lon) }
        if (!at?.lat || !/^[1-9]/.test(number) || !street || cell('Abbruch')) continue
        rows.push({ country, number: number + suffix, street, city: city.replace(/ \d.*/, ''), postalCode, ...at })
      }
      yield rows
    }
  }
}

/** Some rows of a register, spread evenly, and the streets that each town and each code has. */
export interface Survey {
  rows: RegisterRow[]
  /** The number of all its rows. */
  count: number
  /** `town/street` and `code/street`, in lower case. */
  streets: Set<string>
}

export async function surveyRegister(folder: string, register: Register, size: number): Promise<Survey> {
  let rows: RegisterRow[] = []
  const streets = new Set<string>()
  let count = 0
  let step = 1
  let last: RegisterRow | undefined
  for await (const batch of rowsOf(folder, register)) {
    for (const row of batch) {
      if (row.street !== last?.street || row.postalCode !== last.postalCode || row.city !== last.city) {
        for (const place of [row.city, row.postalCode]) streets.add(`${place}/${row.street}`.toLowerCase())
      }
      last = row
      if (count++ % step === 0) rows.push(structuredClone(row))
      if (rows.length < 2 * size) continue
      rows = rows.filter((_, at) => at % 2 === 0)
      step *= 2
    }
  }
  const spread = Array.from(
    { length: Math.min(size, rows.length) },
    (_, at) => rows[Math.floor((at * rows.length) / Math.min(size, rows.length))] ?? [],
  )
  return { rows: spread.flat(), count, streets }
}

/** A street and a number in the order of the row's country. */
export const lineOf = ({ country, street, number }: RegisterRow): string =>
  country === 'us' || country === 'fr' ? `${number} ${street}` : `${street} ${number}`

export const locationOf = (row: RegisterRow): Location => ({
  country: row.country,
  street: lineOf(row),
  city: row.city,
  postalCode: row.postalCode,
})

/** The number, half the street and the town's first three letters. */
export const unfinished = ({ number, street, city }: RegisterRow): string =>
  `${number} ${street.slice(0, Math.ceil(street.length / 2)).trim()} ${city.slice(0, 3)}`

/** An address from another source than the register, with that source's position. */
export interface Listed {
  location: Location
  at: Point
}

const readLines = (folder: string, file: string) =>
  readFileSync(join(folder, file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

export function vermontShops(folder: string): Listed[] {
  return readLines(folder, 'streets/vermont-shops.jsonl').map(({ lat, lon, ...location }) => ({
    location,
    at: { lat, lon },
  }))
}

const areaCodes = { be: /^(?:1[5-9]|[2389]\d)\d\d$/, fr: /^75\d{3}$/ }

/** The Flemish or the Parisian rows of `businesses`. */
export function businessesIn(
  folder: string,
  country: keyof typeof areaCodes,
  file = 'addresses/businesses.jsonl',
): Listed[] {
  return readLines(folder, file)
    .filter((row) => row.country === country && row.expected.street && areaCodes[country].test(row.expected.postalCode))
    .map(({ expected, lat, lon }) => ({ location: { country, ...expected }, at: { lat, lon } }))
}

export function parisQueries(folder: string): { text: string; house: string }[] {
  return readLines(folder, 'streets/paris-queries.jsonl')
}

/** A locator on these streets, with the GeoNames postal files of the countries, and the world's towns. */
export async function locatorOn(
  streets: StreetStore,
  folder: string,
  countries: readonly string[],
): Promise<FullLocator> {
  const towns = await (await importInstalledCountries([import.meta.dirname])).towns()
  const datasets = []
  for (const country of countries) {
    const file = join(folder, `geonames/${country.toUpperCase()}.txt`)
    datasets.push(...(await readPostalFile(file, { country })).datasets)
  }
  return createLocator({ store: createMemoryStore(datasets), towns: createTownIndex(towns), streets })
}
