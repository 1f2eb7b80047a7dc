import type { Fields, FormValues } from '@locative/forms'
import type { MapInProgress } from '../definition/definition.ts'
import type { StyleProperty } from '../definition/style.ts'

/** Where a plug-in is rendered. `buildMap` always gives it; other callers of `render` need not. */
export interface RenderContext {
  readonly locale: string
  readonly map: MapInProgress
}

/** What every kind of plug-in has. Its browser side is registered under the same name. */
export interface MapPlugin<F extends Fields = Fields> {
  readonly name: string
  readonly title: string
  readonly description: string
  /** The options form. Its defaults are the default options, and it checks the options in every definition. */
  readonly form?: F | undefined
}

/** The server side of a layer type. */
export interface LayerType<F extends Fields = Fields, S extends Fields = Fields> extends MapPlugin<F> {
  /** Vector layers have features and styles, and fit any projection. */
  readonly kind: 'raster' | 'vector'
  /** The form of the site-wide settings, which no preset holds. */
  readonly settings?: S | undefined
  /** The projections that a raster layer fits. The default is any. */
  projections?(options: FormValues<F>): readonly (string | number)[]
  /** Gives what the browser side gets. The default is the options. */
  render?(options: FormValues<F>, context: Partial<RenderContext> & { settings: FormValues<S>; locale: string }): object
}

/** The server side of a behaviour. An option named `layer` must name one of the map's vector layers. */
export interface Behaviour<F extends Fields = Fields> extends MapPlugin<F> {
  /** Gives what the browser side gets. The default is the options. */
  render?(options: FormValues<F>, context?: RenderContext): object
}

/** The server side of a style plug-in. */
export interface StylePlugin<F extends Fields = Fields> extends Behaviour<F> {
  /** The properties that it can compute. */
  readonly properties: readonly StyleProperty[]
}

/** The options of a plug-in, for typing its browser side. */
export type OptionsOf<P> =
  P extends MapPlugin<infer F>
    ? {
        [Name in keyof FormValues<F>]: F[Name & keyof F] extends { required: true }
          ? NonNullable<FormValues<F>[Name]>
          : FormValues<F>[Name]
      }
    : never
