import './shipped.ts'
import { type Awaitable, LocativeError } from '@locative/core'
import { decodeText } from '@locative/core/extend'
import * as z from 'zod'
import { checked, readJson } from '../definition/schema.ts'
import {
  inCode,
  type Preset,
  type PresetKind,
  type PresetReader,
  presetKey,
  presetSchema,
  readPresets,
} from './preset.ts'

/** Where an application keeps presets. */
export interface PresetStorage {
  list(): Awaitable<readonly Preset[]>
  /** Adds a preset, or replaces the one of that kind and name. */
  put(preset: Preset): Awaitable<unknown>
  delete(kind: PresetKind, name: string): Awaitable<unknown>
}

/** A preset to save. Its definition is checked, so it may come from outside. */
export interface PresetDraft {
  kind: PresetKind
  name: string
  title: string
  definition: unknown
}

/** The presets in code and in storage, as they were when loaded and as this object has changed them since. */
export interface Presets extends PresetReader {
  /** Stores a preset under its next version. With the name of one in code, it overrides that. */
  save(draft: PresetDraft): Promise<Preset>
  /** Stores a copy under a new name. */
  clone(kind: PresetKind, name: string, newName: string): Promise<Preset>
  /** Drops the stored preset: an override goes back to the code, and any other is gone. */
  revert(kind: PresetKind, name: string): Promise<void>
  /** These presets with a draft among them, for a preview. Nothing is stored. */
  preview(draft: PresetDraft): PresetReader
  /** JSON text of the named presets, or of all. */
  export(only?: readonly { kind: PresetKind; name: string }[]): string
  /** Stores the presets of an export, after checking them all. It replaces stored ones only with `replace`. */
  import(file: string | Uint8Array, options?: { replace?: boolean | undefined }): Promise<Preset[]>
}

const exportSchema = z.object({ format: z.literal(1), presets: z.array(presetSchema).max(1000) })
const largestImport = 50_000_000

/** Reads the stored presets. Without a storage, changes last as long as the result. */
export async function loadPresets(storage?: PresetStorage): Promise<Presets> {
  let stored = [...((await storage?.list()) ?? [])]
  const without = (key: string): Preset[] => stored.filter((preset) => presetKey(preset) !== key)
  const now = (): PresetReader => readPresets(stored)
  const complete = (draft: PresetDraft, least = 1): Preset => {
    const version = Math.max(least, (now().find(draft.kind, draft.name)?.version ?? 0) + 1)
    const overrides = inCode.find(presetKey(draft))?.preset.version
    return checked(presetSchema, { ...draft, version, overrides }, `the ${draft.kind} "${draft.name}"`)
  }
  const put = async (preset: Preset): Promise<Preset> => {
    await storage?.put(preset)
    stored = [...without(presetKey(preset)), preset]
    return preset
  }
  const taken = ({ kind, name }: Preset, cure: string): LocativeError =>
    new LocativeError('PRESET_EXISTS', `There is a ${kind} "${name}" already. ${cure}`)

  return {
    list: (kind) => now().list(kind),
    find: (kind, name) => now().find(kind, name),
    get: (kind, name) => now().get(kind, name),
    save: async (draft) => put(complete(draft)),
    preview: (draft) => readPresets([...without(presetKey(draft)), complete(draft)]),
    async clone(kind, name, newName) {
      const { title, definition } = now().get(kind, name)
      const existing = now().find(kind, newName)
      if (existing) throw taken(existing, 'Choose another name.')
      return put(complete({ kind, name: newName, title: `${title.slice(0, 240)} (copy)`, definition }))
    },
    async revert(kind, name) {
      const preset = now().get(kind, name)
      await storage?.delete(kind, name)
      stored = without(presetKey(preset))
    },
    export(only) {
      const chosen = only?.map(({ kind, name }) => now().get(kind, name)) ?? now().list()
      const presets = chosen.map(({ kind, name, title, version, definition }) => ({
        kind,
        name,
        title,
        version,
        definition,
      }))
      return `${JSON.stringify({ format: 1, presets }, null, 2)}\n`
    },
    async import(file, { replace = false } = {}) {
      if (file.length > largestImport)
        throw new LocativeError('FILE_TOO_LARGE', 'An import is at most 50 MB. Split it.')
      const text = typeof file === 'string' ? file : decodeText(file)
      const { presets } = checked(exportSchema, readJson(text.trim(), 'the export'), 'the export')
      const changed = presets.filter(({ kind, name, title, definition }) => {
        const old = now().find(kind, name)
        return JSON.stringify([old?.title, old?.definition]) !== JSON.stringify([title, definition])
      })
      const clash = changed.find((preset) => stored.some((old) => presetKey(old) === presetKey(preset)))
      if (clash && !replace) throw taken(clash, 'Choose to replace it, or rename it.')
      const saved: Preset[] = []
      for (const preset of changed) saved.push(await put(complete(preset, preset.version)))
      return saved
    },
  }
}
