import type { zoomBar } from '../../behaviours/controls.ts'
import { translate } from '../../messages.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { addPanel, make, motion } from '../dom.ts'
import type { MapContext } from '../plugins.ts'

export function attach({ slider }: OptionsOf<typeof zoomBar>, context: MapContext): void {
  const view = context.map.getView()
  const { locale } = context.definition
  const button = (key: 'maps.zoomIn' | 'maps.zoomOut', sign: string, step: number): HTMLElement => {
    const onclick = (): void =>
      view.animate({ zoom: view.getConstrainedZoom((view.getZoom() ?? 0) + step), duration: motion() })
    return make('button', { type: 'button', ariaLabel: translate(key, locale), onclick }, sign)
  }
  const range = make('input', {
    type: 'range',
    min: '0',
    ariaLabel: translate('maps.zoom', locale),
  })
  const follow = (): void => {
    range.max = `${view.getMaxZoom()}`
    range.value = `${view.getZoom()}`
  }
  range.oninput = () => view.setZoom(range.valueAsNumber)
  view.on('change:resolution', follow)
  // A change of base layer can change the highest zoom.
  context.map.getLayerGroup().on('change', follow)
  follow()
  addPanel(context, 'zoom', button('maps.zoomIn', '+', 1), ...(slider ? [range] : []), button('maps.zoomOut', '−', -1))
}
