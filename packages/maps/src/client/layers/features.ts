import VectorLayer from 'ol/layer/Vector.js'
import VectorSource from 'ol/source/Vector.js'
import type { RawFeature } from '../../definition/definition.ts'
import { readFeatures } from '../features/raw.ts'
import type { MapContext } from '../plugins.ts'

export async function create(
  options: { features: RawFeature[]; projection: string },
  { map }: MapContext,
): Promise<VectorLayer> {
  const features = await readFeatures(options.features, options.projection, map.getView().getProjection())
  return new VectorLayer({ source: new VectorSource({ features }) })
}
