import { countryCode } from '../../country/registry.ts'
import type { Sources } from '../sources.ts'

/** It goes by what the sources say that they hold, so that a page can ask before it fetches the code of search. */
export async function canSearch(country: string | undefined, { store, towns, streets }: Sources): Promise<boolean> {
  if (streets) return true
  const code = countryCode(country)
  const hasRows = (dataset: { country: string; size: number }): boolean =>
    dataset.size > 0 && (!code || dataset.country === code)
  return towns?.datasets().some(hasRows) || ((await store?.datasets())?.some(hasRows) ?? false)
}
