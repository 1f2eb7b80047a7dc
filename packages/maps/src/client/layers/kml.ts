import type Feature from 'ol/Feature.js'
import KML from 'ol/format/KML.js'
import type VectorLayer from 'ol/layer/Vector.js'
import type { ProjectionLike } from 'ol/proj.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { kml } from '../../layers/files.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import type { MapContext } from '../plugins.ts'
import { remoteLayer } from './remote.ts'

export function create({ url, ownStyles }: OptionsOf<typeof kml>, context: MapContext, built: BuiltLayer): VectorLayer {
  function readFeatures(text: string, options: { featureProjection: ProjectionLike }): Feature[] {
    // The reader would take a broken file for an empty one.
    const file = new DOMParser().parseFromString(text, 'application/xml')
    if (file.querySelector('parsererror') || !/^(kml|Document|Folder|Placemark)$/.test(file.documentElement.localName))
      throw new Error(`${url} is not KML. A KMZ file must be unpacked.`)
    return new KML({ extractStyles: ownStyles }).readFeatures(file, options)
  }
  return remoteLayer(() => url, { readFeatures }, context, built).layer
}
