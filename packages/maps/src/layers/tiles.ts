import { credit, flag, listIn, number, otherOrigins, text, url } from '../plugins/fields.ts'
import { registerLayerType } from '../plugins/registries.ts'
import { keySettings as settings, withKeys } from './keys.ts'

const opacity = number('Opacity', 1, 0, 1)

registerLayerType({
  name: 'osm',
  title: 'OpenStreetMap',
  description: 'Streets from OpenStreetMap’s tile server, or from your own.',
  kind: 'raster',
  settings: { url: url('Tile URL', 'https://tile.openstreetmap.org/{z}/{x}/{y}.png') },
  projections: () => [3857],
  render: (_, { settings }) => ({
    urls: [settings.url],
    maxZoom: 19,
    opacity: 1,
    attribution: '© OpenStreetMap contributors',
    attributionUrl: 'https://www.openstreetmap.org/copyright',
  }),
})

registerLayerType({
  name: 'xyz',
  title: 'XYZ tiles',
  description: 'Image tiles from one or several hosts.',
  kind: 'raster',
  form: {
    url: url('URL', '', 'With {z}, {x} and {y} or {-y}, {s} for the host, and {r} for @2x on a high-density screen.'),
    hosts: text('Hosts', 'a, b, c', 'What {s} stands for.'),
    projection: { ...text('Projection', 'EPSG:3857'), required: true },
    maxZoom: number('Highest zoom', 19, 0, 28),
    tileSize: { ...number('Tile size', 256, 64, 4096), integer: true, description: 'In CSS pixels: 256 or 512.' },
    density: { ...number('Density', 1, 1, 4), description: '2 where every tile is an @2x image.' },
    opacity,
    ...credit,
  },
  settings,
  projections: ({ projection }) => [projection],
  render({ url, hosts, projection: _, ...rest }, { settings }) {
    const urls = [...new Set(listIn(hosts || 'a').map((host) => withKeys(url, settings.keys).replaceAll('{s}', host)))]
    return { ...rest, urls }
  },
})

export const wms = registerLayerType({
  name: 'wms',
  title: 'WMS',
  description: 'Images from a Web Map Service.',
  kind: 'raster',
  form: {
    url: url('URL'),
    layers: { ...text('Layers', '', 'The service’s names, with commas.'), required: true },
    styles: text('Styles'),
    format: text('Format', 'image/png'),
    version: text('Version', '1.3.0'),
    projections: { ...text('Projections', 'EPSG:3857, EPSG:4326'), required: true },
    transparent: flag('Transparent', true),
    opacity,
    ...credit,
  },
  settings,
  projections: ({ projections }) => listIn(projections),
  render: (options, { settings }) => ({ ...options, url: withKeys(options.url, settings.keys) }),
})

export const wmts = registerLayerType({
  name: 'wmts',
  title: 'WMTS',
  description: 'Tiles from a Web Map Tile Service.',
  kind: 'raster',
  form: {
    url: url('URL of the capabilities'),
    layer: { ...text('Layer', '', 'Its identifier in the capabilities.'), required: true },
    matrixSet: text('Tile matrix set', '', 'Empty means the one that suits the map’s projection.'),
    style: text('Style', '', 'Empty means the default.'),
    format: text('Format', '', 'Empty means the first.'),
    opacity,
    origins: otherOrigins,
    ...credit,
  },
  settings,
  render: (options, { settings }) => ({ ...options, url: withKeys(options.url, settings.keys) }),
})

const offlineUrl = url('Path of the offline handler', '/maps/offline')

registerLayerType({
  name: 'offline',
  title: 'Offline base',
  description: 'Countries, states, counties and towns from your own server.',
  kind: 'raster',
  form: { labels: flag('Show names', true), maxZoom: number('Highest zoom while it is the base', 12, 0, 28) },
  settings: {
    // A folder of tiles may be named from the page, since a static site does not know where it will stand.
    url: { ...offlineUrl, validate: (value) => offlineUrl.validate?.(value.replace(/^\.+(?=\/)/, '')) },
    credit: text('Credit for the postal data'),
  },
  render: (options, { settings }) => ({
    ...options,
    url: settings.url,
    attribution: ['Natural Earth, US Census, GeoNames (CC BY)', settings.credit].filter(Boolean).join(', '),
  }),
})
