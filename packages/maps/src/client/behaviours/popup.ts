import { safeUrl } from '@locative/core/html'
import type { FeatureLike } from 'ol/Feature.js'
import Point from 'ol/geom/Point.js'
import Overlay from 'ol/Overlay.js'
import type { popup } from '../../behaviours/features.ts'
import { translate } from '../../messages.ts'
import type { OptionsOf } from '../../plugins/plugin.ts'
import { mostListed } from '../../sources/spot.ts'
import { make, motion } from '../dom.ts'
import { featureAt } from '../features/find.ts'
import { attributeText, clusters } from '../features/members.ts'
import type { MapContext } from '../plugins.ts'

/** The features that a click asks about: none for a cluster that the click splits. */
async function listed(feature: FeatureLike): Promise<FeatureLike[]> {
  const members = clusters.get(feature)
  if (!members) return [feature]
  if (members.splits) return []
  return members.fetch?.() ?? members.list(mostListed)
}

export function attach(options: OptionsOf<typeof popup>, context: MapContext): void {
  const { map, element, definition, signal } = context
  const box = make('div', { className: 'locative-map-popup', role: 'status' })
  const overlay = new Overlay({
    element: box,
    positioning: 'bottom-center',
    offset: [0, -16],
    autoPan: { animation: { duration: motion() } },
  })
  map.addOverlay(overlay)

  function entry(feature: FeatureLike): HTMLElement[] {
    const [title = '', text = '', link = ''] = [options.title, options.text, options.link].map((name) =>
      attributeText(feature, name),
    )
    const heading = make('strong', {}, link ? make('a', { href: safeUrl(link) }, title) : title)
    return title || text ? [make('p', {}, ...(title ? [heading] : []), text)] : []
  }
  function close(): void {
    overlay.setPosition(undefined)
    context.select([])
  }

  let clicks = 0
  map.on('click', async ({ pixel, coordinate }) => {
    const click = ++clicks
    const feature = featureAt(context, options.layer, pixel)
    if (!feature) return close()
    const features = await listed(feature).catch(() => undefined)
    if (click !== clicks) return
    const entries = features?.flatMap(entry) ?? [make('p', {}, translate('maps.listFailed', definition.locale))]
    if (entries.length === 0) return close()
    const count = features ? (clusters.get(feature)?.count ?? 0) - features.length : 0
    if (count > 0) entries.push(make('p', {}, translate('maps.more', definition.locale, { count })))
    const button = make(
      'button',
      { type: 'button', ariaLabel: translate('maps.close', definition.locale), onclick: close },
      '×',
    )
    box.replaceChildren(make('div', {}, ...entries), button)
    const geometry = feature.getGeometry()
    overlay.setPosition(geometry instanceof Point ? geometry.getCoordinates() : coordinate)
    context.select([feature])
  })
  map.on('pointermove', ({ pixel, dragging }) => {
    if (!dragging)
      element.classList.toggle('locative-map-pointing', featureAt(context, options.layer, pixel) !== undefined)
  })
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !overlay.getPosition()) return
    // A dialog around the map stays open.
    event.preventDefault()
    close()
  }
  element.addEventListener('keydown', onKey, { signal })
}
