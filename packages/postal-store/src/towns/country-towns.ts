import type { Bounds, Town, TownColumns, TownDataset } from '@locative/core'
import { createSimilarityTable, type SimilarityTable } from './similar.ts'

/** One country's towns. Its keys come sorted, so it is ready at once; each other part is built when first needed. */
export interface CountryTowns {
  readonly dataset: TownDataset
  townAt(row: number): Town
  similarity(fromPopulation: number | undefined): SimilarityTable
  /** The rows of the towns inside a box. */
  rowsIn(box: Bounds): number[]
}

/** The first position in a stretch of a sorted list whose text is not before this one. */
export function firstFrom(sorted: readonly string[], text: string, from: number, to: number): number {
  let at = from
  for (let high = to; at < high; ) {
    const middle = (at + high) >>> 1
    if ((sorted[middle] ?? '') < text) at = middle + 1
    else high = middle
  }
  return at
}

/** The rows by whole degree of latitude, each from west to east. */
function rowsByDegree({ lat, lon }: TownColumns): Map<number, number[]> {
  const degrees = new Map<number, number[]>()
  for (let row = 0; row < lat.length; row++) {
    const degree = Math.floor(lat[row] ?? 0)
    const rows = degrees.get(degree)
    if (rows) rows.push(row)
    else degrees.set(degree, [row])
  }
  for (const rows of degrees.values()) rows.sort((a, b) => (lon[a] ?? 0) - (lon[b] ?? 0))
  return degrees
}

/** The first of some rows, sorted from west to east, that is not west of a meridian. */
function firstEastOf(rows: readonly number[], lon: ArrayLike<number>, west: number): number {
  let at = 0
  for (let high = rows.length; at < high; ) {
    const middle = (at + high) >>> 1
    if ((lon[rows[middle] ?? 0] ?? 0) < west) at = middle + 1
    else high = middle
  }
  return at
}

export function createCountryTowns(dataset: TownDataset): CountryTowns {
  const { country, columns } = dataset
  const districts = new Set(columns.districts)
  const tables = new Map<number | undefined, SimilarityTable>()
  let degrees: Map<number, number[]> | undefined
  return {
    dataset,
    townAt: (row) => ({
      country,
      name: columns.name[row] ?? '',
      province: columns.province[row] || null,
      lat: columns.lat[row] ?? 0,
      lon: columns.lon[row] ?? 0,
      population: columns.population[row] ?? 0,
      timeZone: columns.timeZones[columns.timeZone[row] ?? 0] || null,
      isDistrict: districts.has(row),
    }),
    similarity(fromPopulation) {
      const table = tables.get(fromPopulation) ?? createSimilarityTable(columns, fromPopulation)
      tables.set(fromPopulation, table)
      return table
    },
    rowsIn({ south, west, north, east }) {
      degrees ??= rowsByDegree(columns)
      const rows: number[] = []
      const addBetween = (band: readonly number[], from: number, to: number): void => {
        for (let at = firstEastOf(band, columns.lon, from); at < band.length; at++) {
          const row = band[at] ?? 0
          if ((columns.lon[row] ?? 0) > to) return
          const lat = columns.lat[row] ?? 0
          if (lat >= south && lat <= north) rows.push(row)
        }
      }
      for (let degree = Math.floor(south); degree <= north; degree++) {
        const band = degrees.get(degree)
        if (!band) continue
        addBetween(band, west, west > east ? 180 : east)
        if (west > east) addBetween(band, -180, east)
      }
      // Of two towns at one distance, the larger comes first.
      return rows.sort((a, b) => a - b)
    },
  }
}
