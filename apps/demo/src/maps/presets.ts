import { type MapDefinition, registerPreset } from '@locative/maps'

function map(name: string, title: string, definition: MapDefinition): void {
  registerPreset({ kind: 'map', name, title, version: 1, definition: { extends: 'default', ...definition } })
}

map('search', 'Search results', {
  title: 'Map of the results',
  height: '70vh',
  behaviours: { popup: {}, tooltip: {}, highlight: {}, scale: {}, fullScreen: {} },
})
map('listing', 'A listing’s locations', {
  title: 'Map of the locations',
  height: 320,
  behaviours: { tooltip: {}, zoomToFeatures: { maxZoom: 11 } },
})
map('author', 'An author’s town', {
  title: 'Map of the author’s town',
  height: 220,
  behaviours: { zoomToFeatures: { maxZoom: 8 } },
})
map('pin', 'The pin in the listing form', { title: 'Map with the pin', height: 300 })
registerPreset({
  kind: 'style',
  name: 'postal-code',
  title: 'Postal code',
  version: 1,
  definition: { radius: 4, fill: '#64748b', strokeWidth: 1.5 },
})
registerPreset({
  kind: 'style',
  name: 'numbered',
  title: 'A result with its number',
  version: 1,
  definition: { radius: 12, fill: '#0b7d6c', strokeWidth: 2, label: `\${number}` },
})
registerPreset({
  kind: 'style',
  name: 'other-listings',
  title: 'Listings that are not in the list',
  version: 1,
  definition: {
    radius: { plugin: 'clusterRadius' },
    label: { plugin: 'clusterCount', options: { prefix: '+' } },
    labelColor: '#334155',
    font: '500 11px system-ui, sans-serif',
    fill: '#e8edf2',
    stroke: '#64748b',
    strokeWidth: 1,
  },
})
