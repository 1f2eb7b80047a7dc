import { kmBetween } from '../../towns/extent.ts'
import type { NameMatch } from '../../towns/town.ts'
import type { Scope } from './scope.ts'

/** Something that a search found. */
export interface Candidate {
  readonly kind: 'postalCode' | 'town' | 'point'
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
}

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
  /** Enough for Paris, Texas, to pass the French capital, but not for Brussels, Wisconsin, to pass the Belgian one. */
  preferredCountry: 2.5,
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

function preferenceScore(candidate: Candidate, { country, near }: Scope): number {
  const forCountry = candidate.country === country ? points.preferredCountry : 0
  return forCountry + (near ? points.near / (1 + kmBetween(near, candidate) / halfNear) : 0)
}

/** A territory's towns are in its own data and in its country's, so a town goes by its position alone. */
function identityOf({ kind, country, postalCode, city, lat, lon }: Candidate): string {
  if (kind === 'postalCode') return country + postalCode
  // Whole numbers turn into text several times faster than decimals.
  return `${city} ${Math.round(lat * 1e4)} ${Math.round(lon * 1e4)}`
}

/** The best candidates, each once. */
export function best(candidates: readonly Candidate[], scope: Scope): Candidate[] {
  const scored = candidates.map((candidate) => ({
    candidate,
    score: candidate.score + preferenceScore(candidate, scope),
  }))
  const chosen = new Map<string, Candidate>()
  for (const { candidate } of scored.sort((a, b) => b.score - a.score)) {
    if (chosen.size >= scope.limit) break
    const identity = identityOf(candidate)
    if (!chosen.has(identity)) chosen.set(identity, candidate)
  }
  return [...chosen.values()]
}
