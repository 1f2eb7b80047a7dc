import type LayerGroup from 'ol/layer/Group.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { pmtiles } from '../../layers/vector-tiles.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import type { MapContext } from '../plugins.ts'
import { askToZoomIn } from '../tiles/lowest-zoom.ts'
import { fillWhenShown } from './when-shown.ts'

export function create(options: OptionsOf<typeof pmtiles>, context: MapContext, built: BuiltLayer): LayerGroup {
  return fillWhenShown(context, built, async (group) => {
    const { archiveLayer } = await import('../tiles/archive.ts')
    group.getLayers().push(await archiveLayer(options, context))
    askToZoomIn(group, context, built.title)
  })
}
