import { LocativeError, type TownDataset } from '@locative/core'
import { checkCountryCode, placeKeys, toPoint } from '@locative/core/extend'
import type { DatasetDescription } from '../dataset/create.ts'

/** One town, as `createTownDataset` takes it. */
export interface TownRow {
  name: string
  /** Its names in other languages and scripts, and its abbreviations. */
  otherNames?: readonly string[] | undefined
  /** Further names that count as much as `name`, such as those in the country's other languages. */
  equalNames?: readonly string[] | undefined
  /** The province's code. */
  province?: string | null | undefined
  lat: number
  lon: number
  population?: number | undefined
  /** An IANA name, such as `Europe/Brussels`. */
  timeZone?: string | null | undefined
  /** Whether it is a part of a larger town. */
  isDistrict?: boolean | undefined
}

const oneLine = (text: string | null | undefined): string => (text ?? '').replace(/[\p{Cc}\s]+/gu, ' ').trim()

function checked(town: TownRow, country: string): TownRow {
  const refuse = (reason: string): LocativeError =>
    new LocativeError('INVALID_PLACE', `A town in "${country}" cannot be stored: ${reason}.`)
  const name = typeof town?.name === 'string' ? oneLine(town.name) : ''
  if (!name) throw refuse('it has no name')
  const point = toPoint(town)
  if (!point) throw refuse(`"${name}" has no valid lat and lon`)
  const population = Number(town.population ?? 0)
  if (!Number.isFinite(population) || population < 0) throw refuse(`the population of "${name}" is no number`)
  return { ...town, ...point, name, population }
}

/** The towns that have each key, as `TownColumns.keyTown` writes them. */
function townsByKey(towns: readonly TownRow[]): Map<string, number[]> {
  const byKey = new Map<string, number[]>()
  function add(name: string, row: number, isOther: boolean): void {
    for (const key of placeKeys(name)) {
      const entries = byKey.get(key)
      const entry = row * 2 + Number(isOther)
      if (!entries) byKey.set(key, [entry])
      else if ((entries.at(-1) ?? 0) >> 1 !== row) entries.push(entry)
    }
  }
  for (const [row, { name, equalNames = [], otherNames = [] }] of towns.entries()) {
    for (const own of [name, ...equalNames]) add(own, row, false)
    for (const other of otherNames) add(other, row, true)
  }
  return byKey
}

/**
 * Makes one country's towns ready for `createTownIndex`.
 *
 * @example
 * ```ts
 * import { createTownDataset, createTownIndex } from '@locative/postal-store'
 *
 * const gent = { name: 'Gent', otherNames: ['Gand', 'Ghent'], lat: 51.05, lon: 3.72, population: 265000 }
 * const towns = createTownIndex([createTownDataset({ country: 'be' }, [gent])])
 * console.log(towns.find({ name: 'gand' })[0]?.name) // Gent
 * ```
 */
export function createTownDataset(description: DatasetDescription, towns: Iterable<TownRow>): TownDataset {
  const { source = '', licence = '', date = '', coverage = 'full', credit = '' } = description
  const country = checkCountryCode(description.country)
  const rows = Array.from(towns, (town) => checked(town, country))
  rows.sort((a, b) => (b.population ?? 0) - (a.population ?? 0))
  const timeZones = [...new Set(rows.map(({ timeZone }) => oneLine(timeZone)))]
  const byKey = townsByKey(rows)
  const key: string[] = []
  const keyTown: number[] = []
  for (const text of [...byKey.keys()].sort()) {
    for (const entry of byKey.get(text) ?? []) {
      key.push(text)
      keyTown.push(entry)
    }
  }
  return {
    country,
    source,
    licence,
    date,
    coverage: rows.length > 0 ? coverage : 'none',
    credit,
    size: rows.length,
    columns: {
      name: rows.map(({ name }) => name),
      province: rows.map(({ province }) => oneLine(province)),
      lat: rows.map(({ lat }) => lat),
      lon: rows.map(({ lon }) => lon),
      population: rows.map(({ population }) => population ?? 0),
      timeZone: rows.map(({ timeZone }) => timeZones.indexOf(oneLine(timeZone))),
      timeZones,
      districts: rows.flatMap(({ isDistrict }, row) => (isDistrict ? row : [])),
      key,
      keyTown,
    },
  }
}
