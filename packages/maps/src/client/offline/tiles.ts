import { type OfflineTile, type TileAddress, type TileList, tileName } from '../../offline/tile.ts'

/** A tile, which is of a coarser level than was asked for where a folder has no finer one. */
export interface FoundTile {
  tile: OfflineTile
  address: TileAddress
}

const mostKept = 200

/** The ground and the labels read the same files, and so do all the maps on a page. */
function keeping<T>(): (url: string) => Promise<T> {
  const kept = new Map<string, Promise<T>>()
  return (url) => {
    const known = kept.get(url)
    if (known) return known
    if (kept.size >= mostKept) kept.clear()
    const value = fetch(url).then((response) =>
      response.ok ? response.json() : Promise.reject(new Error(`${url}: ${response.status}`)),
    )
    kept.set(url, value)
    value.catch(() => kept.delete(url))
    return value
  }
}

const tileAt = keeping<OfflineTile>()
const listAt = keeping<TileList>()

/** Asks the handler at `url`, or the folder whose `tiles.json` it names. */
export async function fetchTile(url: string, z: number, x: number, y: number): Promise<FoundTile> {
  let address = { z, x: ((x % 2 ** z) + 2 ** z) % 2 ** z, y }
  const folder = url.replace(/(?<=\/)tiles\.json$/, '')
  if (folder === url) return { tile: await tileAt(`${url}?tile=${tileName(address)}`), address }
  const { tiles } = await listAt(url)
  while (address.z > 0 && !tiles.includes(tileName(address)))
    address = { z: address.z - 1, x: address.x >> 1, y: address.y >> 1 }
  return { tile: await tileAt(`${folder}${tileName(address)}.json`), address }
}
