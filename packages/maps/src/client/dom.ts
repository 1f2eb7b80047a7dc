import { type MessageKey, translate } from '../messages.ts'
import type { MapContext } from './plugins.ts'

/** An element. Strings among its children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

/** Puts a panel of controls on the map, where its clicks do not reach the map itself. */
export function addPanel({ map }: MapContext, name: string, ...children: (Node | string)[]): HTMLElement {
  const panel = make('div', { className: `locative-map-panel locative-map-${name}` }, ...children)
  map.getOverlayContainerStopEvent()?.append(panel)
  return panel
}

/** Tells the visitor that something failed, and gives the notice so that it can be taken away. */
export function notify(
  { element, definition }: Pick<MapContext, 'element' | 'definition'>,
  key: MessageKey,
  title = '',
): HTMLElement {
  const text = translate(key, definition.locale, { title })
  return element.appendChild(make('p', { className: 'locative-map-panel locative-map-notice', role: 'alert' }, text))
}

export const motion = (): number => (matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 250)

/** Whether the page gives an element the dark colour scheme. */
export function isDark(element: Element): boolean {
  const scheme = getComputedStyle(element).colorScheme
  return scheme.includes('dark') && (!scheme.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches)
}
