import type { Point } from '../../location/location.ts'
import { kmBetween } from '../../towns/extent.ts'
import type { NameMatch, Town } from '../../towns/town.ts'
import type { SearchKind } from './result.ts'
import type { Scope } from './scope.ts'

/** Something that a search found. */
export interface Candidate {
  readonly kind: SearchKind
  readonly country: string
  readonly city: string
  readonly province: string | null
  readonly postalCode: string | null
  readonly lat: number
  readonly lon: number
  readonly timeZone: string | null
  readonly population: number | null
  readonly match: NameMatch
  /** Before the caller's preferences. One point is worth ten times the population. */
  readonly score: number
  /** Whether a town was found by one of its other names. */
  readonly byOtherName?: boolean
  /** Whether the text has a street too, of which this is only the town or the postal area. */
  readonly isAroundStreet?: boolean
  readonly street?: string
}

export const isExact = ({ match }: Candidate): boolean => match === 'exact'
export const asGuess = (candidate: Candidate): Candidate => ({ ...candidate, match: 'fuzzy' })

/** A guess that also ranks lower, since a part of the text speaks against it. */
export function asFarGuess(candidate: Candidate): Candidate {
  return { ...candidate, match: 'fuzzy', score: candidate.score + points.unknownWords }
}

export function townCandidate(town: Town & { byOtherName?: boolean }, match: NameMatch, score: number): Candidate {
  const { country, name: city, province, lat, lon, timeZone } = town
  const population = town.population || null
  const byOtherName = town.byOtherName ?? false
  return {
    kind: 'town',
    country,
    city,
    province,
    postalCode: null,
    lat,
    lon,
    timeZone,
    population,
    match,
    score,
    byOtherName,
  }
}

/** From this population on, a town is known well enough to be meant by its name alone, whatever else has that name. */
export const cityPeople = 100_000

/** What each circumstance adds to a score. */
export const points = {
  /** Other names include old and far-fetched ones: Austin was once Waterloo. */
  otherName: -1.2,
  /** The name without its river or region. */
  shortName: -0.1,
  district: -0.3,
  /** Only a metropolis is completed ahead of a village that has the very name. */
  prefix: -3.5,
  /** `Portl` is the start of Portland sooner than of Port Louis, or of an old name of Kenitra. */
  unlikelyPrefix: -1,
  /** For the first typing error, and for each further one. `Portl` is Portland, Maine, before it is Porto. */
  typo: -5,
  furtherTypo: -1.5,
  /** The text ends in the town's province or country. */
  inRegion: 1,
  /** It ends in the province as that country's addresses do. `Richmond, CA` is in California sooner than in Canada. */
  asInAddress: 1,
  /** The name runs on past a comma, which makes Créteil of `Crete, IL`. */
  pastComma: -2,
  /** "Santa Cr" is an unfinished name rather than an unfinished name in Costa Rica. */
  inexactInRegion: -2,
  /** The town is found by leaving out a word or a number. */
  unknownWords: -1,
  /** Enough for London, Ontario, to pass the British capital. */
  preferredCountry: 2.5,
  /** How far a world city stays ahead of a small namesake in that country. `near` makes that up within 500 km. */
  worldCity: 1,
  /** At the very point. It halves at `halfNear` kilometres. */
  near: 3.5,
}

const halfNear = 200

/** A metropolis is known far beyond its size, so from 300,000 people on, population counts half as much again. */
export function sizeScore(population: number): number {
  const size = Math.log10(Math.max(population, 200))
  return size + Math.max(size - 5.5, 0) / 2
}

export function matchScore(match: NameMatch, typos: number): number {
  if (match === 'prefix') return points.prefix
  return typos > 0 ? points.typo + (typos - 1) * points.furtherTypo : 0
}

interface Scored {
  readonly candidate: Candidate
  score: number
}

/** From how many `people` on a town is a world city, beside a namesake that has fewer than `namesake`. */
const worldCities = [
  { people: 1_000_000, namesake: cityPeople },
  { people: 500_000, namesake: 25_000 },
]

function overshadows(city: Candidate, namesake: Candidate): boolean {
  if (city.kind !== 'town' || !isExact(city)) return false
  // That Jakarta was once Batavia takes nothing from Batavia, Illinois.
  if (city.byOtherName && !namesake.byOtherName) return false
  return worldCities.some((size) => (city.population ?? 0) >= size.people && (namesake.population ?? 0) < size.namesake)
}

/** A town of this size that is among so many of its country's largest is well known there: Guadalajara in Spain. */
const knownAtHome = { people: 25_000, rank: 200 }

function isKnownAtHome({ country, population }: Candidate, { sources }: Scope): boolean {
  if (!population || population < knownAtHome.people) return false
  const largest = sources.towns?.find({ name: '', countries: [country], completions: knownAtHome.rank }) ?? []
  return population >= (largest.at(-1)?.population ?? 0)
}

const byScore = (a: Scored, b: Scored): number => b.score - a.score

/** The preferred country's places rise, but Paris, Texas, does not pass the French capital. */
function preferCountry(scored: readonly Scored[], country: string, scope: Scope): void {
  const preferred = scored.filter(({ candidate }) => candidate.country === country)
  for (const place of preferred) place.score += points.preferredCountry
  const [first] = preferred.sort(byScore)
  if (first?.candidate.kind !== 'town' || first.candidate.match === 'prefix') return
  const abroad = scored.filter(
    ({ candidate }) => candidate.country !== country && overshadows(candidate, first.candidate),
  )
  const [city] = abroad.sort(byScore)
  if (city && !isKnownAtHome(first.candidate, scope)) city.score = Math.max(city.score, first.score + points.worldCity)
}

function preferNear(scored: readonly Scored[], near: Point): void {
  for (const place of scored) place.score += points.near / (1 + kmBetween(near, place.candidate) / halfNear)
}

/** A territory's towns are in its own data and in its country's, so a town goes by its position alone. */
function identityOf({ kind, country, province, postalCode, city, lat, lon }: Candidate): string {
  if (kind === 'postalCode') return country + postalCode
  if (kind === 'country' || kind === 'province') return `${country}-${province}`
  // Whole numbers turn into text several times faster than decimals.
  return `${city} ${Math.round(lat * 1e4)} ${Math.round(lon * 1e4)}`
}

/** The best candidates of the wanted kinds, each once. */
export function best(candidates: readonly Candidate[], scope: Scope): Candidate[] {
  const wanted = candidates.filter(({ kind }) => scope.kinds.includes(kind))
  const scored = wanted.map((candidate) => ({ candidate, score: candidate.score }))
  if (scope.country) preferCountry(scored, scope.country, scope)
  if (scope.near) preferNear(scored, scope.near)
  const chosen = new Map<string, Candidate>()
  for (const { candidate } of scored.sort(byScore)) {
    if (chosen.size >= scope.limit) break
    const identity = identityOf(candidate)
    if (!chosen.has(identity)) chosen.set(identity, candidate)
  }
  return [...chosen.values()]
}
