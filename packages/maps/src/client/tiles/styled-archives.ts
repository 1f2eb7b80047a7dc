import MVT from 'ol/format/MVT.js'
import type LayerGroup from 'ol/layer/Group.js'
import { PMTilesVectorSource } from 'ol-pmtiles'
import { imageSource, openArchive } from './archive-file.ts'
import { hideBelowLowestZoom } from './lowest-zoom.ts'
import type { StyleSource } from './style.ts'

/** A style's source that is a PMTiles file. */
interface Archived {
  id: string
  source: StyleSource
  url: string
}

/** ol-mapbox-style cannot read PMTiles. It draws the style with stand-ins, and its layers are then given the files. */
export async function drawWithArchives(
  group: LayerGroup,
  archived: readonly Archived[],
  draw: (standIns: Record<string, StyleSource>) => Promise<void>,
): Promise<void> {
  const opened = await Promise.all(archived.map(async (each) => ({ ...each, archive: await openArchive(each.url) })))
  await draw(Object.fromEntries(archived.map(({ id, source: { type } }) => [id, { type, tiles: ['data:,{z}{x}{y}'] }])))

  for (const { id, source, url, archive } of opened) {
    const layers = group.getLayersArray().filter((layer) => layer.get('mapbox-source') === id)
    if (source.type === 'raster-dem') {
      console.warn(`The style's source "${id}" is left out: relief cannot be drawn from a PMTiles file.`)
      for (const layer of layers) group.getLayers().remove(layer)
      continue
    }
    const credit = source.attribution ?? archive.credit
    const isVector = source.type === 'vector'
    // The styles that ol-mapbox-style makes look for a feature's layer under this name.
    const format = new MVT({ layerName: 'mvt:layer' })
    const tiles = isVector
      ? new PMTilesVectorSource({ url, format, attributions: credit })
      : imageSource({ ...archive, credit })
    for (const layer of layers) {
      layer.setSource(tiles)
      hideBelowLowestZoom(layer, archive.header.minZoom, isVector ? 512 : 256)
    }
  }
}
