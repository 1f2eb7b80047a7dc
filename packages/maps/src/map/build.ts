import '../presets/shipped.ts'
import type { LocaleOptions } from '@locative/core'
import { createRegistry } from '@locative/core/extend'
import type {
  BuiltLayer,
  BuiltMap,
  FullDefinition,
  MapDefinition,
  MapInProgress,
  PluginOptions,
} from '../definition/definition.ts'
import { cssLength, projectionCode } from '../definition/measures.ts'
import { checked, mapSchema } from '../definition/schema.ts'
import { translate } from '../messages.ts'
import { readOptions } from '../plugins/options.ts'
import type { RenderContext } from '../plugins/plugin.ts'
import { behaviours } from '../plugins/registries.ts'
import { type PresetReader, readPresets } from '../presets/preset.ts'
import { checkMap } from './check.ts'
import { inherit } from './inherit.ts'
import { resolveLayer } from './resolve.ts'

/** Options of `buildMap`. */
export interface BuildMapOptions extends LocaleOptions {
  /** What `loadPresets` gave. The default is the presets in code. */
  presets?: PresetReader | undefined
  /** Site-wide settings by layer type, such as API keys. */
  settings?: Readonly<Record<string, PluginOptions | undefined>> | undefined
}

/** Changes every map that is built, in place. */
export interface MapHook {
  readonly name: string
  /** Runs before names are resolved, so it may add layers and behaviours. `name` is the preset that the map is or extends. */
  before?(definition: FullDefinition, name: string): void
  /** Runs on the built map, before it is checked. */
  after?(map: BuiltMap): void
}

const hooks = createRegistry<MapHook>('map hook')

/** Adds a hook, or replaces the one of that name. */
export function registerMapHook(hook: MapHook): void {
  hooks.register(hook)
}

const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value))

function buildBehaviour(name: string, given: PluginOptions, context: RenderContext): object {
  const behaviour = behaviours.get(name)
  const options = readOptions(behaviour.form, given, `the behaviour "${name}"`)
  return behaviour.render?.(options, context) ?? options
}

function withDefaults(definition: FullDefinition, name: string, locale: string): MapInProgress {
  return {
    name,
    title: definition.title || translate('maps.map', locale),
    locale,
    width: cssLength(definition.width ?? '100%'),
    height: cssLength(definition.height ?? 400),
    align: definition.align ?? null,
    projection: projectionCode(definition.projection ?? 3857),
    displayProjection: projectionCode(definition.displayProjection ?? 4326),
    center: definition.center ?? { lat: 0, lon: 0 },
    zoom: definition.zoom ?? 1,
    extent: definition.extent ?? null,
    layers: definition.layers,
    behaviours: definition.behaviours,
  }
}

function chooseBase({ preferredBases, baseLayer }: FullDefinition, bases: readonly BuiltLayer[]): string | null {
  const preferred = preferredBases?.find((wanted) => bases.some(({ name }) => name === wanted))
  return preferred ?? baseLayer ?? bases.find(({ active }) => active)?.name ?? null
}

/**
 * Turns a definition, or the name of a map preset, into the JSON that the browser mounts.
 *
 * @example
 * ```ts
 * import { buildMap } from '@locative/maps'
 *
 * const map = buildMap({ extends: 'default', behaviours: { scale: {} } }, { locale: 'nl' })
 * ```
 */
export function buildMap(
  map: MapDefinition | string = 'default',
  { presets = readPresets([]), settings = {}, locale = 'en' }: BuildMapOptions = {},
): BuiltMap {
  const isName = typeof map === 'string'
  const own = isName ? presets.get('map', map).definition : checked(mapSchema, map, 'the map')
  const name = isName ? map : (own.extends ?? 'default')
  const definition = copy(inherit(own, presets, isName ? [name] : []))
  for (const hook of hooks.list()) hook.before?.(definition, name)

  const context = { locale, map: withDefaults(definition, name, locale) }
  const layers = definition.layers.map((layer) => resolveLayer(layer, { presets, settings, context }))
  const bases = layers.filter(({ base }) => base)
  const baseLayer = chooseBase(definition, bases)
  for (const base of bases) base.active = base.name === baseLayer
  const built = copy<BuiltMap>({
    built: 1,
    ...context.map,
    baseLayer,
    layers: [...bases, ...layers.filter(({ base }) => !base)],
    behaviours: Object.fromEntries(
      Object.entries(definition.behaviours).flatMap(([key, options]) =>
        options ? [[key, buildBehaviour(key, options, context)]] : [],
      ),
    ),
  })
  for (const hook of hooks.list()) hook.after?.(built)
  checkMap(built)
  return built
}
