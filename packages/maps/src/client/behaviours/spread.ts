import type { Coordinate } from 'ol/coordinate.js'
import { buffer, containsCoordinate, type Extent } from 'ol/extent.js'
import Feature from 'ol/Feature.js'
import LineString from 'ol/geom/LineString.js'
import Point from 'ol/geom/Point.js'
import VectorLayer from 'ol/layer/Vector.js'
import VectorSource from 'ol/source/Vector.js'
import { getUid } from 'ol/util.js'
import type { spread } from '../../behaviours/features.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import type { MapContext } from '../plugins.ts'
import { toStyle } from '../styles/draw.ts'

const mostMarkers = 100
const mostSteps = 1000
const goldenAngle = Math.PI * (3 - Math.sqrt(5))

/** The first place on a spiral around `home` that is `gap` away from all that are taken. What is in view stays there. */
function freePlace(home: Coordinate, taken: readonly Coordinate[], gap: number, view: Extent): Coordinate {
  const [homeX = 0, homeY = 0] = home
  const isInView = containsCoordinate(view, home)
  for (let step = 0; step < mostSteps; step++) {
    const radius = (Math.sqrt(step) * gap) / 4
    const [x, y] = [homeX + radius * Math.cos(step * goldenAngle), homeY + radius * Math.sin(step * goldenAngle)]
    const isFree = taken.every(([otherX = 0, otherY = 0]) => Math.hypot(x - otherX, y - otherY) >= gap)
    if (isFree && (!isInView || containsCoordinate(view, [x, y]))) return [x, y]
  }
  return home
}

export function attach({ layer, distance }: OptionsOf<typeof spread>, { map, vectors, definition }: MapContext): void {
  const markers = vectors(layer)
    .flatMap(({ source }) =>
      source.getFeatures().map((feature) => ({ order: Number(getUid(feature)), point: feature.getGeometry() })),
    )
    .sort((a, b) => a.order - b.order)
    .flatMap(({ point }) => (point instanceof Point ? { point, home: point.getCoordinates() } : []))
    .slice(0, mostMarkers)
  const lines = new VectorSource()
  const style = toStyle({ stroke: '#738296', strokeWidth: 1.5 }, false, 0)
  const aboveBases = definition.layers.filter(({ base }) => base).length
  map.getLayers().insertAt(aboveBases, new VectorLayer({ source: lines, style, properties: { name: 'spread' } }))

  function arrange(): void {
    const gap = distance * (map.getView().getResolution() ?? 1)
    const view = buffer(map.getView().calculateExtent(), -gap / 2)
    const taken: Coordinate[] = []
    lines.clear()
    for (const { point, home } of markers) {
      const place = freePlace(home, taken, gap, view)
      taken.push(place)
      point.setCoordinates(place)
      if (place[0] !== home[0] || place[1] !== home[1]) lines.addFeature(new Feature(new LineString([home, place])))
    }
  }
  // Only after a frame, since until then other behaviours may fit the view to where the markers belong.
  map.on('moveend', arrange)
}
