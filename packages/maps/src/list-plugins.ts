import './presets/shipped.ts'
import type { StyleProperty } from './definition/style.ts'
import type { Behaviour, LayerType, StylePlugin } from './plugins/plugin.ts'
import { behaviours, layerTypes, stylePlugins } from './plugins/registries.ts'

/** Every layer type. */
export const listLayerTypes = (): LayerType[] => layerTypes.list()

/** Every behaviour. */
export const listBehaviours = (): Behaviour[] => behaviours.list()

/** Every style plug-in, or those that can compute a property. */
export function listStylePlugins(property?: StyleProperty): StylePlugin[] {
  return stylePlugins.list().filter(({ properties }) => !property || properties.includes(property))
}
