import type { Fields } from '@locative/forms'
import {
  listBehaviours,
  listLayerTypes,
  type MapDefinition,
  type MapLayer,
  optionValues,
  type PluginOptions,
  type Presets,
} from '@locative/maps'
import {
  choice,
  chosenStyle,
  type Editor,
  optionsGroup,
  presetTitles,
  styleChoice,
  styleName,
  withoutBlanks,
} from './editor.ts'

const numbers = {
  zoom: 'Zoom',
  lat: 'Latitude',
  lon: 'Longitude',
  south: 'South limit',
  west: 'West limit',
  north: 'North limit',
  east: 'East limit',
}
const texts = {
  label: 'Name for screen readers',
  width: 'Width',
  height: 'Height',
  projection: 'Projection',
  displayProjection: 'Display projection',
}
const states = { 'on listed': 'Shown, in the switcher', on: 'Shown', listed: 'Hidden, in the switcher', off: 'Hidden' }

const stateOf = ({ active = true, switcher = true }: MapLayer): string =>
  [active && 'on', switcher && 'listed'].filter(Boolean).join(' ') || 'off'
const orNothing = (values: PluginOptions): PluginOptions | undefined =>
  Object.keys(withoutBlanks(values)).length > 0 ? values : undefined
const fieldsOf = (labels: Record<string, string>, type: 'text' | 'number'): Fields =>
  Object.fromEntries(Object.entries(labels).map(([name, label]) => [name, { type, label }]))

export function mapEditor(name: string, map: MapDefinition, presets: Presets): Editor {
  const own = (map.layers ?? []).map((layer): MapLayer => (typeof layer === 'string' ? { name: layer } : layer))
  const titles = presetTitles(presets, 'layer')
  const layers = [
    ...own,
    ...Object.keys(titles).flatMap((key): MapLayer[] =>
      own.some((layer) => layer.name === key) ? [] : [{ name: key }],
    ),
  ]
  const titleOf = (layer: MapLayer): string => layer.title ?? titles[layer.name] ?? layer.name
  const { [name]: _, ...otherMaps } = presetTitles(presets, 'map')
  const behaviours = listBehaviours()
  const isVector = (layer: MapLayer): boolean =>
    listLayerTypes().some(
      (type) =>
        type.kind === 'vector' && type.name === (layer.type ?? presets.find('layer', layer.name)?.definition.type),
    )

  return {
    values: Object.assign(
      { ...map, ...map.center, ...map.extent, label: map.title, layers: undefined, behaviours: undefined },
      ...own.map((layer) => ({
        [`layer-${layer.name}`]: stateOf(layer),
        [`style-${layer.name}`]: styleName(layer.style),
      })),
      ...Object.entries(map.behaviours ?? {}).map(([key, options]) => ({
        [`use-${key}`]: options ? 'on' : 'off',
        [`options-${key}`]: optionValues(behaviours.find((behaviour) => behaviour.name === key)?.form, options || {}),
      })),
    ),
    fields(chosen) {
      const blank = chosen('extends') ? 'Inherited' : 'Not used'
      return Object.assign(
        {
          extends: choice('Extends', { '': 'No other map', ...otherMaps }),
          ...fieldsOf(texts, 'text'),
          ...fieldsOf(numbers, 'number'),
          baseLayer: choice('Base layer', {
            '': 'The usual',
            ...Object.fromEntries(
              layers
                .filter((layer) => !isVector(layer) || layer.name === map.baseLayer)
                .map((layer) => [layer.name, titleOf(layer)]),
            ),
          }),
        },
        ...layers.map((layer) => ({
          [`layer-${layer.name}`]: choice(`Layer: ${titleOf(layer)}`, { '': blank, ...states }),
          ...(chosen(`layer-${layer.name}`) &&
            isVector(layer) && {
              [`style-${layer.name}`]: styleChoice(`Style of ${titleOf(layer)}`, presets, layer.style),
            }),
        })),
        ...behaviours.map((behaviour) => ({
          [`use-${behaviour.name}`]: choice(behaviour.title, { '': blank, on: 'On', off: 'Off' }),
          ...(chosen(`use-${behaviour.name}`) === 'on' && optionsGroup(`options-${behaviour.name}`, behaviour)),
        })),
      )
    },
    definition(sent) {
      const {
        label,
        width,
        height,
        projection,
        displayProjection,
        zoom,
        lat,
        lon,
        south,
        west,
        north,
        east,
        baseLayer,
      } = sent
      const used = layers.flatMap((layer) => {
        const state = String(sent[`layer-${layer.name}`])
        const style = chosenStyle(sent[`style-${layer.name}`], layer.style)
        return state
          ? withoutBlanks({ ...layer, active: state.startsWith('on'), switcher: state.endsWith('listed'), style })
          : []
      })
      const chosen = behaviours.flatMap(({ name: key }) =>
        sent[`use-${key}`] ? [[key, sent[`use-${key}`] === 'on' && (sent[`options-${key}`] ?? {})]] : [],
      )
      return withoutBlanks({
        ...{
          extends: sent.extends,
          title: label,
          width,
          height,
          align: map.align,
          projection,
          displayProjection,
          zoom,
          baseLayer,
        },
        center: orNothing({ lat, lon }),
        extent: orNothing({ south, west, north, east }),
        layers: used,
        behaviours: Object.fromEntries(chosen),
      })
    },
    preview: name,
  }
}
