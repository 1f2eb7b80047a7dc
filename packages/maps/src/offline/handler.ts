import type { PostalStore } from '@locative/core'
import { errorResponse } from '../sources/respond.ts'
import { outlinePaths } from './outlines.ts'
import { highestLevel, type OfflineTile, type TileAddress } from './tile.ts'
import { townsOf } from './towns.ts'

/** Options of `mapOfflineHandler`. */
export interface MapOfflineOptions {
  /** The postal data that names towns and postal codes close up. */
  store?: PostalStore | undefined
}

export async function offlineTile(address: TileAddress, store: PostalStore | undefined): Promise<OfflineTile> {
  return { paths: await outlinePaths(address), ...(await townsOf(address, store)) }
}

/** Serves the offline base's tiles, at `?tile=z/x/y`. It needs Node. */
export function mapOfflineHandler({ store }: MapOfflineOptions = {}): (request: Request) => Promise<Response> {
  return async (request) => {
    const address = /^(\d+)\/(\d+)\/(\d+)$/.exec(new URL(request.url).searchParams.get('tile') ?? '')
    const [z = 0, x = 0, y = 0] = address?.slice(1).map(Number) ?? []
    if (!address || z > highestLevel || Math.max(x, y) >= 2 ** z)
      return errorResponse(
        400,
        'INVALID_TILE',
        `Ask for ?tile=z/x/y, with z up to ${highestLevel} and x and y below 2^z.`,
      )
    const tile = await offlineTile({ z, x, y }, store)
    return Response.json(tile, { headers: { 'cache-control': 'public, max-age=3600' } })
  }
}
