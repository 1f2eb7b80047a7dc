import type BaseLayer from 'ol/layer/Base.js'
import TileLayer from 'ol/layer/Tile.js'
import VectorTileLayer from 'ol/layer/VectorTile.js'
import { applyBackground, applyStyle } from 'ol-mapbox-style'
import { PMTilesVectorSource } from 'ol-pmtiles'
import { TileType } from 'pmtiles'
import type { pmtiles } from '../../layers/vector-tiles.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { isDark } from '../dom.ts'
import type { MapContext } from '../plugins.ts'
import { type Archive, imageSource, openArchive } from './archive-file.ts'
import { hideBelowLowestZoom } from './lowest-zoom.ts'
import { fetchStyle, type Style } from './style.ts'

/** The Protomaps style for the page's colour scheme and language, with no icons, since those are on another host. */
async function streetStyle({ element, definition }: MapContext): Promise<Style> {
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

async function vectorLayer({ url, credit }: Archive, ownStyle: string, context: MapContext): Promise<BaseLayer> {
  const styleUrl = ownStyle ? new URL(ownStyle, document.baseURI).href : undefined
  const style = styleUrl ? await fetchStyle(styleUrl, context.signal) : await streetStyle(context)
  const drawn = Object.values(style.sources ?? {}).find(({ type }) => type === 'vector')
  const source = new PMTilesVectorSource({ url, attributions: drawn?.attribution ?? credit })
  const layer = new VectorTileLayer({ source, declutter: true })
  await applyStyle(layer, style, { styleUrl, updateSource: false, webfonts: false })
  await applyBackground(layer, style)
  return layer
}

/** A layer for a PMTiles file, whether that holds vector tiles or images. */
export async function archiveLayer(
  { url, styleUrl }: OptionsOf<typeof pmtiles>,
  context: MapContext,
): Promise<BaseLayer> {
  const archive = await openArchive(new URL(url, document.baseURI).href)
  const isVector = archive.header.tileType === TileType.Mvt
  const layer = isVector
    ? await vectorLayer(archive, styleUrl, context)
    : new TileLayer({ source: imageSource(archive) })
  hideBelowLowestZoom(layer, archive.header.minZoom, isVector ? 512 : 256)
  return layer
}
