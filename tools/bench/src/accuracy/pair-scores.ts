import { readFileSync } from 'node:fs'
import { type Location, type LocationMatch, matchLocations, parseLocation } from '@locative/core'

/** An address in its fields, or as one text. */
type Side = Location & { text?: string }

/** Two addresses, and whether they are one site. */
export interface Pair {
  source: string
  a: Side
  b: Side
  same: boolean
}

/** In percent: the true pairs that are found, and the other sites that are called `likely` or `same`, and `same`. */
export type PairScores = Record<'schools' | 'fuel' | 'othersMatched' | 'othersSame', number>

export function readPairs(file: string): Pair[] {
  const lines = readFileSync(file, 'utf8').trim().split('\n')
  return lines.map((line): Pair => JSON.parse(line))
}

const locationOf = (side: Side): Location => (side.text && parseLocation(side.text, { country: side.country })) || side

export function scorePairs(pairs: readonly Pair[]): PairScores {
  const judged = pairs.map((pair) => ({ ...pair, ...matchLocations(locationOf(pair.a), locationOf(pair.b)) }))
  const share = (some: typeof judged, ...verdicts: LocationMatch['verdict'][]): number =>
    (100 * some.filter(({ verdict }) => verdicts.includes(verdict)).length) / some.length
  const from = (name: string): typeof judged => judged.filter(({ source, same }) => same && source === name)
  const others = judged.filter(({ same }) => !same)
  return {
    schools: share(from('schools'), 'same', 'likely'),
    fuel: share(from('fuel'), 'same', 'likely'),
    othersMatched: share(others, 'same', 'likely'),
    othersSame: share(others, 'same'),
  }
}
