import { LocativeError } from '@locative/core'
import type { BuiltMap } from '../definition/definition.ts'

/** The last step of a build, so that what hooks changed is checked too. */
export function checkMap({ layers, projection, baseLayer, behaviours }: BuiltMap): void {
  for (const [at, { name, kind, projections }] of layers.entries()) {
    if (layers.findIndex((other) => other.name === name) < at)
      throw new LocativeError('INVALID_DEFINITION', `The map has two layers named "${name}". Rename one.`)
    if (kind === 'raster' && projections && !projections.includes(projection))
      throw new LocativeError(
        'PROJECTION_MISMATCH',
        `The raster layer "${name}" does not fit ${projection}. Remove it, or use ${projections.join(' or ')}.`,
      )
  }
  if (baseLayer !== null && !layers.some(({ name, base }) => base && name === baseLayer))
    throw new LocativeError('UNKNOWN_LAYER', `"${baseLayer}" is not one of the map's base layers. Add it to "layers".`)
  for (const [behaviour, options] of Object.entries(behaviours)) {
    const layer = 'layer' in options && options.layer
    if (layer && !layers.some(({ name, kind }) => kind === 'vector' && name === layer))
      throw new LocativeError(
        'UNKNOWN_LAYER',
        `The behaviour "${behaviour}" names "${layer}", which is not one of the map's vector layers. Add it to "layers".`,
      )
  }
}
