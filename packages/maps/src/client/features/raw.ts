import Feature from 'ol/Feature.js'
import WKT from 'ol/format/WKT.js'
import Point from 'ol/geom/Point.js'
import { type ProjectionLike, toLonLat } from 'ol/proj.js'
import type { RawFeature } from '../../definition/definition.ts'

const format = new WKT()

/** A circle is drawn as a polygon. This keeps its centre and radius. */
export const circles = new WeakMap<Feature, Pick<RawFeature, 'wkt' | 'radius'>>()

export async function readFeatures(
  list: readonly RawFeature[],
  fallback: string,
  featureProjection: ProjectionLike,
): Promise<Feature[]> {
  const circle = list.some(({ radius }) => radius) ? await import('./circle.ts') : undefined
  return list.map(({ wkt, projection = fallback, radius, attributes }) => {
    const geometry = format.readGeometry(wkt, { dataProjection: String(projection), featureProjection })
    const feature = new Feature({ ...attributes, geometry })
    if (circle && radius && geometry instanceof Point) {
      const [lon = 0, lat = 0] = toLonLat(geometry.getCoordinates(), featureProjection)
      feature.setGeometry(circle.circleAround({ lat, lon }, radius, featureProjection))
      circles.set(feature, { wkt: `POINT(${Number(lon.toFixed(6))} ${Number(lat.toFixed(6))})`, radius })
    }
    return feature
  })
}

/** Raw features in degrees. */
export function writeFeatures(features: readonly Feature[], featureProjection: ProjectionLike): RawFeature[] {
  return features.map((feature) => {
    const { geometry: _, ...attributes } = feature.getProperties()
    const shape = circles.get(feature) ?? {
      wkt: format.writeFeature(feature, { dataProjection: 'EPSG:4326', featureProjection, decimals: 6 }),
    }
    return { ...shape, projection: 'EPSG:4326', attributes }
  })
}
