import TileLayer from 'ol/layer/Tile.js'
import XYZ from 'ol/source/XYZ.js'
import type { MapContext } from '../plugins.ts'

interface Options {
  urls: string[]
  maxZoom: number
  opacity: number
  tileSize?: number
  density?: number
}

export function create(
  { urls, maxZoom, opacity, tileSize = 256, density = 1 }: Options,
  { map }: MapContext,
): TileLayer {
  const asksDouble = devicePixelRatio > 1 && urls.some((url) => url.includes('{r}'))
  const source = new XYZ({
    urls: urls.map((url) => url.replaceAll('{r}', asksDouble ? '@2x' : '')),
    maxZoom,
    tileSize,
    tilePixelRatio: asksDouble ? 2 : density,
    projection: map.getView().getProjection(),
    // Tile services want to know the site, also where its own policy sends no referrer.
    referrerPolicy: 'strict-origin',
  })
  return new TileLayer({ source, opacity })
}
