import type LayerGroup from 'ol/layer/Group.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import type { wmts } from '../../layers/tiles.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import type { MapContext } from '../plugins.ts'
import { fillWhenShown } from './when-shown.ts'

export function create(options: OptionsOf<typeof wmts>, context: MapContext, built: BuiltLayer): LayerGroup {
  return fillWhenShown(context, built, async (group) => {
    const { serviceLayer } = await import('../tiles/service.ts')
    group.getLayers().push(await serviceLayer(options, context))
  })
}
