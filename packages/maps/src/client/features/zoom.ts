import type { Extent } from 'ol/extent.js'
import type View from 'ol/View.js'
import { motion } from '../dom.ts'

const metresPerPixelAtZoom0 = 156_543.034

/** The whole zoom of a web map that has the scale of this resolution. The view may be in any projection. */
export function tileZoom(view: View, resolution: number = view.getResolution() ?? 1): number {
  const metres = resolution * (view.getProjection().getMetersPerUnit() ?? 1)
  return Math.max(0, Math.round(Math.log2(metresPerPixelAtZoom0 / metres)))
}

/** The closest `tileZoom` that the base layer allows. */
export function closestTileZoom(view: View): number {
  return tileZoom(view, view.getMinResolution())
}

export function zoomIntoCluster(view: View, members: Extent): void {
  view.fit(members, { padding: [60, 60, 60, 60], maxZoom: Math.max(18, (view.getZoom() ?? 0) + 1), duration: motion() })
}
