import { metresBetween, metresPer, toUnit } from '@locative/core/extend'
import type { Coordinate } from 'ol/coordinate.js'
import { getBottomLeft, getTopLeft } from 'ol/extent.js'
import { toLonLat } from 'ol/proj.js'
import type View from 'ol/View.js'
import type { searchArea } from '../../behaviours/controls.ts'
import { translate } from '../../messages.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { addPanel, make } from '../dom.ts'
import type { MapContext } from '../plugins.ts'

interface Position {
  centre: Coordinate
  resolution: number
}

/** A shorter pan may be a slip, or a pop-up that made room for itself. */
const leastPixels = 80

const positionOf = (view: View): Position => ({
  centre: view.getCenter() ?? [0, 0],
  resolution: view.getResolution() ?? 1,
})

function hasMoved(from: Position, to: Position): boolean {
  const [fromX = 0, fromY = 0] = from.centre
  const [toX = 0, toY = 0] = to.centre
  return from.resolution !== to.resolution || Math.hypot(toX - fromX, toY - fromY) / to.resolution > leastPixels
}

/** The search for the circle that covers the view. */
function searchUrl({ url, unit }: OptionsOf<typeof searchArea>, view: View): string {
  function pointAt(coordinate: Coordinate): { lat: number; lon: number } {
    const [lon = 0, lat = 0] = toLonLat(coordinate, view.getProjection())
    return { lat, lon }
  }
  const centre = pointAt(positionOf(view).centre)
  const extent = view.calculateExtent()
  const metres = Math.max(
    ...[getTopLeft, getBottomLeft].map((corner) => metresBetween(centre, pointAt(corner(extent)))),
  )
  const address = new URL(url, document.baseURI)
  address.searchParams.set('lat', centre.lat.toFixed(5))
  address.searchParams.set('lon', centre.lon.toFixed(5))
  address.searchParams.set('distance', `${Math.ceil(metres / metresPer(toUnit(unit)))}`)
  address.searchParams.set('unit', toUnit(unit))
  return address.href
}

export function attach(options: OptionsOf<typeof searchArea>, context: MapContext): void {
  const { map, element, definition, signal } = context
  const view = map.getView()
  const link = make('a', {}, translate('maps.searchArea', definition.locale))
  const panel = addPanel(context, 'search')
  // Other behaviours may move the view first. What counts is where it was when the visitor took it.
  let start: Position | undefined
  const take = (): void => {
    start ??= positionOf(view)
  }
  for (const type of ['pointerdown', 'wheel', 'keydown'])
    element.addEventListener(type, take, { signal, capture: true, passive: true })

  map.on('moveend', () => {
    if (!start || !hasMoved(start, positionOf(view))) return link.remove()
    link.href = searchUrl(options, view)
    if (!link.isConnected) panel.append(link)
  })
}
