import type { Bounds } from '../../country/country.ts'
import { LocativeError } from '../../errors.ts'
import { tidyText } from '../../language/text.ts'
import type { Awaitable, Point } from '../../location/location.ts'
import { isPending } from '../area.ts'
import { nearestPlace } from '../reverse.ts'
import type { Sources } from '../sources.ts'
import { timeZoneAt } from '../time-zone.ts'
import { byAddress } from './by-address.ts'
import { byCode, townOfCode } from './by-code.ts'
import { asTyped, byName } from './by-name.ts'
import { withRegions } from './by-region.ts'
import { readCoordinates } from './coordinates.ts'
import { labelOf } from './label.ts'
import { best, type Candidate } from './rank.ts'
import { readingsOf, wholeRegions, withName } from './readings.ts'
import { boundsOf } from './region-extent.ts'
import type { SearchKindsOptions, SearchOptions, SearchResult, SearchResultOf } from './result.ts'
import { allows, type Scope, scopeOf } from './scope.ts'
import { withTypedCountry } from './typed-country.ts'
import { wantsStreets, withStreets } from './with-streets.ts'

export { missingPostalData } from './missing-data.ts'

const longestText = 2000

async function atPoint(point: Point, scope: Scope): Promise<Candidate[]> {
  const { country = '', city = '', province = null, timeZone = null } = (await nearestPlace(point, scope.sources)) ?? {}
  if (country && !allows(scope, country)) return []
  const place = { country, city, province, postalCode: null, ...point, timeZone, population: null }
  return [{ kind: 'point', ...place, match: 'exact', score: 0 }]
}

async function byWords(line: string, scope: Scope): Promise<Candidate[]> {
  const readings = readingsOf(line, scope)
  const towns = scope.kinds.includes('town') ? await byName(line, scope, readings) : []
  return withRegions(line, wholeRegions(readings), towns, scope)
}

async function withNumbers(text: string, line: string, scope: Scope): Promise<Candidate[]> {
  const codes = await byCode(line, scope)
  if (codes.length > 0 || !/\p{L}/u.test(line)) return codes
  // Some towns have a number in their name: "100 Mile House".
  const named = await asTyped(withName(readingsOf(line, scope)), scope)
  const towns = named.filter(({ match, city }) => match === 'exact' || (match === 'prefix' && /\d/.test(city)))
  return towns.length > 0 ? towns : byAddress(text, line, scope)
}

async function placesFor(text: string, line: string, scope: Scope): Promise<Candidate[]> {
  if (!/\p{Nd}/u.test(line)) return byWords(line, scope)
  const wantsCodes = scope.kinds.includes('postalCode')
  if (!wantsCodes && !scope.kinds.includes('town')) return []
  const found = await withNumbers(text, line.normalize('NFKC'), scope)
  return wantsCodes ? found : found.map((place) => (place.kind === 'postalCode' ? townOfCode(place, scope) : place))
}

async function bestFor(text: string, { within }: SearchOptions, wider: Scope): Promise<Candidate[]> {
  const line = tidyText(text.trim().replace(/\s*[\r\n;]\s*/g, ', '))
  if (!line || wider.limit === 0) return []
  const point = /\p{Nd}/u.test(line) ? readCoordinates(tidyText(text)) : undefined
  if (point) return best(await atPoint(point, wider), wider)
  const scope = withTypedCountry(line, wider)
  const places = best(await placesFor(text, line, scope), scope)
  return wantsStreets(scope) ? withStreets(line, places, within, scope) : places
}

function toResult(candidate: Candidate, scope: Scope, locale: string | undefined): Awaitable<SearchResultOf> {
  const { kind, country, city, province, postalCode, lat, lon, population, match } = candidate
  const label = labelOf(candidate, scope, locale)
  if (kind === 'country' || kind === 'province') {
    const region = { kind, label, country, city, province, postalCode, lat, lon, population, match }
    const withBounds = (bounds: Bounds): SearchResultOf => ({ ...region, timeZone: candidate.timeZone, bounds })
    return boundsOf({ country, province: province ?? undefined }, scope).then(withBounds)
  }
  const timeZone = candidate.timeZone ?? timeZoneAt(scope.sources.towns, candidate, country, province, city)
  if (kind === 'street' || kind === 'address') {
    const { street = '' } = candidate
    return { kind, label, country, street, city, province, postalCode, lat, lon, timeZone, population, match }
  }
  return { kind, label, country, city, province, postalCode, lat, lon, timeZone, population, match }
}

export function search(text: string, options: SearchKindsOptions, sources: Sources): Promise<SearchResultOf[]>
export function search(text: string, options: SearchOptions, sources: Sources): Promise<SearchResult[]>
export async function search(
  typed: string,
  options: Partial<SearchKindsOptions>,
  sources: Sources,
): Promise<SearchResultOf[]> {
  const text = typeof typed === 'string' ? typed : tidyText(typed)
  if (text.length > longestText) throw new LocativeError('TEXT_TOO_LONG', 'A search has at most 2,000 characters.')
  const scope = await scopeOf(options, sources)
  const results: SearchResultOf[] = []
  for (const candidate of await bestFor(text, options, scope)) {
    const result = toResult(candidate, scope, options.locale)
    results.push(isPending(result) ? await result : result)
  }
  return results
}
