import { getMap, mountMaps } from '@locative/maps/client'
import { boundingExtent } from 'ol/extent.js'
import Overlay from 'ol/Overlay.js'
import { fromLonLat } from 'ol/proj.js'

mountMaps()
const ready = getMap(document.querySelector('.locative-map'))
const here = new Overlay({
  element: Object.assign(document.createElement('div'), { className: 'here' }),
  positioning: 'center-center',
  stopEvent: false,
})
void ready.then((map) => map.addOverlay(here))

/** Fits the view around points, the short way round the earth from the first. */
export async function showPoints(points) {
  const [{ lon: first }] = points
  const corners = points.map(({ lat, lon }) => fromLonLat([lon + 360 * Math.round((first - lon) / 360), lat]))
  const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : 400
  const map = await ready
  map.getView().fit(boundingExtent(corners), { padding: [56, 56, 56, 56], maxZoom: 11, duration })
}

/** Marks where the visitor searches from, or nothing. */
export function markOrigin(origin) {
  here.setPosition(origin && fromLonLat([origin.lon, origin.lat]))
}
