import type { Awaitable } from '@locative/core'
import { createRegistry, type Registry } from '@locative/core/extend'
import type { FeatureLike } from 'ol/Feature.js'
import type BaseLayer from 'ol/layer/Base.js'
import type VectorLayer from 'ol/layer/Vector.js'
import type OlMap from 'ol/Map.js'
import type VectorSource from 'ol/source/Vector.js'
import type { BuiltLayer, BuiltMap } from '../definition/definition.ts'

/** What a plug-in's browser side gets. */
export interface MapContext {
  readonly map: OlMap
  readonly element: HTMLElement
  readonly definition: BuiltMap
  /** Aborts when the map leaves the page. Pass it to listeners on anything that stays. */
  readonly signal: AbortSignal
  /** The `ol` layers, by name. */
  readonly layers: ReadonlyMap<string, BaseLayer>
  /** The vector layer of that name or, for `''`, all. `source` has its own features, even when it shows clusters. */
  vectors(name: string): { layer: VectorLayer; source: VectorSource }[]
  /** Draws these features, and no others, in their selected style. */
  select(features: readonly FeatureLike[]): void
}

/** The browser side of a layer type. */
export interface ClientLayer<O = object> {
  create(options: O, context: MapContext, layer: BuiltLayer): Awaitable<BaseLayer>
}

/** The browser side of a behaviour. It runs once layers and styles are in place. */
export interface ClientBehaviour<O = object> {
  attach(options: O, context: MapContext): Awaitable<void>
}

/** The browser side of a style plug-in. `count` is the number of points in a cluster, or 1. */
export interface ClientStyle<O = object> {
  compute(options: O, feature: { attributes: Record<string, unknown>; count: number }): string | number | undefined
}

type Load<T> = () => Promise<T>

export const clientLayers: Registry<{ name: string; load: Load<ClientLayer> }> = createRegistry('client layer')
export const clientBehaviours: Registry<{ name: string; load: Load<ClientBehaviour> }> =
  createRegistry('client behaviour')
export const clientStyles: Registry<{ name: string; load: Load<ClientStyle> }> = createRegistry('client style')

/** Says how to load a layer type's browser side: `() => import('./module.js')`. */
export function registerClientLayer(name: string, load: Load<ClientLayer>): void {
  clientLayers.register({ name, load })
}

/** Says how to load a behaviour's browser side. */
export function registerClientBehaviour(name: string, load: Load<ClientBehaviour>): void {
  clientBehaviours.register({ name, load })
}

/** Says how to load a style plug-in's browser side. */
export function registerClientStyle(name: string, load: Load<ClientStyle>): void {
  clientStyles.register({ name, load })
}
