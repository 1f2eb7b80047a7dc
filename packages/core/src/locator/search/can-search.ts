import { countryCodes } from '../../country/registry.ts'
import type { Sources } from '../sources.ts'
import type { SearchKindsOptions } from './result.ts'

/** It goes by what the sources say that they hold, so that a page can ask before it fetches the code of search. */
export async function canSearch(options: Partial<SearchKindsOptions>, sources: Sources): Promise<boolean> {
  const countries = countryCodes(options.countries)
  const isAllowed = (country: string): boolean => countries?.includes(country) ?? true
  const hasRows = ({ country, size }: { country: string; size: number }): boolean => size > 0 && isAllowed(country)
  const kinds = [options.kinds ?? 'town'].flat()
  const streetKinds = kinds.filter((kind) => kind === 'street' || kind === 'address')
  if (streetKinds.length > 0 && (await sources.streets?.read(async (view) => view.countries.some(isAllowed))))
    return true
  if (streetKinds.length === kinds.length) return false
  return sources.towns?.datasets().some(hasRows) || ((await sources.store?.datasets())?.some(hasRows) ?? false)
}
