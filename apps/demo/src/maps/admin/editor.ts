import type { Field, Fields, SelectOption } from '@locative/forms'
import type { MapDefinition, MapPlugin, PluginOptions, PresetKind, Presets } from '@locative/maps'

/** How one kind of preset is edited. */
export interface Editor {
  /** The stored definition as form values. */
  values: PluginOptions
  /** The fields, which depend on what the selects say. */
  fields(chosen: (name: string) => string): Fields
  /** A definition from valid values. Saving checks it. */
  definition(values: PluginOptions): unknown
  preview: MapDefinition | string
}

export function choice(label: string, options: Record<string, string>): Field {
  return {
    type: 'select',
    label,
    options: Object.entries(options).map(([value, text]): SelectOption => ({ value, label: text })),
  }
}

export function presetTitles(presets: Presets, kind: PresetKind): Record<string, string> {
  return Object.fromEntries(presets.list(kind).map(({ name, title }) => [name, title]))
}

/** A plug-in's options form, under a name of its own so that no other plug-in's values reach it. */
export function optionsGroup(name: string, plugin: MapPlugin | undefined): Fields {
  return plugin?.form
    ? { [name]: { type: 'group', label: plugin.title, description: plugin.description, fields: plugin.form } }
    : {}
}

export function withoutBlanks(values: PluginOptions): PluginOptions {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => (value ?? '') !== ''))
}

/** Styles that a definition holds in place have no name to choose, so the form can only keep them. */
export const styleName = (style: unknown): string => (typeof style === 'object' ? '=' : String(style ?? ''))

export function styleChoice(label: string, presets: Presets, style: unknown): Field {
  return choice(label, {
    '': 'The usual',
    ...(typeof style === 'object' && { '=': 'Its own' }),
    ...presetTitles(presets, 'style'),
  })
}

export const chosenStyle = (value: unknown, before: unknown): unknown => (value === '=' ? before : value)
