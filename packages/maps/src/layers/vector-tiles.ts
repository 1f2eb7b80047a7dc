import { credit, otherOrigins, url } from '../plugins/fields.ts'
import { registerLayerType } from '../plugins/registries.ts'
import { keySettings, withKeys } from './keys.ts'

// Their kind is `raster`: they bring their own look, and have no features for styles and behaviours.

registerLayerType({
  name: 'vectorTiles',
  title: 'Vector tiles',
  description: 'A map that is drawn from a MapLibre or Mapbox style.',
  kind: 'raster',
  form: { url: url('URL of the style'), origins: otherOrigins, ...credit },
  settings: keySettings,
  projections: () => [3857],
  render: (options, { settings }) => ({ ...options, url: withKeys(options.url, settings.keys) }),
})

export const pmtiles = registerLayerType({
  name: 'pmtiles',
  title: 'PMTiles file',
  description: 'Streets or imagery from one file, which your own site can serve.',
  kind: 'raster',
  form: {
    url: url('URL of the file'),
    styleUrl: {
      ...url('URL of a style', '', 'Empty suits a Protomaps street map, and a file of images.'),
      required: false,
    },
    origins: otherOrigins,
    ...credit,
  },
  projections: () => [3857],
})
