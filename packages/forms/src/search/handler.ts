import { countryCode } from '@locative/core/extend'
import { jsonHandler } from '../json-handler.ts'
import { type SearchLocator, searchWith } from './find.ts'
import { defaultLimit, readPreferences, type SearchSettings } from './preferences.ts'

const mostPlaces = 50

/**
 * Serves `locator.search` as JSON, for `<locative-search src>` and `<PlaceSearch src>`. It reads `q`, `country`,
 * `countries`, `kinds`, `near`, `limit` and `locale` from the query. A query can narrow the default `countries` and
 * `kinds`, but not add to them.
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
  locator: SearchLocator,
  defaults: SearchSettings = {},
): (request: Request) => Promise<Response> {
  return jsonHandler(async (query) => {
    const {
      countries,
      kinds: asked,
      limit = defaultLimit,
      ...preferred
    } = { ...defaults, ...readPreferences((name) => query.get(name)) }
    const allowed = defaults.countries?.map(countryCode)
    const searched = countries?.filter((country) => allowed?.includes(countryCode(country)) ?? true)
    const kinds = asked?.filter((kind) => defaults.kinds?.includes(kind) ?? true)
    if (searched?.length === 0 || kinds?.length === 0) return []
    return searchWith(locator, query.get('q') ?? '', {
      ...preferred,
      ...(kinds && { kinds }),
      countries: searched,
      limit: Math.min(limit, mostPlaces),
    })
  })
}
