import { flag, layerName, number, text } from '../plugins/fields.ts'
import { registerBehaviour } from '../plugins/registries.ts'

export const popup = registerBehaviour({
  name: 'popup',
  title: 'Pop-up',
  description: 'Shows a feature’s attributes, as text, when it is clicked.',
  form: {
    layer: layerName,
    title: text('Title attribute', 'name'),
    text: text('Text attribute', 'description'),
    link: text('Link attribute', 'url'),
  },
})

export const tooltip = registerBehaviour({
  name: 'tooltip',
  title: 'Tooltip',
  description: 'Names the feature under the pointer.',
  form: { layer: layerName, attribute: text('Attribute', 'name') },
})

export const cluster = registerBehaviour({
  name: 'cluster',
  title: 'Cluster',
  description: 'Gathers points that are close on the screen. A click zooms in on them.',
  form: { layer: layerName, distance: number('Distance in pixels', 48, 1, 500) },
})

export const zoomToFeatures = registerBehaviour({
  name: 'zoomToFeatures',
  title: 'Zoom to features',
  description: 'Fits the view to the features whenever they have loaded.',
  form: {
    layer: layerName,
    maxZoom: number('Highest zoom', 12, 0, 28),
    padding: number('Margin in pixels', 48, 0, 500),
  },
})

export const zoomToBounds = registerBehaviour({
  name: 'zoomToBounds',
  title: 'Zoom to bounds',
  description: 'Starts with a box in view, such as a country’s.',
  form: {
    south: number('South', -60, -90, 90),
    west: number('West', -180, -180, 180),
    north: number('North', 75, -90, 90),
    east: number('East', 180, -180, 180),
  },
})

export const spread = registerBehaviour({
  name: 'spread',
  title: 'Spread',
  description: 'Moves markers that would cover each other aside, with a line to where they belong.',
  form: { layer: layerName, distance: number('Distance in pixels', 24, 1, 100) },
})

export const highlight = registerBehaviour({
  name: 'highlight',
  title: 'Highlight',
  description: 'Features and the page’s elements with data-feature highlight each other.',
  form: { layer: layerName, attribute: text('Attribute that data-feature holds', 'key') },
})

export const radius = registerBehaviour({
  name: 'radius',
  title: 'Radius circle',
  description: 'Draws the reach of a search.',
  form: {
    lat: { type: 'number', label: 'Latitude', description: 'Empty means the map’s centre.', min: -90, max: 90 },
    lon: { type: 'number', label: 'Longitude', min: -180, max: 180 },
    distance: number('Distance', 5, 0, Number.MAX_VALUE),
    unit: text('Unit', 'km', 'km or mile'),
    fit: flag('Fit the view to the circle', true),
  },
})
