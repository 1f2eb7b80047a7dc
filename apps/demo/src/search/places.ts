import type { SearchOptions, SearchResultOf } from '@locative/core'
import { countryLimit } from '../site/settings.ts'
import type { State } from '../site/state.ts'
import type { Ctx } from '../site/visit.ts'
import { suggestedCountry } from './language.ts'

const kinds = ['country', 'province', 'town', 'postalCode', 'street', 'address', 'point'] as const
const mostRemembered = 500
const withRegions = new WeakMap<State, Map<string, SearchResultOf[]>>()

/** The countries that a search prefers and allows. */
export function preferences(c: Ctx, named?: string): SearchOptions {
  const { settings } = c.var
  return { country: named ?? suggestedCountry(c) ?? settings.defaultCountry, countries: countryLimit(settings) }
}

/** Searches places of every kind. A region is measured from all its towns, which is slow, so those answers are remembered. */
export async function searchPlaces(c: Ctx, text: string, options: SearchOptions): Promise<SearchResultOf[]> {
  const state = c.get('state')
  const remembered = withRegions.get(state) ?? new Map<string, SearchResultOf[]>()
  const key = JSON.stringify([text, options])
  const known = remembered.get(key)
  if (known) return known
  const found = await state.locator.search(text, { ...options, kinds })
  if (found.some((place) => 'bounds' in place)) {
    if (remembered.size >= mostRemembered) remembered.clear()
    withRegions.set(state, remembered.set(key, found))
  }
  return found
}
