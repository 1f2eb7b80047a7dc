import { transformExtent } from 'ol/proj.js'
import type { zoomToBounds } from '../../behaviours/features.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { fitWhenSized } from '../features/find.ts'
import type { MapContext } from '../plugins.ts'

export function attach({ south, west, north, east }: OptionsOf<typeof zoomToBounds>, context: MapContext): void {
  // A box over the antimeridian goes on into the next copy of the world, on the side that has less of it.
  const overEast = east + 180 < 180 - west
  const [from, to] = west <= east ? [west, east] : overEast ? [west, east + 360] : [west - 360, east]
  fitWhenSized(context, transformExtent([from, south, to, north], 'EPSG:4326', context.definition.projection), 32, 14)
}
