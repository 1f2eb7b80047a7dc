import type { Point, PostalDataset } from '@locative/core'
import { metresBetween } from '@locative/core/extend'
import type { Cell } from '../../http/format.ts'

interface Spot extends Point {
  readonly row: number
}

/** Rows that lie together, and the circle around them. */
export interface CellRows {
  readonly cell: Cell
  readonly rows: readonly number[]
}

const mostRows = 300

/** The box of a cell is halved down to this many degrees. Codes that share a point stay in one file. */
const leastSide = 1e-4

function extentOf(spots: readonly Spot[], axis: keyof Point): { middle: number; side: number } {
  const least = spots.reduce((value, spot) => Math.min(value, spot[axis]), 180)
  const most = spots.reduce((value, spot) => Math.max(value, spot[axis]), -180)
  return { middle: (least + most) / 2, side: most - least }
}

/** Halving the box, and not the rows, parts a far island from the mainland, which keeps every circle tight. */
function divide(spots: readonly Spot[]): CellRows[] {
  const [down, across] = [extentOf(spots, 'lat'), extentOf(spots, 'lon')]
  const width = across.side * Math.cos((down.middle * Math.PI) / 180)
  if (spots.length > mostRows && Math.max(down.side, width) > leastSide) {
    const [axis, middle] = down.side > width ? (['lat', down.middle] as const) : (['lon', across.middle] as const)
    return [spots.filter((spot) => spot[axis] <= middle), spots.filter((spot) => spot[axis] > middle)].flatMap(divide)
  }
  const centre = { lat: Number(down.middle.toFixed(2)), lon: Number(across.middle.toFixed(2)) }
  const radius = spots.reduce((metres, spot) => Math.max(metres, metresBetween(centre, spot)), 0)
  return [{ cell: [centre.lat, centre.lon, Math.ceil(radius), spots.length], rows: spots.map(({ row }) => row) }]
}

/** Groups those of the rows that have coordinates. */
export function cellsOf({ columns }: PostalDataset, rows: readonly number[]): CellRows[] {
  const spots = rows
    .map((row) => ({ row, lat: columns.lat[row] ?? Number.NaN, lon: columns.lon[row] ?? Number.NaN }))
    .filter(({ lat, lon }) => !Number.isNaN(lat + lon))
  return spots.length > 0 ? divide(spots) : []
}
