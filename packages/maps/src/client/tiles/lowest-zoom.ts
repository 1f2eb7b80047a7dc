import type BaseLayer from 'ol/layer/Base.js'
import type LayerGroup from 'ol/layer/Group.js'
import { translate } from '../../messages.ts'
import { make } from '../dom.ts'
import type { MapContext } from '../plugins.ts'

/** The width of the world in Web Mercator, in metres. */
const worldWidth = 40_075_016.686

/**
 * Below a file's lowest zoom, OpenLayers fills the view with that zoom's tiles: four times as many at each step, until
 * the page freezes. One step is allowed.
 */
export function hideBelowLowestZoom(layer: BaseLayer, lowestZoom: number, tileSize: number): void {
  if (lowestZoom === 0) return
  const oneStepBelow = worldWidth / tileSize / 2 ** (lowestZoom - 1)
  // A layer hides at its highest resolution itself.
  layer.setMaxResolution(Math.min(layer.getMaxResolution(), oneStepBelow * 1.001))
}

/** Says why the map is empty, while it is zoomed out too far for all of a group's tiles. */
export function askToZoomIn(group: LayerGroup, { map, element, definition }: MapContext, title: string): void {
  const tiled = group.getLayersArray().filter((layer) => layer.getSource())
  if (tiled.length === 0) return
  const limit = Math.max(...tiled.map((layer) => layer.getMaxResolution()))
  const text = translate('maps.zoomInToSee', definition.locale, { title })
  const notice = make('p', { className: 'locative-map-panel locative-map-notice', role: 'status' }, text)
  function update(): void {
    const isTooFar = (map.getView().getResolution() ?? 0) >= limit
    if (isTooFar && group.getVisible()) element.append(notice)
    else notice.remove()
  }
  map.on('moveend', update)
  group.on('change:visible', update)
  update()
}
