import '../behaviours/controls.ts'
import '../behaviours/features.ts'
import '../behaviours/editing.ts'
import '../layers/tiles.ts'
import '../layers/vector-tiles.ts'
import '../layers/files.ts'
import '../layers/features.ts'
import '../styles/plugins.ts'
import { attribute, type StyleDefinition } from '../definition/style.ts'
import { registerPreset } from './preset.ts'

function style(name: string, title: string, definition: StyleDefinition): void {
  registerPreset({ kind: 'style', name, title, version: 1, definition })
}

style('default', 'Default', { radius: 8, fill: '#0b7d6c', strokeWidth: 2 })
style('selected', 'Selected', { fill: '#c2410c', strokeWidth: 3 })
style('cluster', 'Cluster', { radius: { plugin: 'clusterRadius' }, label: { plugin: 'clusterCount' }, fill: '#0b7d6c' })
style('attributes', 'From attributes', {
  radius: 9,
  ...Object.fromEntries(
    ['fill', 'fillOpacity', 'stroke', 'strokeWidth', 'opacity', 'label'].map((name) => [name, attribute(name)]),
  ),
})

registerPreset({ kind: 'layer', name: 'offline', title: 'Outline', version: 1, definition: { type: 'offline' } })
registerPreset({ kind: 'layer', name: 'osm', title: 'Streets', version: 1, definition: { type: 'osm' } })

registerPreset({
  kind: 'map',
  name: 'default',
  title: 'Default map',
  version: 1,
  definition: {
    width: '100%',
    height: '400px',
    projection: 'EPSG:3857',
    displayProjection: 'EPSG:4326',
    center: { lat: 30, lon: 0 },
    zoom: 1,
    baseLayer: 'offline',
    layers: ['offline', 'osm'],
    behaviours: { navigation: {}, keyboard: {}, zoomBar: {}, layerSwitcher: {}, attribution: {} },
  },
})
