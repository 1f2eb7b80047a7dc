import { flag, number, pairs, pairsIn, text } from '../plugins/fields.ts'
import { registerStylePlugin } from '../plugins/registries.ts'

export const clusterRadius = registerStylePlugin({
  name: 'clusterRadius',
  title: 'Cluster radius',
  description: 'Grows by its weight each time that a cluster doubles.',
  properties: ['radius', 'iconWidth', 'iconHeight'],
  form: {
    min: number('Minimum', 8, 0, 200),
    max: number('Maximum', 24, 0, 200),
    weight: number('Weight', 2.5, 0, 200),
  },
})

export const clusterCount = registerStylePlugin({
  name: 'clusterCount',
  title: 'Cluster count',
  description: 'The number of points in a cluster.',
  properties: ['label'],
  form: { single: flag('Label single points too', false), prefix: text('Before the number') },
})

registerStylePlugin({
  name: 'colorByAttribute',
  title: 'Colour by attribute',
  description: 'A colour for each value of an attribute.',
  properties: ['fill', 'stroke', 'labelColor'],
  form: {
    attribute: { ...text('Attribute', 'kind'), required: true },
    colors: pairs('Colours', 'One "value = colour" on each line.'),
    fallback: text('Other values', '', 'Empty gives each a colour from a palette.'),
  },
  render: (options) => ({ ...options, colors: Object.entries(pairsIn(options.colors)) }),
})
