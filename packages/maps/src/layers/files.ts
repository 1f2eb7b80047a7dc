import { credit, flag, text, url } from '../plugins/fields.ts'
import { registerLayerType } from '../plugins/registries.ts'

const form = { url: url('URL'), proxy: flag('Fetch it through this site’s proxy', false), ...credit }
const settings = { proxyUrl: url('Path of the proxy', '/maps/proxy') }

function render(
  { proxy, ...options }: { url: string; proxy: boolean },
  context: { settings: { proxyUrl: string } },
): object {
  return proxy
    ? { ...options, url: `${context.settings.proxyUrl}?${new URLSearchParams({ url: options.url })}` }
    : options
}

registerLayerType({
  name: 'geojson',
  title: 'GeoJSON',
  description: 'Features from a GeoJSON file.',
  kind: 'vector',
  form,
  settings,
  render,
})

export const kml = registerLayerType({
  name: 'kml',
  title: 'KML',
  description: 'Placemarks from a KML file.',
  kind: 'vector',
  form: { ...form, ownStyles: flag('Use the file’s styles, and load the icons that it names', false) },
  settings,
  render,
})

export const data = registerLayerType({
  name: 'data',
  title: 'Data',
  description: 'Features from a query whose filters come from a form on the page.',
  kind: 'vector',
  form: {
    url: url('URL of the query'),
    form: text('Form', '', 'The id of the form with the filters.'),
    live: flag('Ask again when the form changes', true),
    ...credit,
  },
})

registerLayerType({
  name: 'viewport',
  title: 'Points in view',
  description: 'Any number of points, which the server gathers into clusters for each view.',
  kind: 'vector',
  form: { url: url('URL of the query'), ...credit },
})
