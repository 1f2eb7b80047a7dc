import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Point } from '@locative/core'
import { type MapOfflineOptions, offlineTile } from './handler.ts'
import { inTile, type TileAddress, type TileList, tileExtent, tileName } from './tile.ts'

/** Options of `writeOfflineMap`. */
export interface WriteOfflineMapOptions extends MapOfflineOptions {
  /** The places to draw in detail. The rest of the world is enlarged from coarser tiles. */
  around: readonly Point[]
  /** The first level that would bring the files above this number is left out, with those after it. The default is 2,000. */
  mostTiles?: number | undefined
}

/** The level of zoom 12, at which the base stops. */
const closestLevel = 11
const lastWorldLevel = 2

/** The tiles that lie within one tile's side of a point. */
function tilesAround(points: readonly Point[], z: number): TileAddress[] {
  const side = 2 ** z
  if (z <= lastWorldLevel) return Array.from({ length: side * side }, (_, at) => ({ z, x: at % side, y: at >> z }))
  const tiles = new Map<string, TileAddress>()
  for (const point of points) {
    const [column = 0, row = 0] = inTile(point, { z, x: 0, y: 0 }).map((at) => Math.floor(at / tileExtent))
    for (const y of [row - 1, row, row + 1].filter((y) => y >= 0 && y < side)) {
      for (const x of [column - 1, column, column + 1]) {
        const tile = { z, x: (x + side) % side, y }
        tiles.set(tileName(tile), tile)
      }
    }
  }
  return [...tiles.values()]
}

/**
 * Writes the offline base as files for any web server. Give the layer the URL of the folder's `tiles.json`.
 *
 * @example
 * ```ts
 * import { writeOfflineMap } from '@locative/maps/offline'
 *
 * await writeOfflineMap('public/map', { around: [{ lat: 50.85, lon: 4.35 }] })
 * ```
 */
export async function writeOfflineMap(folder: string, options: WriteOfflineMapOptions): Promise<void> {
  const { around, store, mostTiles = 2000 } = options
  const tiles: string[] = []
  for (let z = 0; z <= closestLevel; z++) {
    const level = tilesAround(around, z)
    if (z > lastWorldLevel && tiles.length + level.length > mostTiles) break
    for (const address of level) {
      const path = join(folder, `${tileName(address)}.json`)
      await mkdir(dirname(path), { recursive: true })
      await writeFile(path, JSON.stringify(await offlineTile(address, store)))
      tiles.push(tileName(address))
    }
  }
  const list: TileList = { version: 1, tiles }
  await writeFile(join(folder, 'tiles.json'), JSON.stringify(list))
}
