import { type LayerDefinition, listLayerTypes, optionValues, type Presets } from '@locative/maps'
import { choice, chosenStyle, type Editor, optionsGroup, styleChoice, styleName, withoutBlanks } from './editor.ts'

export function layerEditor(
  name: string,
  layer: LayerDefinition,
  presets: Presets,
  chosen: (name: string) => string | undefined,
): Editor {
  const types = listLayerTypes()
  const type = types.find((known) => known.name === (chosen('type') ?? layer.type))
  const role = chosen('base') ?? String(layer.base ?? '')
  const isBase = role ? role === 'true' : type?.kind === 'raster'
  return {
    values: {
      type: layer.type,
      base: String(layer.base ?? ''),
      style: styleName(layer.style),
      selectedStyle: styleName(layer.selectedStyle),
      [`options-${layer.type}`]: optionValues(types.find((known) => known.name === layer.type)?.form, layer.options),
    },
    fields: () => ({
      type: choice('Type', Object.fromEntries(types.map((known) => [known.name, known.title]))),
      base: choice('Role', { '': 'The usual for its type', true: 'A base', false: 'An overlay' }),
      ...optionsGroup(`options-${type?.name}`, type),
      ...(type?.kind === 'vector' && {
        style: styleChoice('Style', presets, layer.style),
        selectedStyle: styleChoice('Selected style', presets, layer.selectedStyle),
      }),
    }),
    definition: (sent) =>
      withoutBlanks({
        type: sent.type,
        base: sent.base && sent.base === 'true',
        options: sent[`options-${sent.type}`],
        style: chosenStyle(sent.style, layer.style),
        selectedStyle: chosenStyle(sent.selectedStyle, layer.selectedStyle),
      }),
    preview: {
      projection: 3857,
      layers: isBase || name === 'offline' ? [name] : ['offline', name],
      behaviours: { navigation: {}, zoomBar: {}, attribution: {}, popup: {}, zoomToFeatures: {} },
    },
  }
}
