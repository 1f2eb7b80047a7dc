import { buffer, createEmpty, extend, getWidth } from 'ol/extent.js'
import Feature from 'ol/Feature.js'
import Point from 'ol/geom/Point.js'
import type VectorLayer from 'ol/layer/Vector.js'
import { fromLonLat, toLonLat, transformExtent } from 'ol/proj.js'
import VectorSource from 'ol/source/Vector.js'
import Supercluster from 'supercluster'
import type { cluster } from '../../behaviours/features.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { featureAt } from '../features/find.ts'
import { clusters } from '../features/members.ts'
import { closestTileZoom, tileZoom, zoomIntoCluster } from '../features/zoom.ts'
import type { MapContext } from '../plugins.ts'

const maxZoom = 18

// OpenLayers' Cluster source gathers every point again at each zoom. An index does so once, and a view reads only its part.
function clusterLayer(layer: VectorLayer, source: VectorSource, radius: number, { map }: MapContext): void {
  const view = map.getView()
  const projection = view.getProjection()
  const shown = new VectorSource({ useSpatialIndex: false })
  const made = new Map<number, Feature>()
  let index: Supercluster<{ feature: Feature }> | undefined
  let shapes: Feature[] = []

  function build(): Supercluster<{ feature: Feature }> {
    made.clear()
    shapes = []
    const points: Parameters<Supercluster<{ feature: Feature }>['load']>[0] = []
    for (const feature of source.getFeatures()) {
      const geometry = feature.getGeometry()
      if (geometry instanceof Point) {
        const coordinates = toLonLat(geometry.getCoordinates(), projection)
        points.push({ type: 'Feature', geometry: { type: 'Point', coordinates }, properties: { feature } })
      } else shapes.push(feature)
    }
    return new Supercluster<{ feature: Feature }>({ radius, extent: 256, maxZoom }).load(points)
  }

  function update(): void {
    index ??= build()
    const current = index
    const zoom = Math.min(maxZoom, tileZoom(view))
    const extent = view.calculateExtent()
    const [west = 0, south = 0, east = 0, north = 0] = transformExtent(
      buffer(extent, getWidth(extent) / 2),
      projection,
      'EPSG:4326',
    )
    const features = current.getClusters([west, south, east, north], zoom).map(({ geometry, properties }) => {
      if ('feature' in properties) return properties.feature
      const id = properties.cluster_id
      const feature = made.get(id) ?? new Feature(new Point(fromLonLat(geometry.coordinates, projection)))
      made.set(id, feature)
      clusters.set(feature, {
        count: properties.point_count,
        list: (limit) => current.getLeaves(id, limit).map((leaf) => leaf.properties.feature),
        get splits() {
          return current.getClusterExpansionZoom(id) <= Math.min(maxZoom, closestTileZoom(view))
        },
      })
      return feature
    })
    shown.clear()
    shown.addFeatures([...shapes, ...features])
  }

  source.on('change', () => {
    if (index) queueMicrotask(update)
    index = undefined
  })
  map.on('moveend', update)
  layer.setSource(shown)
  update()
}

export function attach({ layer: name, distance }: OptionsOf<typeof cluster>, context: MapContext): void {
  const unclustered = context.vectors(name).filter(({ layer }) => !layer.get('clustered'))
  for (const { layer, source } of unclustered) clusterLayer(layer, source, distance, context)
  context.map.on('click', ({ pixel }) => {
    const feature = featureAt(context, name, pixel)
    const members = feature && clusters.get(feature)
    if (!members?.splits || members.fetch) return
    const extent = createEmpty()
    for (const member of members.list(members.count)) extend(extent, member.getGeometry()?.getExtent() ?? extent)
    zoomIntoCluster(context.map.getView(), extent)
  })
}
