import LayerGroup from 'ol/layer/Group.js'
import { apply } from 'ol-mapbox-style'
import type { MapContext } from '../plugins.ts'
import { fetchStyle, type StyleSource } from './style.ts'

/** The file that a source names, as `pmtiles://URL` or as `pmtiles://URL/{z}/{x}/{y}`. */
function archiveUrlOf({ url, tiles }: StyleSource): string | undefined {
  return /^pmtiles:\/\/(.+?)(?:\/\{z\}\/\{x\}\/\{y\}(?:\.\w+)?)?$/.exec(tiles?.[0] ?? url ?? '')?.[1]
}

/** The layers of a MapLibre or Mapbox style. */
export async function styledLayers(styleUrl: string, { signal }: MapContext): Promise<LayerGroup> {
  const style = await fetchStyle(styleUrl, signal)
  const archived = Object.entries(style.sources ?? {}).flatMap(([id, source]) => {
    const url = archiveUrlOf(source)
    return url ? [{ id, source, url: new URL(url, styleUrl).href }] : []
  })
  // The group joins the map only when it is whole, so no tile is asked of a source that is still to be replaced.
  const group = new LayerGroup()
  async function draw(standIns: Record<string, StyleSource> = {}): Promise<void> {
    // Web fonts would come from a host that the site never named.
    await apply(group, { ...style, sources: { ...style.sources, ...standIns } }, { styleUrl, webfonts: false })
  }
  if (archived.length === 0) await draw()
  else await (await import('./styled-archives.ts')).drawWithArchives(group, archived, draw)
  return group
}
