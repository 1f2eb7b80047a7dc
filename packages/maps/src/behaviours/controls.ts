import { flag, text, url } from '../plugins/fields.ts'
import { registerBehaviour } from '../plugins/registries.ts'

export const navigation = registerBehaviour({
  name: 'navigation',
  title: 'Navigation',
  description: 'Pan and zoom with a mouse or fingers.',
  form: {
    drag: flag('Pan by dragging', true),
    wheel: flag('Zoom with the wheel', true),
    focusFirst: flag('Leave the wheel to the page until the map has the focus', true),
  },
})

registerBehaviour({
  name: 'keyboard',
  title: 'Keyboard',
  description: 'Pan with the arrow keys, and zoom with + and −.',
})

export const zoomBar = registerBehaviour({
  name: 'zoomBar',
  title: 'Zoom bar',
  description: 'Buttons that zoom in and out.',
  form: { slider: flag('Show a slider', false) },
})

registerBehaviour({
  name: 'layerSwitcher',
  title: 'Layer switcher',
  description: 'Choose the base, and show or hide layers.',
})

registerBehaviour({ name: 'attribution', title: 'Attribution', description: 'Credits the layers that show.' })

export const scale = registerBehaviour({
  name: 'scale',
  title: 'Scale',
  description: 'A scale line.',
  form: { miles: flag('In miles', false) },
})

registerBehaviour({
  name: 'fullScreen',
  title: 'Full screen',
  description: 'A button that fills the screen with the map.',
})

registerBehaviour({
  name: 'coordinates',
  title: 'Coordinates',
  description: 'The pointer’s position, in the display projection.',
})

export const searchArea = registerBehaviour({
  name: 'searchArea',
  title: 'Search this area',
  description: 'Once the visitor has moved the map, a link that searches what it shows.',
  form: {
    url: url('URL of the search', '/search', 'It gets lat, lon, distance and unit.'),
    unit: text('Unit', 'km', 'km or mile'),
  },
})
