import { attributes, type Html, html } from '@locative/core/html'
import type { BuiltMap, MapDefinition } from '../definition/definition.ts'
import { type BuildMapOptions, buildMap } from './build.ts'

/** Options of `renderMap`. */
export interface RenderMapOptions extends BuildMapOptions {
  /** The element's id. */
  id?: string | undefined
}

/**
 * The element that `mountMaps` turns into a map, from a built map, a definition or a preset's name.
 *
 * @example
 * ```ts
 * import { renderMap } from '@locative/maps'
 *
 * const markup = String(renderMap({ center: { lat: 50.85, lon: 4.35 }, zoom: 9 }))
 * ```
 */
export function renderMap(map: BuiltMap | MapDefinition | string = 'default', options: RenderMapOptions = {}): Html {
  const built = typeof map === 'object' && 'built' in map ? map : buildMap(map, options)
  return html`<div${attributes({
    class: 'locative-map',
    id: options.id,
    role: 'group',
    'aria-label': built.title,
    'data-align': built.align,
    'data-map': JSON.stringify(built),
  })}></div>`
}
