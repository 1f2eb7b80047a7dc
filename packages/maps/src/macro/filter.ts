import { LocativeError } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import type { BuildMapOptions } from '../map/build.ts'
import { renderMap } from '../map/render.ts'
import { parseMapMacro } from './parse.ts'

const mostMaps = 20

/**
 * Plain text as markup, with its first 20 macros as maps. A macro that cannot be read stays text.
 *
 * @example
 * ```ts
 * import { renderMapMacros } from '@locative/maps'
 *
 * const markup = String(renderMapMacros('We meet here: [gmap markers=50.85,4.35:The square]'))
 * ```
 */
export function renderMapMacros(text: string, options: BuildMapOptions = {}): Html {
  let maps = 0
  const pieces = text.split(/(\[gmap[^[\]]*\])/i).map((piece, at) => {
    if (at % 2 === 0 || maps === mostMaps) return piece
    try {
      const map = renderMap(parseMapMacro(piece), options)
      maps++
      return map
    } catch (error) {
      if (error instanceof LocativeError) return piece
      throw error
    }
  })
  return html`${pieces}`
}
