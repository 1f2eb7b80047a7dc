import type LayerGroup from 'ol/layer/Group.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { MapContext } from '../plugins.ts'
import { fillWhenShown } from './when-shown.ts'

export function create({ url }: { url: string }, context: MapContext, built: BuiltLayer): LayerGroup {
  return fillWhenShown(context, built, async (group) => {
    const { apply } = await import('ol-mapbox-style')
    // Web fonts would come from a host that the site never named.
    await apply(group, new URL(url, document.baseURI).href, { webfonts: false })
  })
}
