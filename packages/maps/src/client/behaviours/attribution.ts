import { safeUrl } from '@locative/core/html'
import { addPanel, make } from '../dom.ts'
import type { MapContext } from '../plugins.ts'

/** The text and the web links of some markup, and nothing else of it. */
function textAndLinks(node: Node): (Node | string)[] {
  if (node instanceof Text) return [node.data]
  if (node instanceof HTMLScriptElement || node instanceof HTMLStyleElement) return []
  const parts = [...node.childNodes].flatMap(textAndLinks)
  const href = node instanceof HTMLAnchorElement ? (node.getAttribute('href') ?? '') : ''
  return /^https?:\/\//i.test(href) ? [make('a', { href }, ...parts)] : parts
}

/** A credit from a style or a file of tiles. A parsed document runs no script and loads nothing. */
function creditFrom(markup: string): HTMLElement {
  return make('span', {}, ...textAndLinks(new DOMParser().parseFromString(markup, 'text/html').body))
}

/** The credits in the options of the layers that show, which are text. */
function statedCredits({ definition, layers }: MapContext): HTMLElement[] {
  return definition.layers.flatMap(({ name, options }) => {
    const { attribution, attributionUrl }: { attribution?: string; attributionUrl?: string } = options
    if (!attribution || !layers.get(name)?.getVisible()) return []
    return attributionUrl ? make('a', { href: safeUrl(attributionUrl) }, attribution) : make('span', {}, attribution)
  })
}

// OpenLayers' own control would put another site's markup into the page as it is.
export function attach(_: object, context: MapContext): void {
  const { map, layers } = context
  const panel = addPanel(context, 'credit')
  let ofSources: string[] = []

  function update(): void {
    const credits = [...statedCredits(context), ...ofSources.map(creditFrom)]
    const texts = credits.map(({ textContent }) => textContent?.trim())
    panel.replaceChildren(...credits.filter((_, at) => texts[at] && texts.indexOf(texts[at]) === at))
  }

  map.on('postrender', ({ frameState }) => {
    if (!frameState?.extent) return
    const frame = { ...frameState, extent: frameState.extent }
    const current = map.getAllLayers().flatMap((layer) => layer.getAttributions(frame))
    if (current.join() === ofSources.join()) return
    ofSources = current
    update()
  })
  for (const layer of layers.values()) layer.on('change:visible', update)
  update()
}
