import { LocativeError } from '@locative/core'
import { pairs, pairsIn } from '../plugins/fields.ts'

/** The site-wide settings of a layer type whose URLs may need an API key. */
export const keySettings = {
  keys: pairs('API keys', 'One "name = key" on each line. A layer’s URL uses it as {key:name}.'),
}

export function withKeys(address: string, keys: string): string {
  const known = new Map(Object.entries(pairsIn(keys)))
  return address.replace(/\{key:([^}]*)\}/g, (_, name: string) => {
    const key = known.get(name)
    if (key) return encodeURIComponent(key)
    throw new LocativeError('MISSING_KEY', `A layer needs the API key "${name}". Add it to its layer type's settings.`)
  })
}
