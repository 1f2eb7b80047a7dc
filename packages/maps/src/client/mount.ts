import './shipped.ts'
import { LocativeError } from '@locative/core'
import type OlMap from 'ol/Map.js'

const selector = '.locative-map[data-map]'
const mounted = new Map<Element, { map: Promise<OlMap>; controller: AbortController }>()
const watched = new WeakSet<Node>()

function mount(element: HTMLElement): Promise<OlMap> {
  const known = mounted.get(element)
  if (known) return known.map
  const controller = new AbortController()
  const map = import('./create.ts').then(({ createMap }) => createMap(element, controller.signal))
  mounted.set(element, { map, controller })
  map.catch(reportError)
  return map
}

/** The `ol` map of a map's element, once its layers and behaviours are in place. */
export async function getMap(element: Element | null): Promise<OlMap> {
  if (element instanceof HTMLElement && element.matches(selector)) return mount(element)
  throw new LocativeError('NOT_A_MAP', 'That is not a map. Pass the element that renderMap gave.')
}

/**
 * Mounts the maps under a node, and those that are added later. A map that leaves the page is disposed of.
 *
 * @example
 * ```ts
 * import { mountMaps } from '@locative/maps/client'
 *
 * mountMaps()
 * ```
 */
export function mountMaps(root: ParentNode = document): void {
  const update = (): void => {
    for (const [element, { controller }] of mounted) {
      if (element.isConnected) continue
      controller.abort()
      mounted.delete(element)
    }
    for (const element of root.querySelectorAll<HTMLElement>(selector)) void mount(element)
  }
  update()
  if (watched.has(root)) return
  watched.add(root)
  new MutationObserver(update).observe(root, { childList: true, subtree: true })
}
