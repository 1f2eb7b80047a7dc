import { kmBetween, longestReach } from '../../towns/extent.ts'
import { shorterNames } from '../../towns/same-place.ts'
import { placesLike, placesNamed } from './in-postal-data.ts'
import { largeTownsLike, townsLike, townsNamed } from './in-towns.ts'
import { asFarGuess, asGuess, type Candidate, cityPeople, isExact } from './rank.ts'
import { partsOf, type Reading, readingsOf, wholeRegions, withName } from './readings.ts'
import { keyOf, liesIn, type Region, regionsNamed, regionsWhoseName } from './region-names.ts'
import { narrowedTo, type Scope } from './scope.ts'
import { namesStreet } from './street-words.ts'

/** A match with this score, such as the very name of a town of 10,000, leaves no reason to look for typing errors. */
const convincing = 4

/** The most parts between commas that a town is looked for in, counted from the end. */
const mostParts = 5

/** Says what kind of place a name is: `Luxembourg City`, and in Japanese and Korean `Shibuya-ku`, `Suwon-si`. */
const kindOfPlace = /(?: city| town| village|[ -](?:ku|shi|cho|machi|mura|si|gu))$/i

/** The towns that have the name of a reading, or start with it. */
export async function asTyped(readings: readonly Reading[], scope: Scope): Promise<Candidate[]> {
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

/** People add "City" to tell a town from the region of its name, so there it is understood. Elsewhere it is a guess. */
async function withoutKindOfPlace(readings: readonly Reading[], scope: Scope): Promise<Candidate[]> {
  const found: Candidate[] = []
  for (const reading of readings.filter(({ name }) => kindOfPlace.test(name))) {
    const name = reading.name.replace(kindOfPlace, '')
    const regions = regionsNamed(name, scope)
    for (const town of (await asTyped([{ ...reading, name }], scope)).filter(isExact)) {
      const isSeat = / city$/i.test(reading.name) && !town.byOtherName && regions.some((region) => liesIn(town, region))
      found.push(isSeat ? town : asFarGuess(town))
    }
  }
  return found
}

/** The towns that a whole text means, as a name with or without its region. */
async function byReadings(readings: readonly Reading[], scope: Scope): Promise<Candidate[]> {
  const typed = await asTyped(readings, scope)
  if (typed.some(({ score }) => score >= convincing)) return typed
  const found = typed.some(isExact) ? typed : typed.concat(await withoutKindOfPlace(readings, scope))
  const hasRealMatch = found.some(({ score }) => score > -2)
  if (hasRealMatch) return found.concat(readings.flatMap((reading) => largeTownsLike(reading, scope)))
  return found.concat(await misspelled(readings, scope))
}

export async function exactly(text: string, scope: Scope): Promise<Candidate[]> {
  return (await asTyped(withName(readingsOf(text, scope)), scope)).filter(isExact)
}

/** `Portland, Mai`. */
async function inUnfinishedRegion(parts: readonly string[], scope: Scope): Promise<Candidate[]> {
  const start = keyOf(parts.at(-1) ?? '')
  const regions = start ? regionsWhoseName((key) => key !== start && key.startsWith(start)) : []
  if (regions.length === 0) return []
  const towns = await exactly(parts.slice(0, -1).join(', '), scope)
  const inRegion = towns.filter((town) => regions.some((region) => liesIn(town, region)))
  return inRegion.map((town) => ({ ...town, match: 'prefix' }))
}

/** Of the towns that have a region's name, those that could be meant in its place: Tokyo, but not Ireland, Indiana. */
function townsBehindRegion(towns: readonly Candidate[], regions: readonly Region[], scope: Scope): Candidate[] {
  return towns.filter(
    (town) =>
      regions.some((region) => liesIn(town, region) && (region.province || !town.byOtherName)) ||
      (!town.byOtherName && (town.country === scope.country || (town.population ?? 0) >= cityPeople)),
  )
}

/** `Cambridge, Cambridgeshire, UK` and `Berlin-Tegel Süd`: the town without the words that are not understood. */
async function withoutUnknownWords(parts: readonly string[], scope: Scope): Promise<Candidate[]> {
  const [first = ''] = parts
  const readings = withName(readingsOf(parts.join(', '), scope)).reverse()
  const shortened = readings.flatMap((reading) => shorterNames(reading.name).map((name) => ({ ...reading, name })))
  // `Chicago, TX` may be a slip for another state, but for no other country.
  const typed = parts.length > 1 ? wholeRegions(readingsOf(parts.at(-1) ?? '', scope)) : []
  const inTyped =
    typed.length > 0
      ? narrowedTo(
          scope,
          typed.map(({ country }) => country),
        )
      : scope
  for (const reading of [...shortened, { name: first }]) {
    const towns = (await asTyped([reading], inTyped)).filter(isExact)
    if (towns.length > 0) return towns.map(asGuess)
  }
  return []
}

/**
 * `Soho, London` is the Soho near London, and `Main Street, Springfield, IL` is Springfield. After anything but a
 * street, the town is a guess: what was passed over may be the village that was meant.
 */
async function inLaterPart(parts: readonly string[], scope: Scope): Promise<Candidate[]> {
  for (let start = 1; start < parts.length; start++) {
    const rest = parts.slice(start).join(', ')
    const named = await exactly(rest, scope)
    const inner = named.length > 0 ? await exactly(parts[start - 1] ?? '', scope) : []
    const nested = inner.filter((part) => named.some((town) => kmBetween(part, town) <= longestReach))
    if (nested.length > 0) return nested

    const regions = wholeRegions(readingsOf(rest, scope))
    const towns = regions.length > 0 ? townsBehindRegion(named, regions, scope) : named
    if (towns.length === 0) continue
    const isAfterStreet = ({ country }: Candidate): boolean => namesStreet(parts[start - 1] ?? '', country)
    const judged = towns.map((town) => (isAfterStreet(town) ? { ...town, isAroundStreet: true } : asGuess(town)))
    return regions.length === 0 || judged.some(isExact)
      ? judged
      : judged.concat(await withoutUnknownWords(parts, scope))
  }
  return []
}

/** The towns that a text without a postal code means. */
export async function byName(text: string, scope: Scope, readings = readingsOf(text, scope)): Promise<Candidate[]> {
  const whole = await byReadings(withName(readings), scope)
  if (whole.length > 0 && (!text.includes(',') || whole.some(({ match }) => match !== 'fuzzy'))) return whole
  const parts = partsOf(text).slice(-mostParts)
  const unfinished = parts.length > 1 ? await inUnfinishedRegion(parts, scope) : []
  if (unfinished.length > 0) return unfinished
  if (whole.length > 0) return whole
  const later = await inLaterPart(parts, scope)
  return later.length > 0 ? later : withoutUnknownWords(parts, scope)
}
