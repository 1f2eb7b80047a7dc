import type { FeatureLike } from 'ol/Feature.js'

/** What a cluster stands for. It is kept apart from attributes, which are the data's own. */
export interface Members {
  count: number
  list(limit: number): FeatureLike[]
  /** Asks for the first members of a cluster that the server made. Its `list` has only their keys. */
  fetch?(): Promise<FeatureLike[]>
  /** Whether zooming in would split it. */
  readonly splits: boolean
}

export const clusters = new WeakMap<FeatureLike, Members>()

export function attributeText(feature: FeatureLike, name: string): string {
  const value: unknown = feature.get(name)
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : ''
}
