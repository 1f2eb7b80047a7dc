import { fetchOk } from '../fetch.ts'

/** A source in a MapLibre style. */
export interface StyleSource {
  type: string
  url?: string
  tiles?: string[]
  attribution?: string
}

/** The parts of a MapLibre style that are read here. */
export interface Style {
  version?: number
  sources?: Record<string, StyleSource>
  layers?: readonly object[]
}

/** Providers tie a key to a site, so they are told which it is. */
export async function fetchStyle(url: string, signal: AbortSignal): Promise<Style> {
  return (await fetchOk(url, signal, 'strict-origin')).json()
}
