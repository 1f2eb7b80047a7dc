import type { LocatorWith, SearchResultOf } from '@locative/core'
import type { SearchSettings } from './preferences.ts'

/** What a search box needs of a locator. */
export type SearchLocator = LocatorWith<'search'>

/** `locator.search`. A locator that is older than `kinds` ignores them, so its results are sifted. */
export async function searchWith(
  locator: SearchLocator,
  text: string,
  settings: SearchSettings,
): Promise<SearchResultOf[]> {
  const found: SearchResultOf[] = await locator.search(text, settings)
  const { kinds } = settings
  return kinds ? found.filter(({ kind }) => kinds.includes(kind)) : found
}
