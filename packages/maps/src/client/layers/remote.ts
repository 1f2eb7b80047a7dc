import { decodeText } from '@locative/core/extend'
import type Feature from 'ol/Feature.js'
import VectorLayer from 'ol/layer/Vector.js'
import type { ProjectionLike } from 'ol/proj.js'
import VectorSource from 'ol/source/Vector.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import { notify } from '../dom.ts'
import { fetchOk } from '../fetch.ts'
import type { MapContext } from '../plugins.ts'

interface Format {
  readFeatures(text: string, options: { featureProjection: ProjectionLike }): Feature[]
}

/** A layer that fetches its features, though not before it shows. Only the latest request counts. */
export function remoteLayer(
  url: () => string,
  format: Format,
  context: MapContext,
  { active, title }: BuiltLayer,
): { layer: VectorLayer; reload(): void } {
  const source = new VectorSource()
  const layer = new VectorLayer({ source, visible: active })
  let loaded: string | undefined
  let request: AbortController | undefined
  let notice: HTMLElement | undefined

  async function load(): Promise<void> {
    if (!layer.getVisible() || loaded === url()) return
    loaded = url()
    request?.abort()
    request = new AbortController()
    const signal = AbortSignal.any([request.signal, context.signal])
    notice?.remove()
    try {
      const response = await fetchOk(loaded, signal)
      const text = decodeText(new Uint8Array(await response.arrayBuffer())).trim()
      const features = format.readFeatures(text, { featureProjection: context.map.getView().getProjection() })
      source.clear(true)
      source.addFeatures(features)
    } catch (error) {
      if (signal.aborted) return
      loaded = undefined
      source.clear(true)
      notice = notify(context, 'maps.layerFailed', title)
      console.warn(error)
    }
  }
  layer.on('change:visible', load)
  void load()
  return { layer, reload: load }
}
