// The keys that areas are found by. They are part of the stored format.
import type { Bounds, Point } from '@locative/core'

const kinds = { code: 'c', town: 't', word: 'w' } as const
const longestKey = 60

/** A key of a country's areas: `be:t:halle`. PostgreSQL refuses a NUL, even in a question. */
export function termOf(country: string, kind: keyof typeof kinds, key: string): string {
  const cut = key.length > longestKey ? [...key].slice(0, longestKey).join('') : key
  return `${country}:${kinds[kind]}:${cut}`.replaceAll('\0', '?')
}

/** The cells of the grid are about 5 km high. */
const cellsPerDegree = 20
const columns = 360 * cellsPerDegree

const rowOf = (lat: number): number => Math.floor((lat + 90) * cellsPerDegree)
const columnOf = (lon: number): number => Math.floor((lon + 180) * cellsPerDegree)

/** The number of the cell that a point lies in. */
export function cellOf({ lat, lon }: Point): number {
  return rowOf(lat) * columns + (columnOf(lon) % columns)
}

export function cellTerm(cell: number): string {
  return `cell:${cell}`
}

/** The cells that a box touches. */
export function cellsIn({ south, west, north, east }: Bounds): number[] {
  const cells: number[] = []
  const lastColumn = columnOf(east < west ? east + 360 : east)
  for (let row = rowOf(south); row <= rowOf(north); row++) {
    for (let column = columnOf(west); column <= lastColumn; column++) cells.push(row * columns + (column % columns))
  }
  return cells
}
