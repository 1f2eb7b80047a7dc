import type { LocatorWith } from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { jsonHandler } from '../json-handler.ts'
import { defaultLimit, readPreferences, type SearchPreferences } from './preferences.ts'

const mostPlaces = 50

/**
 * Serves `locator.search` as JSON, for `<locative-search src>` and `<PlaceSearch src>`. It reads `q`, `country`,
 * `countries`, `near`, `limit` and `locale` from the query. A query can narrow `defaults.countries`, but not add to them.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { createLocator } from '@locative/core'
 * import usPostal from '@locative/country-us/postal'
 * import { searchHandler } from '@locative/forms'
 * import { createMemoryStore } from '@locative/postal-store'
 *
 * const handler = searchHandler(createLocator({ store: createMemoryStore([usPostal]) }), { country: 'us' })
 * const response = await handler(new Request('http://localhost/api/search?q=94063'))
 * console.log(await response.json())
 * ```
 */
export function searchHandler(
  locator: LocatorWith<'search'>,
  defaults: SearchPreferences = {},
): (request: Request) => Promise<Response> {
  return jsonHandler(async (query) => {
    const {
      countries,
      limit = defaultLimit,
      ...preferred
    } = { ...defaults, ...readPreferences((name) => query.get(name)) }
    const allowed = defaults.countries?.map(countryCode)
    const searched = countries?.filter((country) => allowed?.includes(countryCode(country)) ?? true)
    if (searched?.length === 0) return []
    return locator.search(query.get('q') ?? '', {
      ...preferred,
      countries: searched,
      limit: Math.min(limit, mostPlaces),
    })
  })
}
