import { nameWords, placeKeys } from '../../towns/names.ts'
import { isFormOf } from '../../towns/same-place.ts'
import type { TownMatch, TownQuery } from '../../towns/town.ts'
import { typosAllowed } from '../../towns/typos.ts'
import { type Candidate, matchScore, points, sizeScore, townCandidate } from './rank.ts'
import type { Reading } from './readings.ts'
import { allows, rulesOf, type Scope, writesProvince } from './scope.ts'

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
  const isOneWord = !/\P{L}/u.test(town.name)
  if (isOneWord) return true
  const [typed = '', ...more] = nameWords(name)
  if (more.length > 0) return true
  const [first = ''] = nameWords(town.name)
  return typed.length <= first.length || !typed.startsWith(first)
}

/** Newcastle is no far-fetched name for Newcastle upon Tyne. */
function isShortFor(typed: string, { name, match }: TownMatch): boolean {
  return match === 'exact' && name.length > typed.length + 3 && isFormOf(typed, name)
}

/** A capital has hundreds of other names, and `Bienne` for Vienna must not hide Bienne. So size counts only up to this. */
const mostPeopleByOtherName = 600_000

/** Within one province, a town that has the name today is meant, however large the one that once had it. */
function otherNameScore(town: TownMatch, reading: Reading): number {
  const { population } = town
  if (isShortFor(reading.name, town)) return sizeScore(population) + points.shortName
  const people = Math.min(Math.max(population, 100), mostPeopleByOtherName)
  return Math.log10(people) + points.otherName * (reading.province ? 2 : 1)
}

function toCandidate(town: TownMatch, reading: Reading): Candidate {
  const { country, population, match, typos } = town
  const score =
    (town.byOtherName ? otherNameScore(town, reading) : sizeScore(population)) +
    matchScore(match, typos) +
    readingScore(reading, country, match !== 'prefix' && typos === 0) +
    (match === 'prefix' && !continuesWords(town, reading) ? points.unlikelyPrefix : 0) +
    (town.isDistrict ? points.district : 0)
  return townCandidate(town, match, score)
}

/** Newton was once Cambridge Village. Beside the larger Cambridge of its own country, it would only puzzle. */
function withoutFormerNamesakes(towns: readonly TownMatch[], { name }: Reading): readonly TownMatch[] {
  if (!towns.some(({ byOtherName }) => byOtherName)) return towns
  const largest = new Map<string, number>()
  for (const { country, match, byOtherName, population } of towns) {
    if (match === 'exact' && !byOtherName && !largest.has(country)) largest.set(country, population)
  }
  const isFormer = (town: TownMatch): boolean =>
    town.byOtherName && town.population < (largest.get(town.country) ?? 0) && !isShortFor(name, town)
  return towns.filter((town) => !isFormer(town))
}

function find(reading: Reading, scope: Scope, query: Partial<TownQuery>): Candidate[] {
  const { name, country, province } = reading
  if (country && !allows(scope, country)) return []
  const countries = country ? [country] : scope.countries
  const towns = scope.sources.towns?.find({ name, countries, province, ...query }) ?? []
  return withoutFormerNamesakes(towns, reading).map((town) => toCandidate(town, reading))
}

/** The towns that have the name or start with it: the largest anywhere, and the largest where the caller prefers. */
export function townsNamed(reading: Reading, scope: Scope): Candidate[] {
  const { country, near, limit } = scope
  const completions = limit + spareCompletions
  const found = find(reading, scope, { completions })
  if (!country && !near) return found
  const isAllowed = country && !reading.country && allows(scope, country)
  const inCountry = isAllowed ? find(reading, scope, { completions, countries: [country] }) : []
  const nearby = near ? find(reading, scope, { completions, around: { ...near, distance: nearDistance } }) : []
  return [...found, ...inCountry, ...nearby]
}

const lettersOf = ({ name }: Reading): number => placeKeys(name)[0]?.length ?? 0

export function largeTownsLike(reading: Reading, scope: Scope): Candidate[] {
  return lettersOf(reading) < 3 ? [] : find(reading, scope, { typos: 1, typosFromPopulation: largeTown })
}

/** Two typing errors are looked for among all towns only when one error explains nothing. */
export function townsLike(reading: Reading, scope: Scope): Candidate[] {
  const most = typosAllowed(lettersOf(reading))
  if (most === 0) return largeTownsLike(reading, scope)
  const close = find(reading, scope, { typos: 1 })
  if (most === 1) return close
  return close.concat(
    find(reading, scope, { typos: most, typosFromPopulation: close.length > 0 ? largeTown : undefined }),
  )
}
