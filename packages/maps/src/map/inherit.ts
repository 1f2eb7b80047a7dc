import { LocativeError } from '@locative/core'
import type { FullDefinition, MapDefinition, MapLayer } from '../definition/definition.ts'
import type { PresetReader } from '../presets/preset.ts'

/** One object over another, where `undefined` overrides nothing. */
export function over<A extends object, B extends object>(under: A, top: B): A & Partial<B> {
  const result: A & Partial<B> = { ...top, ...under }
  return Object.assign(result, Object.fromEntries(Object.entries(top).filter(([, value]) => value !== undefined)))
}

function mergeLayers(inherited: readonly MapLayer[], own: readonly MapLayer[]): MapLayer[] {
  const changed = inherited.map((layer) => {
    const change = own.find(({ name }) => name === layer.name)
    if (!change) return layer
    return change.type ? change : { ...over(layer, change), options: { ...layer.options, ...change.options } }
  })
  return [...changed, ...own.filter(({ name }) => !inherited.some((layer) => layer.name === name))]
}

/** Fills in what a definition takes from the map that it extends, or else from `default`. */
export function inherit(definition: MapDefinition, presets: PresetReader, path: readonly string[]): FullDefinition {
  const layers = definition.layers?.map((layer) => (typeof layer === 'string' ? { name: layer } : layer))
  const name = definition.extends ?? 'default'
  if (!definition.extends && path.includes('default'))
    return { ...definition, layers: layers ?? [], behaviours: { ...definition.behaviours } }
  if (path.includes(name))
    throw new LocativeError('INVALID_DEFINITION', `Maps extend each other in a circle: ${[...path, name].join(', ')}.`)
  const parent = inherit(presets.get('map', name).definition, presets, [...path, name])
  if (!definition.extends) {
    const keepsBase = !layers || layers.some((layer) => layer.name === parent.baseLayer)
    return {
      ...over({ ...parent, baseLayer: keepsBase ? parent.baseLayer : undefined }, definition),
      layers: layers ?? parent.layers,
      behaviours: definition.behaviours ?? parent.behaviours,
    }
  }
  const behaviours = Object.entries(definition.behaviours ?? {}).map(([key, options]) => [
    key,
    options && { ...parent.behaviours[key], ...options },
  ])
  return {
    ...over(parent, definition),
    layers: mergeLayers(parent.layers, layers ?? []),
    behaviours: { ...parent.behaviours, ...Object.fromEntries(behaviours) },
  }
}
