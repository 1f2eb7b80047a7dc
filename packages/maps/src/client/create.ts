import { LocativeError } from '@locative/core'
import type { FeatureLike } from 'ol/Feature.js'
import type BaseLayer from 'ol/layer/Base.js'
import type VectorLayer from 'ol/layer/Vector.js'
import OlMap from 'ol/Map.js'
import { fromLonLat, get as getProjection, transformExtent } from 'ol/proj.js'
import type VectorSource from 'ol/source/Vector.js'
import View from 'ol/View.js'
import type { BuiltMap } from '../definition/definition.ts'
import { notify } from './dom.ts'
import { clientBehaviours, clientLayers, type MapContext } from './plugins.ts'

function createView({ projection, center, zoom, extent }: BuiltMap): View {
  if (!getProjection(projection))
    throw new LocativeError('UNKNOWN_PROJECTION', `OpenLayers does not know ${projection}. Register it with proj4.`)
  const box = extent && [extent.west, extent.south, extent.east + (extent.east < extent.west ? 360 : 0), extent.north]
  return new View({
    projection,
    center: fromLonLat([center.lon, center.lat], projection),
    zoom,
    maxZoom: Math.max(20, zoom),
    showFullExtent: true,
    enableRotation: false,
    ...(box && { extent: transformExtent(box, 'EPSG:4326', projection) }),
  })
}

async function assemble(element: HTMLElement, definition: BuiltMap, signal: AbortSignal): Promise<OlMap> {
  const loading = Promise.all([
    Promise.all(definition.layers.map(async (layer) => ({ layer, plugin: await clientLayers.get(layer.type).load() }))),
    Promise.all(
      Object.entries(definition.behaviours).map(async ([name, options]) => ({
        options,
        plugin: await clientBehaviours.get(name).load(),
      })),
    ),
    definition.layers.some(({ kind }) => kind === 'vector') ? import('./styles/apply.ts') : undefined,
  ])
  const [layerPlugins, behaviourPlugins, styles] = await loading
  const map = new OlMap({ view: createView(definition), controls: [], interactions: [] })
  if (signal.aborted) return map
  signal.addEventListener('abort', () => map.dispose())

  const layers = new Map<string, BaseLayer>()
  const vectors: { name: string; layer: VectorLayer; source: VectorSource }[] = []
  let selected = new Set<FeatureLike>()
  const context: MapContext = {
    map,
    element,
    definition,
    signal,
    layers,
    vectors: (name) => vectors.filter((vector) => !name || vector.name === name),
    select(features) {
      if (features.length === selected.size && features.every((feature) => selected.has(feature))) return
      selected = new Set(features)
      for (const { layer } of vectors) layer.changed()
    },
  }
  for (const { layer: built, plugin } of layerPlugins) {
    const layer = await plugin.create(built.options, context, built)
    layer.setProperties({ name: built.name, visible: built.active })
    const vector = await styles?.applyStyles(layer, built, (feature) => selected.has(feature))
    if (vector) vectors.push({ name: built.name, ...vector })
    layers.set(built.name, layer)
  }
  if (signal.aborted) return map
  map.setLayers([...layers.values()])
  // Only now, so that behaviours see the first frame and no tile is fetched for a view that they change.
  map.setTarget(element)
  // OpenLayers sends its first `moveend` with its second frame, which a still map would never draw.
  map.once('postrender', () => map.render())
  for (const { options, plugin } of behaviourPlugins) await plugin.attach(options, context)
  return map
}

export async function createMap(element: HTMLElement, signal: AbortSignal): Promise<OlMap> {
  const definition: BuiltMap = JSON.parse(element.dataset.map ?? '')
  element.replaceChildren()
  Object.assign(element.style, { width: definition.width, height: definition.height })
  try {
    return await assemble(element, definition, signal)
  } catch (error) {
    notify({ element, definition }, 'maps.failed')
    throw error
  }
}
