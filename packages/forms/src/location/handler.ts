import { jsonHandler } from '../json-handler.ts'
import { answer } from './answer.ts'
import type { AddressLocator } from './locator.ts'

/**
 * Serves the URL that `<locative-address src>` and `<AddressFields src>` ask, so that the page needs no country's
 * rules or data.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { createLocator } from '@locative/core'
 * import usPostal from '@locative/country-us/postal'
 * import { addressHandler } from '@locative/forms'
 * import { createMemoryStore } from '@locative/postal-store'
 *
 * // In Next.js, this is all of app/api/address/route.ts.
 * export const GET = addressHandler(createLocator({ store: createMemoryStore([usPostal]) }))
 * ```
 */
export function addressHandler(locator: AddressLocator): (request: Request) => Promise<Response> {
  return jsonHandler((query) => answer(locator, query.get('ask') ?? '', query))
}
