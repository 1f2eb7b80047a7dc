import {
  listStylePlugins,
  optionValues,
  type StyleDefinition,
  type StyleProperty,
  styleProperties,
} from '@locative/maps'
import { markerLayer } from '../show.ts'
import { choice, type Editor, optionsGroup, withoutBlanks } from './editor.ts'

const labels: Record<StyleProperty, string> = {
  radius: 'Radius',
  fill: 'Fill',
  fillOpacity: 'Fill opacity',
  stroke: 'Stroke',
  strokeWidth: 'Stroke width',
  opacity: 'Opacity',
  icon: 'Icon URL',
  iconWidth: 'Icon width',
  iconHeight: 'Icon height',
  iconOffsetX: 'Icon offset to the right',
  iconOffsetY: 'Icon offset down',
  rotation: 'Rotation',
  label: 'Label',
  labelColor: 'Label colour',
  font: 'Font',
}

const samples = [1, 1, 4, 30].flatMap((count, at) =>
  Array.from({ length: count }, () => ({
    lat: 50.85,
    lon: 3.4 + at * 0.6,
    name: `Sample ${at + 1}`,
    kind: at % 2 ? 'event' : 'place',
  })),
)
const pluginNamed = (name: unknown): ReturnType<typeof listStylePlugins>[number] | undefined =>
  listStylePlugins().find((plugin) => plugin.name === name)

export function styleEditor(name: string, style: StyleDefinition): Editor {
  const values = Object.entries(style).flatMap(([property, value]): [string, unknown][] =>
    typeof value === 'object'
      ? [
          [`${property}-from`, value.plugin],
          [`${property}-${value.plugin}`, optionValues(pluginNamed(value.plugin)?.form, value.options)],
        ]
      : [[property, value]],
  )
  return {
    values: Object.fromEntries(values),
    fields: (chosen) =>
      Object.assign(
        {},
        ...styleProperties.map((property) => {
          const plugins = Object.fromEntries(listStylePlugins(property).map((plugin) => [plugin.name, plugin.title]))
          const plugin = pluginNamed(chosen(`${property}-from`))
          return {
            ...(Object.keys(plugins).length > 0 && {
              [`${property}-from`]: choice(`${labels[property]} from`, { '': 'A value or attribute', ...plugins }),
            }),
            ...(plugin
              ? optionsGroup(`${property}-${plugin.name}`, plugin)
              : { [property]: { type: 'text', label: labels[property], maxLength: 10_000 } }),
          }
        }),
      ),
    definition: (sent) =>
      withoutBlanks(
        Object.fromEntries(
          styleProperties.map((property) => {
            const plugin = sent[`${property}-from`]
            return [property, plugin ? { plugin, options: sent[`${property}-${plugin}`] } : sent[property]]
          }),
        ),
      ),
    preview: {
      extends: 'default',
      center: { lat: 50.7, lon: 4.3 },
      zoom: 7.5,
      layers: [
        {
          name: 'shape',
          type: 'features',
          switcher: false,
          style: name,
          options: { features: [{ wkt: 'POLYGON((3.8 50.3,4.8 50.3,4.3 50.6,3.8 50.3))' }] },
        },
        { ...markerLayer('samples', samples), style: name },
      ],
      behaviours: { cluster: {} },
    },
  }
}
