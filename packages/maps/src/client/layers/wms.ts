import ImageTile from 'ol/ImageTile.js'
import TileLayer from 'ol/layer/Tile.js'
import TileWMS from 'ol/source/TileWMS.js'
import type Tile from 'ol/Tile.js'
import type { wms } from '../../layers/tiles.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'

/** Services want to know the site, also where its own policy sends no referrer. `TileWMS` has no option for that. */
function tileLoadFunction(tile: Tile, src: string): void {
  const image = tile instanceof ImageTile && tile.getImage()
  if (image instanceof HTMLImageElement) Object.assign(image, { referrerPolicy: 'strict-origin', src })
}

export function create({
  url,
  layers,
  styles,
  format,
  version,
  transparent,
  opacity,
}: OptionsOf<typeof wms>): TileLayer {
  const params = { LAYERS: layers, STYLES: styles, FORMAT: format, VERSION: version, TRANSPARENT: transparent }
  return new TileLayer({ source: new TileWMS({ url, params, tileLoadFunction }), opacity })
}
