import { decodeText } from '@locative/core/extend'
import WMTSCapabilities from 'ol/format/WMTSCapabilities.js'
import TileLayer from 'ol/layer/Tile.js'
import WMTS, { optionsFromCapabilities } from 'ol/source/WMTS.js'
import type { wmts } from '../../layers/tiles.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { fetchOk } from '../fetch.ts'
import type { MapContext } from '../plugins.ts'

/** One layer of a Web Map Tile Service, set up from what the service says about itself. */
export async function serviceLayer(
  { url, layer, matrixSet, style, format, opacity }: OptionsOf<typeof wmts>,
  { definition, signal }: MapContext,
): Promise<TileLayer> {
  const response = await fetchOk(url, signal, 'strict-origin')
  const capabilities = new WMTSCapabilities().read(decodeText(new Uint8Array(await response.arrayBuffer())))
  if (!capabilities?.Contents) throw new Error(`${url} is not the capabilities document of a WMTS.`)
  const found = optionsFromCapabilities(capabilities, {
    layer,
    projection: definition.projection,
    ...(matrixSet && { matrixSet }),
    ...(format && { format }),
  })
  if (!found) throw new Error(`${url} has no layer "${layer}" in a projection that OpenLayers knows.`)
  const source = new WMTS({ ...found, style: style || found.style, referrerPolicy: 'strict-origin' })
  return new TileLayer({ source, opacity })
}
