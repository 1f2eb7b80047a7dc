import LayerGroup from 'ol/layer/Group.js'
import type { BuiltLayer } from '../../definition/definition.ts'
import { notify } from '../dom.ts'
import type { MapContext } from '../plugins.ts'

/** A group that is filled when it first shows, so that a hidden layer loads no code and contacts no host. */
export function fillWhenShown(
  context: MapContext,
  { active, title }: BuiltLayer,
  fill: (group: LayerGroup) => Promise<unknown>,
): LayerGroup {
  const group = new LayerGroup({ visible: active })
  let started = false
  let notice: HTMLElement | undefined

  async function start(): Promise<void> {
    notice?.remove()
    if (started || !group.getVisible()) return
    started = true
    try {
      await fill(group)
    } catch (error) {
      if (context.signal.aborted) return
      // Showing the layer again tries again.
      started = false
      group.getLayers().clear()
      notice = notify(context, 'maps.layerFailed', title)
      console.warn(error)
    }
  }
  group.on('change:visible', start)
  void start()
  return group
}
