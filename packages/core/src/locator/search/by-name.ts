import { kmBetween, longestReach } from '../../towns/extent.ts'
import { shorterNames } from '../../towns/same-place.ts'
import { placesLike, placesNamed } from './in-postal-data.ts'
import { largeTownsLike, townsLike, townsNamed } from './in-towns.ts'
import type { Candidate } from './rank.ts'
import { namedReadings, type Reading, readingsOf, regionsStartingWith } from './readings.ts'
import type { Scope } from './scope.ts'

/** A match with this score, such as the very name of a town of 10,000, leaves no reason to look for typing errors. */
const convincing = 4

/** The most parts between commas that a town is looked for in, counted from the end. */
const mostParts = 5

const isExact = ({ match }: Candidate): boolean => match === 'exact'
const asGuess = (candidate: Candidate): Candidate => ({ ...candidate, match: 'fuzzy' })

async function asTyped(readings: readonly Reading[], scope: Scope): Promise<Candidate[]> {
  const towns = readings.flatMap((reading) => townsNamed(reading, scope))
  if (scope.withCodes.length === 0) return towns
  return towns.concat(...(await Promise.all(readings.map((reading) => placesNamed(reading, scope)))))
}

async function misspelled(readings: readonly Reading[], scope: Scope): Promise<Candidate[]> {
  const towns = readings.flatMap((reading) => townsLike(reading, scope))
  // Reading a store for near misses is slow. Where a town explains the text, it is done only for countries without towns.
  const withCodes = scope.withCodes.filter((country) => towns.length === 0 || !scope.withTowns.has(country))
  return towns.concat(...(await Promise.all(readings.map((reading) => placesLike(reading, { ...scope, withCodes })))))
}

/** The towns that a whole text means, as a name with or without its region. */
export async function byReadings(readings: readonly Reading[], scope: Scope): Promise<Candidate[]> {
  const found = await asTyped(readings, scope)
  if (found.some(({ score }) => score >= convincing)) return found
  const hasRealMatch = found.some(({ score }) => score > -2)
  if (hasRealMatch) return found.concat(readings.flatMap((reading) => largeTownsLike(reading, scope)))
  return found.concat(await misspelled(readings, scope))
}

async function exactly(text: string, scope: Scope): Promise<Candidate[]> {
  return (await asTyped(namedReadings(text, scope), scope)).filter(isExact)
}

/** `Portland, Mai`. */
async function inUnfinishedRegion(parts: readonly string[], scope: Scope): Promise<Candidate[]> {
  const regions = regionsStartingWith(parts.at(-1) ?? '', scope)
  if (regions.length === 0) return []
  const isInRegion = (town: Candidate): boolean =>
    regions.some(({ country, province }) => country === town.country && (province ?? town.province) === town.province)
  const towns = await exactly(parts.slice(0, -1).join(', '), scope)
  return towns.filter(isInRegion).map((town) => ({ ...town, match: 'prefix' }))
}

/** `Soho, London` is the Soho near London, and `Main Street, Springfield, IL` is Springfield. */
async function inLaterPart(parts: readonly string[], scope: Scope): Promise<Candidate[]> {
  for (let start = 1; start < parts.length; start++) {
    const rest = parts.slice(start).join(', ')
    const isOnlyRegion = readingsOf(rest, scope).some(({ name }) => !name)
    const towns = await exactly(rest, scope)
    const inner = towns.length > 0 ? await exactly(parts[start - 1] ?? '', scope) : []
    const nested = inner.filter((part) => towns.some((town) => kmBetween(part, town) <= longestReach))
    if (nested.length > 0) return nested
    if (towns.length > 0 && !isOnlyRegion) return towns
  }
  return []
}

/** `Cambridge, Cambridgeshire, UK` and `Berlin-Tegel Süd`: the town without the words that are not understood. */
async function withoutUnknownWords(parts: readonly string[], scope: Scope): Promise<Candidate[]> {
  const [first = ''] = parts
  const readings = namedReadings(parts.join(', '), scope).reverse()
  const shortened = readings.flatMap((reading) => shorterNames(reading.name).map((name) => ({ ...reading, name })))
  for (const reading of [...shortened, { name: first }]) {
    const towns = (await asTyped([reading], scope)).filter(isExact)
    if (towns.length > 0) return towns.map(asGuess)
  }
  return []
}

/** The towns that a text without a postal code means. */
export async function byName(text: string, scope: Scope): Promise<Candidate[]> {
  const whole = await byReadings(namedReadings(text, scope), scope)
  if (whole.length > 0 && (!text.includes(',') || whole.some(({ match }) => match !== 'fuzzy'))) return whole
  const parts = text.split(/ ?, ?/).filter(Boolean).slice(-mostParts)
  const unfinished = parts.length > 1 ? await inUnfinishedRegion(parts, scope) : []
  if (unfinished.length > 0) return unfinished
  if (whole.length > 0) return whole
  const later = await inLaterPart(parts, scope)
  return later.length > 0 ? later : withoutUnknownWords(parts, scope)
}
