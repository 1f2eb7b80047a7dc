/** The side of a tile in its own coordinates, and in CSS pixels. A tile of level z suits the view's zoom z + 1. */
export const tileExtent = 4096
export const tileSize = 512
export const highestLevel = 12

export const outlines = ['land', 'lakes', 'rivers', 'counties', 'states', 'countries'] as const
export type Outline = (typeof outlines)[number]

/** A name on the map. A town's weight is its population, or 0 when that is not known. */
export interface Label {
  kind: 'country' | 'state' | 'town' | 'code'
  text: string
  lat: number
  lon: number
  weight: number
}

/** What the handler sends for one tile. */
export interface OfflineTile {
  /** SVG path data. */
  paths: Partial<Record<Outline, string>>
  /** Discs that hint at built-up areas. */
  settled: [x: number, y: number, radius: number][]
  labels: Label[]
}

export interface TileAddress {
  z: number
  x: number
  y: number
}

export const tileName = ({ z, x, y }: TileAddress): string => `${z}/${x}/${y}`

/** The `tiles.json` of a folder of tiles. */
export interface TileList {
  version: 1
  tiles: string[]
}

/** A point in a tile's coordinates. */
export function inTile({ lat, lon }: { lat: number; lon: number }, { z, x, y }: TileAddress): [x: number, y: number] {
  const down = 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI)
  return [((lon / 360 + 0.5) * 2 ** z - x) * tileExtent, (down * 2 ** z - y) * tileExtent]
}

export function tileCentre({ z, x, y }: TileAddress): { lat: number; lon: number } {
  const lat = (Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + 0.5)) / 2 ** z))) * 180) / Math.PI
  return { lat, lon: ((x + 0.5) / 2 ** z - 0.5) * 360 }
}

/** The side of a tile on the ground, in kilometres. */
export const tileKilometres = (lat: number, z: number): number => (40_075 * Math.cos((lat * Math.PI) / 180)) / 2 ** z
