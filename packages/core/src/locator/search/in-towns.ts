import { nameWords, placeKeys } from '../../towns/names.ts'
import type { TownMatch, TownQuery } from '../../towns/town.ts'
import { typosAllowed } from '../../towns/typos.ts'
import { type Candidate, matchScore, points, sizeScore } from './rank.ts'
import type { Reading } from './readings.ts'
import { rulesOf, type Scope, writesProvince } from './scope.ts'

/** From this population on, a town is worth offering for a typing error even when other towns match as typed. */
const largeTown = 30_000

/** How far in km from the caller's point small towns are completed too. */
const nearDistance = 150

/** The index chooses by size alone, and some of its choices lose points here. */
const spareCompletions = 5

/** What the way in which a text was read adds to the score of a town in this country. */
export function readingScore(reading: Reading, country: string, isExact: boolean): number {
  const forComma = reading.name.includes(',') ? points.pastComma : 0
  if (!reading.country && !reading.province) return forComma
  if (!isExact) return forComma + points.inexactInRegion
  return forComma + points.inRegion + (reading.province && writesProvince(rulesOf(country)) ? points.asInAddress : 0)
}

/** Whether a town's own name starts with the typed words, and not just with their letters. */
function continuesWords(town: TownMatch, { name }: Reading): boolean {
  if (town.byOtherName) return false
  const [typed = '', ...more] = nameWords(name)
  const [first = ''] = nameWords(town.name)
  return more.length > 0 || typed.length <= first.length || !typed.startsWith(first)
}

/** A capital has hundreds of other names, and `Bienne` for Vienna must not hide Bienne. So size counts only up to this. */
const mostPeopleByOtherName = 600_000

/** Within one province, a town that has the name today is meant, however large the one that once had it. */
function otherNameScore(population: number, { province }: Reading): number {
  const people = Math.min(Math.max(population, 100), mostPeopleByOtherName)
  return Math.log10(people) + points.otherName * (province ? 2 : 1)
}

function toCandidate(town: TownMatch, reading: Reading): Candidate {
  const { country, name, province, lat, lon, timeZone, population, match, typos } = town
  const score =
    (town.byOtherName ? otherNameScore(population, reading) : sizeScore(population)) +
    matchScore(match, typos) +
    readingScore(reading, country, match !== 'prefix' && typos === 0) +
    (match === 'prefix' && !continuesWords(town, reading) ? points.unlikelyPrefix : 0) +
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
  const { country, near, limit } = scope
  const completions = limit + spareCompletions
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
