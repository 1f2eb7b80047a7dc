import { placeKeys } from '../../towns/names.ts'
import type { TownMatch, TownQuery } from '../../towns/town.ts'
import { typosAllowed } from '../../towns/typos.ts'
import { type Candidate, matchScore, points, sizeScore } from './rank.ts'
import type { Reading } from './readings.ts'
import type { Scope } from './scope.ts'

/** From this population on, a town is worth offering for a typing error even when other towns match as typed. */
const largeTown = 30_000

/** How far in km from the caller's point small towns are completed too. */
const nearDistance = 150

export function regionScore({ country, province }: Reading, isExact: boolean): number {
  if (!country && !province) return 0
  return isExact ? points.inRegion : points.inexactInRegion
}

function toCandidate(town: TownMatch, reading: Reading): Candidate {
  const { country, name, province, lat, lon, timeZone, population, match, typos } = town
  const score =
    sizeScore(population) +
    matchScore(match, typos) +
    regionScore(reading, match !== 'prefix' && typos === 0) +
    (town.byOtherName ? points.otherName : 0) +
    (town.isDistrict ? points.district : 0)
  const known = population || null
  return {
    kind: 'town',
    country,
    city: name,
    province,
    postalCode: null,
    lat,
    lon,
    timeZone,
    population: known,
    match,
    score,
  }
}

function find(reading: Reading, scope: Scope, query: Partial<TownQuery>): Candidate[] {
  const { name, country, province } = reading
  if (country && scope.countries && !scope.countries.includes(country)) return []
  const countries = country ? [country] : scope.countries
  const towns = scope.sources.towns?.find({ name, countries, province, ...query }) ?? []
  return towns.map((town) => toCandidate(town, reading))
}

/** The towns that have the name or start with it: the largest anywhere, and the largest where the caller prefers. */
export function townsNamed(reading: Reading, scope: Scope): Candidate[] {
  const { country, near, limit: completions } = scope
  const found = find(reading, scope, { completions })
  if (found.length < completions) return found
  const isAllowed = country && !reading.country && (scope.countries?.includes(country) ?? true)
  const inCountry = isAllowed ? find(reading, scope, { completions, countries: [country] }) : []
  const nearby = near ? find(reading, scope, { completions, around: { ...near, distance: nearDistance } }) : []
  return [...found, ...inCountry, ...nearby]
}

const lettersOf = ({ name }: Reading): number => placeKeys(name)[0]?.length ?? 0

export function largeTownsLike(reading: Reading, scope: Scope): Candidate[] {
  return lettersOf(reading) < 3 ? [] : find(reading, scope, { typos: 1, typosFromPopulation: largeTown })
}

export function townsLike(reading: Reading, scope: Scope): Candidate[] {
  const typos = typosAllowed(lettersOf(reading))
  return typos > 0 ? find(reading, scope, { typos }) : largeTownsLike(reading, scope)
}
