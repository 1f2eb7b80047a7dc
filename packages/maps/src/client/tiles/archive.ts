import type BaseLayer from 'ol/layer/Base.js'
import TileLayer from 'ol/layer/Tile.js'
import VectorTileLayer from 'ol/layer/VectorTile.js'
import ImageTile from 'ol/source/ImageTile.js'
import { applyBackground, applyStyle } from 'ol-mapbox-style'
import { PMTilesVectorSource } from 'ol-pmtiles'
import { type Header, PMTiles, TileType } from 'pmtiles'
import type { pmtiles } from '../../layers/vector-tiles.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { isDark } from '../dom.ts'
import { fetchOk } from '../fetch.ts'
import type { MapContext } from '../plugins.ts'

/** The raster source of ol-pmtiles needs WebGL for a missing tile, and `blob:` in the page's policy. */
function imageLayer(archive: PMTiles, { minZoom, maxZoom }: Header): TileLayer {
  async function loader(z: number, x: number, y: number): Promise<ImageBitmap> {
    const tile = await archive.getZxy(z, x, y)
    return createImageBitmap(tile ? new Blob([tile.data]) : new ImageData(1, 1))
  }
  return new TileLayer({ source: new ImageTile({ loader, minZoom, maxZoom }) })
}

/** The Protomaps style for the page's colour scheme and language, with no icons, since those are on another host. */
async function streetStyle({ element, definition }: MapContext): Promise<object> {
  const { layers, namedFlavor } = await import('@protomaps/basemaps')
  const flavor = namedFlavor(isDark(element) ? 'dark' : 'light')
  const lang = new Intl.Locale(definition.locale).language
  const font = 'sans-serif'
  return {
    version: 8,
    sources: { streets: { type: 'vector' } },
    layers: layers('streets', { ...flavor, regular: font, bold: font, italic: font }, { lang }),
  }
}

/** A layer for a PMTiles file, whether that holds vector tiles or images. */
export async function archiveLayer(options: OptionsOf<typeof pmtiles>, context: MapContext): Promise<BaseLayer> {
  const url = new URL(options.url, document.baseURI).href
  const archive = new PMTiles(url)
  const header = await archive.getHeader()
  if (header.tileType !== TileType.Mvt) return imageLayer(archive, header)

  const styleUrl = options.styleUrl ? new URL(options.styleUrl, document.baseURI).href : undefined
  const style: object = styleUrl ? await (await fetchOk(styleUrl, context.signal)).json() : await streetStyle(context)
  const layer = new VectorTileLayer({ source: new PMTilesVectorSource({ url }), declutter: true })
  await applyStyle(layer, style, { styleUrl, updateSource: false, webfonts: false })
  await applyBackground(layer, style)
  return layer
}
