import type LayerGroup from 'ol/layer/Group.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { MapContext } from '../plugins.ts'
import { askToZoomIn } from '../tiles/lowest-zoom.ts'
import { fillWhenShown } from './when-shown.ts'

export function create({ url }: { url: string }, context: MapContext, built: BuiltLayer): LayerGroup {
  return fillWhenShown(context, built, async (group) => {
    const { styledLayers } = await import('../tiles/styled.ts')
    group.getLayers().push(await styledLayers(new URL(url, document.baseURI).href, context))
    askToZoomIn(group, context, built.title)
  })
}
