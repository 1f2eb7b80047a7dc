import GeoJSON from 'ol/format/GeoJSON.js'
import type VectorLayer from 'ol/layer/Vector.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { MapContext } from '../plugins.ts'
import { remoteLayer } from './remote.ts'

export function create({ url }: { url: string }, context: MapContext, built: BuiltLayer): VectorLayer {
  return remoteLayer(() => url, new GeoJSON(), context, built).layer
}
