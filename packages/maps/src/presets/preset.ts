import { LocativeError } from '@locative/core'
import { createRegistry, type Registry } from '@locative/core/extend'
import * as z from 'zod'
import type { LayerDefinition, MapDefinition } from '../definition/definition.ts'
import { checked, layerSchema, mapSchema, styleSchema } from '../definition/schema.ts'
import type { StyleDefinition } from '../definition/style.ts'

interface Definitions {
  map: MapDefinition
  layer: LayerDefinition
  style: StyleDefinition
}

/** What a preset can be. */
export type PresetKind = keyof Definitions

/** A named map, layer or style. */
export type Preset<Kind extends PresetKind = PresetKind> = {
  [K in Kind]: {
    kind: K
    /** Letters, digits, `-` and `_`. */
    name: string
    title: string
    /** From 1. Raise it when a preset in code changes; saving raises a stored one's. */
    version: number
    /** The version of the preset in code that a stored one overrides. */
    overrides?: number | undefined
    definition: Definitions[K]
  }
}[Kind]

/** A preset, with where it is from. It is `outdated` when the code has changed since it was overridden. */
export type ListedPreset<Kind extends PresetKind = PresetKind> = Preset<Kind> & {
  status: 'code' | 'stored' | 'overridden'
  outdated: boolean
}

/** Presets by kind and name. */
export interface PresetReader {
  list<Kind extends PresetKind = PresetKind>(kind?: Kind): ListedPreset<Kind>[]
  find<Kind extends PresetKind>(kind: Kind, name: string): ListedPreset<Kind> | undefined
  /** Throws `UNKNOWN_MAP`, `UNKNOWN_LAYER` or `UNKNOWN_STYLE`. */
  get<Kind extends PresetKind>(kind: Kind, name: string): ListedPreset<Kind>
}

const common = z.object({
  name: z.string().regex(/^[a-z\d][a-z\d_-]{0,63}$/, 'A name is up to 64 lower-case letters, digits, - and _'),
  title: z.string().min(1).max(255),
  version: z.int().min(1),
  overrides: z.int().optional(),
})

export const presetSchema: z.ZodType<Preset> = z.discriminatedUnion('kind', [
  common.extend({ kind: z.literal('map'), definition: mapSchema }),
  common.extend({ kind: z.literal('layer'), definition: layerSchema }),
  common.extend({ kind: z.literal('style'), definition: styleSchema }),
])

export const presetKey = ({ kind, name }: { kind: string; name: string }): string => `${kind}/${name}`

export const inCode: Registry<{ name: string; preset: Preset }> = createRegistry('map preset')

/** Adds a preset in code, or replaces the one of that kind and name. */
export function registerPreset(preset: Preset): void {
  inCode.register({ name: presetKey(preset), preset: checked(presetSchema, preset, `the preset "${preset.name}"`) })
}

/** The presets in code, with stored ones over them. */
export function readPresets(stored: readonly Preset[]): PresetReader {
  function list<Kind extends PresetKind>(kind?: Kind): ListedPreset<Kind>[]
  function list(kind?: PresetKind): ListedPreset[] {
    const all = new Map<string, ListedPreset>()
    for (const { name, preset } of inCode.list()) all.set(name, { ...preset, status: 'code', outdated: false })
    for (const preset of stored) {
      const version = inCode.find(presetKey(preset))?.preset.version ?? 0
      all.set(presetKey(preset), {
        ...preset,
        status: version ? 'overridden' : 'stored',
        outdated: version > (preset.overrides ?? 0),
      })
    }
    return [...all.values()].filter((preset) => !kind || preset.kind === kind)
  }
  const find: PresetReader['find'] = (kind, name) => list(kind).find((preset) => preset.name === name)
  return {
    list,
    find,
    get(kind, name) {
      const preset = find(kind, name)
      if (preset) return preset
      const known = list(kind).map((other) => other.name)
      throw new LocativeError(
        `UNKNOWN_${kind.toUpperCase()}`,
        `Unknown ${kind} "${name}". Use one of: ${known.join(', ')}.`,
      )
    },
  }
}
