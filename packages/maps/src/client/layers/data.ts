import GeoJSON from 'ol/format/GeoJSON.js'
import type VectorLayer from 'ol/layer/Vector.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { data } from '../../layers/files.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import type { MapContext } from '../plugins.ts'
import { remoteLayer } from './remote.ts'

export function create(options: OptionsOf<typeof data>, context: MapContext, built: BuiltLayer): VectorLayer {
  const form = options.form ? document.getElementById(options.form) : null
  function query(): string {
    const url = new URL(options.url, document.baseURI)
    if (!(form instanceof HTMLFormElement)) return url.href
    for (const [name, value] of new FormData(form)) {
      const isSecret = form.querySelector(`[type=password][name="${CSS.escape(name)}"]`)
      if (typeof value === 'string' && !isSecret) url.searchParams.append(name, value)
    }
    return url.href
  }
  const { layer, reload } = remoteLayer(query, new GeoJSON(), context, built)
  if (options.live) form?.addEventListener('change', reload, { signal: context.signal })
  return layer
}
