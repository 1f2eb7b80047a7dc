import { buffer, containsExtent, type Extent, getWidth } from 'ol/extent.js'
import Feature from 'ol/Feature.js'
import Point from 'ol/geom/Point.js'
import VectorLayer from 'ol/layer/Vector.js'
import { fromLonLat, transformExtent } from 'ol/proj.js'
import VectorSource from 'ol/source/Vector.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { ClusterSpot, Spot } from '../../sources/spot.ts'
import { notify } from '../dom.ts'
import { featureAt } from '../features/find.ts'
import { clusters } from '../features/members.ts'
import { closestTileZoom, tileZoom, zoomIntoCluster } from '../features/zoom.ts'
import { fetchOk } from '../fetch.ts'
import type { MapContext } from '../plugins.ts'

/** A view may lie in a neighbouring copy of the world, or span more than one. */
function bboxOf(extent: Extent, projection: string): string {
  const [west = 0, south = 0, east = 0, north = 0] = transformExtent(extent, projection, 'EPSG:4326')
  const wrap = (lon: number): number => lon - 360 * Math.round(lon / 360)
  const [from, to] = east - west >= 360 ? [-180, 180] : [wrap(west), wrap(east)]
  return [from, Math.max(south, -90), to, Math.min(north, 90)].map((degrees) => degrees.toFixed(5)).join()
}

export function create({ url }: { url: string }, context: MapContext, { name, title }: BuiltLayer): VectorLayer {
  const { map, definition } = context
  const { projection } = definition
  const view = map.getView()
  const source = new VectorSource()
  const layer = new VectorLayer({ source, properties: { clustered: true } })
  const boxes = new WeakMap<object, Extent>()
  let loaded: { extent: Extent; zoom: number } | undefined
  let request: AbortController | undefined
  let notice: HTMLElement | undefined

  async function fetchFeatures(address: URL, signal: AbortSignal): Promise<Feature[]> {
    const spots: Spot[] = await (await fetchOk(address, signal)).json()
    return spots.map((spot) => {
      const geometry = new Point(fromLonLat([spot.lon, spot.lat], projection))
      if ('attributes' in spot) return new Feature({ ...spot.attributes, geometry })
      return asCluster(new Feature(geometry), spot, address)
    })
  }

  function asCluster(feature: Feature, { lat, lon, count, box, keys }: ClusterSpot, address: URL): Feature {
    const [west, south, east, north] = box
    const members = new URL(address)
    members.searchParams.set('members', `${lon},${lat}`)
    boxes.set(feature, transformExtent(box, 'EPSG:4326', projection))
    clusters.set(feature, {
      count,
      list: () => keys.map((key) => new Feature({ key })),
      fetch: () => fetchFeatures(members, context.signal),
      get splits() {
        return (west < east || south < north) && tileZoom(view) < closestTileZoom(view)
      },
    })
    return feature
  }

  async function load(): Promise<void> {
    if (!layer.getVisible() || !map.getSize()?.every(Boolean)) return
    const zoom = Math.min(tileZoom(view), 28)
    const shown = view.calculateExtent()
    if (loaded?.zoom === zoom && containsExtent(loaded.extent, shown)) return
    // With a margin, a short pan needs no request.
    loaded = { extent: buffer(shown, getWidth(shown) / 4), zoom }
    const address = new URL(url, document.baseURI)
    address.searchParams.set('bbox', bboxOf(loaded.extent, projection))
    address.searchParams.set('zoom', `${zoom}`)

    request?.abort()
    request = new AbortController()
    const signal = AbortSignal.any([request.signal, context.signal])
    notice?.remove()
    try {
      const features = await fetchFeatures(address, signal)
      // Not `clear`, which `zoomToFeatures` would answer by moving the view again.
      source.removeFeatures(source.getFeatures())
      source.addFeatures(features)
    } catch (error) {
      if (signal.aborted) return
      loaded = undefined
      notice = notify(context, 'maps.layerFailed', title)
      console.warn(error)
    }
  }

  map.on('moveend', load)
  layer.on('change:visible', load)
  map.on('click', ({ pixel }) => {
    const feature = featureAt(context, name, pixel)
    const box = feature && clusters.get(feature)?.splits && boxes.get(feature)
    if (box) zoomIntoCluster(view, box)
  })
  return layer
}
