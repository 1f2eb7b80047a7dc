import { LocativeError } from '../../errors.ts'
import type { SearchKind } from './result.ts'

const allKinds: readonly SearchKind[] = ['country', 'province', 'town', 'postalCode', 'street', 'address', 'point']

/**
 * Checks kinds of places that come from outside, such as a flag or a URL, and throws `INVALID_KIND` for any other word.
 *
 * @example
 * ```ts
 * import { checkSearchKinds } from '@locative/core/extend'
 *
 * console.log(checkSearchKinds('country,town'.split(','))) // [ 'country', 'town' ]
 * ```
 */
export function checkSearchKinds(kinds: readonly string[] | string): SearchKind[] {
  return [kinds].flat().map((given) => {
    const kind = allKinds.find((known) => known === given)
    if (kind) return kind
    throw new LocativeError('INVALID_KIND', `"${given}" is no kind of place. Use any of: ${allKinds.join(', ')}.`)
  })
}
