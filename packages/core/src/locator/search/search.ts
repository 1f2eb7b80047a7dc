import { countryCode } from '../../country/registry.ts'
import { LocativeError } from '../../errors.ts'
import { tidyText } from '../../language/text.ts'
import type { Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import { timeZoneAt } from '../../towns/extent.ts'
import { checkLimit } from '../limit.ts'
import { nearestPlace } from '../reverse.ts'
import type { Sources } from '../sources.ts'
import { byAddress } from './by-address.ts'
import { byCode } from './by-code.ts'
import { byName, byReadings } from './by-name.ts'
import { readCoordinates } from './coordinates.ts'
import { labelOf } from './label.ts'
import { best, type Candidate } from './rank.ts'
import { namedReadings } from './readings.ts'
import type { SearchOptions, SearchResult } from './result.ts'
import { countriesWithTowns, type Scope } from './scope.ts'

export type { SearchOptions, SearchResult } from './result.ts'

const longestText = 2000

async function scopeOf(options: SearchOptions, sources: Sources): Promise<Scope> {
  const countries = options.countries?.map(countryCode)
  const datasets = (await sources.store?.datasets()) ?? []
  const allowed = datasets.filter(({ country }) => countries?.includes(country) ?? true)
  return {
    sources,
    country: countryCode(options.country) || undefined,
    countries,
    near: toPoint(options.near),
    limit: checkLimit(options.limit, 10),
    withTowns: countriesWithTowns(sources),
    withCodes: allowed.flatMap(({ country, size }) => (size > 0 ? country : [])),
    withEmptyData: allowed.flatMap(({ country, size }) => (size === 0 ? country : [])),
  }
}

async function atPoint(point: Point, { sources, countries }: Scope): Promise<Candidate[]> {
  const { country = '', city = '', province = null, timeZone = null } = (await nearestPlace(point, sources)) ?? {}
  if (countries && country && !countries.includes(country)) return []
  const place = { country, city, province, postalCode: null, ...point, timeZone, population: null }
  return [{ kind: 'point', ...place, match: 'exact', score: 0 }]
}

async function candidatesFor(text: string, scope: Scope): Promise<Candidate[]> {
  const line = tidyText(text.trim().replace(/\s*[\r\n;]\s*/g, ', '))
  if (!/\p{Nd}/u.test(line)) return line ? byName(line, scope) : []
  const point = readCoordinates(tidyText(text))
  if (point) return atPoint(point, scope)
  const plain = line.normalize('NFKC')
  const codes = await byCode(plain, scope)
  if (codes.length > 0 || !/\p{L}/u.test(plain)) return codes
  // Some towns have a number in their name: "100 Mile House".
  const towns = (await byReadings(namedReadings(plain, scope), scope)).filter(({ match }) => match !== 'fuzzy')
  return towns.length > 0 ? towns : byAddress(text, plain, scope)
}

export async function search(typed: string, options: SearchOptions, sources: Sources): Promise<SearchResult[]> {
  const text = typeof typed === 'string' ? typed : tidyText(typed)
  if (text.length > longestText) throw new LocativeError('TEXT_TOO_LONG', 'A search has at most 2,000 characters.')
  const scope = await scopeOf(options, sources)
  if (scope.limit === 0) return []
  return best(await candidatesFor(text, scope), scope).map((candidate) => {
    const { kind, country, city, province, postalCode, lat, lon, population, match } = candidate
    const label = labelOf(candidate, scope, options.locale)
    const timeZone = candidate.timeZone ?? timeZoneAt(sources.towns, candidate, country)
    return { kind, label, country, city, province, postalCode, lat, lon, timeZone, population, match }
  })
}
