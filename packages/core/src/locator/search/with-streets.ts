import { onDemand } from '../on-demand.ts'
import type { Candidate } from './rank.ts'
import type { SearchOptions } from './result.ts'
import type { Scope } from './scope.ts'

const searchingStreets = onDemand(() => import('../streets/search.ts'))

const matchOrder = { exact: 0, prefix: 1, fuzzy: 2 }

export function wantsStreets({ sources, kinds }: Scope): boolean {
  return sources.streets !== undefined && (kinds.includes('street') || kinds.includes('address'))
}

/** The better match goes first. `Gent` is the town before any street, and `Kerkstraat, Gent` the street before its town. */
function goesBefore(street: Candidate, place: Candidate): boolean {
  if (place.isAroundStreet) return true
  if (street.match === place.match) return street.kind === 'address'
  return matchOrder[street.match] < matchOrder[place.match]
}

/** The best places, with the streets and houses that a text may mean among them. Each list keeps its own order. */
export async function withStreets(
  text: string,
  places: readonly Candidate[],
  within: SearchOptions['within'],
  scope: Scope,
): Promise<Candidate[]> {
  const { sources, country, countries, near, limit } = scope
  const kinds = { street: scope.kinds.includes('street'), address: scope.kinds.includes('address') }
  const query = { kinds, country, countries, near, limit, within }
  const found = await searchingStreets(({ searchStreets }) => searchStreets(text, query, sources))
  const waiting = [...places]
  const merged: Candidate[] = []
  for (const one of found) {
    const street = { ...one, timeZone: null, population: null, score: 0 }
    const passed = waiting.findIndex((place) => goesBefore(street, place))
    merged.push(...waiting.splice(0, passed < 0 ? waiting.length : passed), street)
  }
  return [...merged, ...waiting].slice(0, limit)
}
