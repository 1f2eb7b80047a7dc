import { LocativeError } from '@locative/core'
import type { BuiltLayer, MapLayer, PluginOptions } from '../definition/definition.ts'
import { projectionCode } from '../definition/measures.ts'
import { numericProperties, type StyleDefinition, styleProperties } from '../definition/style.ts'
import { layerTitle } from '../messages.ts'
import { readOptions } from '../plugins/options.ts'
import type { RenderContext } from '../plugins/plugin.ts'
import { layerTypes, stylePlugins } from '../plugins/registries.ts'
import type { PresetReader } from '../presets/preset.ts'
import { over } from './inherit.ts'

export interface Sources {
  presets: PresetReader
  settings: Readonly<Record<string, PluginOptions | undefined>>
  context: RenderContext
}

function resolveStyle(given: string | StyleDefinition, { presets, context }: Sources): StyleDefinition {
  const style = { ...(typeof given === 'string' ? presets.get('style', given).definition : given) }
  for (const property of styleProperties) {
    const value = style[property]
    if (typeof value === 'object') {
      const plugin = stylePlugins.get(value.plugin)
      if (!plugin.properties.includes(property))
        throw new LocativeError(
          'INVALID_STYLE',
          `The style plug-in "${plugin.name}" cannot compute "${property}". Use it for: ${plugin.properties.join(', ')}.`,
        )
      const options = readOptions(plugin.form, value.options, `the style plug-in "${plugin.name}"`)
      style[property] = { plugin: plugin.name, options: plugin.render?.(options, context) ?? options }
    } else if (
      typeof value === 'string' &&
      numericProperties.includes(property) &&
      !value.includes('${') &&
      Number.isNaN(Number(value))
    ) {
      throw new LocativeError(
        'INVALID_STYLE',
        `A style's "${property}" is a number or an attribute, but it is "${value}".`,
      )
    }
  }
  return style
}

/** Looks up a layer's preset, type and styles, and runs their server sides. */
export function resolveLayer(given: MapLayer, sources: Sources): BuiltLayer {
  const { presets, context } = sources
  const { name } = given
  const preset = given.type ? undefined : presets.get('layer', name)
  const layer = over(preset?.definition ?? { type: '' }, given)
  const type = layerTypes.get(layer.type)
  const options = readOptions(type.form, { ...preset?.definition.options, ...given.options }, `the layer "${name}"`)
  const settings = readOptions(type.settings, sources.settings[type.name], `the settings of "${type.name}"`)
  const isVector = type.kind === 'vector'
  return {
    name,
    type: type.name,
    title: given.title ?? layerTitle(preset?.title ?? name, context.locale),
    kind: type.kind,
    base: layer.base ?? !isVector,
    active: given.active ?? true,
    switcher: given.switcher ?? true,
    projections: (isVector ? undefined : type.projections?.(options).map(projectionCode)) ?? null,
    options: type.render?.(options, { ...context, settings }) ?? options,
    style: isVector ? resolveStyle(layer.style ?? 'default', sources) : {},
    selectedStyle: isVector ? resolveStyle(layer.selectedStyle ?? 'selected', sources) : {},
  }
}
