import type BaseLayer from 'ol/layer/Base.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import { translate } from '../../messages.ts'
import { addPanel, make, motion } from '../dom.ts'
import type { MapContext } from '../plugins.ts'

/** The site's own streets come before those of an outside service. */
const streetTypes = ['pmtiles', 'vectorTiles', 'osm']

function streetsAmong(layers: readonly BuiltLayer[]): BuiltLayer | undefined {
  const bases = layers.filter(({ base, switcher, name }) => base && switcher && name !== 'satellite')
  const byType = streetTypes.flatMap((wanted) => bases.filter(({ type }) => type === wanted))
  return bases.find(({ name }) => name === 'streets') ?? byType[0]
}

function offerStreets(outline: BaseLayer, maxZoom: number, context: MapContext): void {
  const { map, definition, layers } = context
  const streets = streetsAmong(definition.layers)
  if (!streets) return
  const view = map.getView()
  const button = make('button', { type: 'button' }, translate('maps.showStreets', definition.locale))
  const panel = addPanel(context, 'streets')
  button.onclick = () => {
    outline.setVisible(false)
    layers.get(streets.name)?.setVisible(true)
    view.animate({ zoom: Math.max(maxZoom + 2, definition.zoom), duration: motion() })
  }
  function update(): void {
    const isAtLimit = outline.getVisible() && (view.getZoom() ?? 0) > maxZoom - 0.1
    if (!isAtLimit) button.remove()
    else if (!button.isConnected) panel.append(button)
  }
  map.on('moveend', update)
  outline.on('change:visible', update)
}

/** Keeps the view from going closer than the outlines can show, and offers streets at that limit. */
export function limitZoom(outline: BaseLayer, maxZoom: number, context: MapContext): void {
  const view = context.map.getView()
  const usual = view.getMaxZoom()
  const update = (): void => view.setMaxZoom(outline.getVisible() ? maxZoom : usual)
  outline.on('change:visible', update)
  update()
  offerStreets(outline, maxZoom, context)
}
