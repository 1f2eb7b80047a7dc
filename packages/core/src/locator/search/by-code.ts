import type { Country } from '../../country/country.ts'
import { provincesOfPostalCode } from '../../country/provinces.ts'
import { toPoint } from '../../location/point.ts'
import { areaCodeIn, postalKey } from '../../postal/area-code.ts'
import { normalizePostalCode, postalRules } from '../../postal/code.ts'
import type { PostalPlace } from '../../postal/dataset.ts'
import type { PostalArea } from '../../postal/store.ts'
import { kmBetween, reachOf } from '../../towns/extent.ts'
import { placeKeys } from '../../towns/names.ts'
import { shareKey } from '../../towns/same-place.ts'
import type { NameMatch, Town } from '../../towns/town.ts'
import { isTypo } from '../../towns/typos.ts'
import { findArea, findCoarserArea, warnIfEmpty } from '../area.ts'
import { townsAtArea } from '../city.ts'
import { cityFitsArea } from '../city-fit.ts'
import { withLargestTownFirst } from '../leading-place.ts'
import { describeArea, placeNamed } from '../lookup.ts'
import { type Candidate, points, sizeScore, townCandidate } from './rank.ts'
import { type Reading, readingsOf } from './readings.ts'
import { rulesOf, type Scope } from './scope.ts'

/** An area that a typed code stands for, and what that costs its score. */
interface CodeMatch {
  area: PostalArea
  match: NameMatch
  penalty: number
}

/** A code scores like a town of 100,000. Its own town's size only settles which country's code comes first. */
const codeScore = 5
const lostZero = -2
const widerArea = -3

/** A code and a town together are at most this many words. Longer texts are addresses. */
const mostWords = 12

/** Whether a text is a whole code, or a first part that postal data is kept by. */
export function hasCodeForm(country: Country, code: string): boolean {
  const { pattern, partial } = postalRules(country)
  return !pattern || pattern.test(code) || (partial?.test(code) ?? false)
}

export async function matchCode(country: Country, text: string, { sources }: Scope): Promise<CodeMatch | undefined> {
  const code = normalizePostalCode(country, text)
  const location = { country: country.code, postalCode: code }
  const lostZeros = areaCodeIn(country, code).length - code.length
  if (lostZeros <= 0 && !hasCodeForm(country, code)) return undefined
  const area = await findArea(country, location, sources)
  if (area) return { area, match: 'exact', penalty: Math.max(lostZeros, 0) * lostZero }
  const wider = await findCoarserArea(country, location, sources)
  return wider ? { area: wider, match: 'fuzzy', penalty: widerArea } : undefined
}

/** An area as a result. One that has no position, and no town to lend it one, is none. */
export function codeCandidate(
  { area, match, penalty }: CodeMatch,
  place: PostalPlace | undefined,
  scope: Scope,
): Candidate[] {
  const { towns } = scope.sources
  const { country, postalCode, city, province } = describeArea(
    rulesOf(area.country),
    withLargestTownFirst(area, towns),
    place,
  )
  const namesakes = (): Town[] =>
    towns?.find({ name: city, countries: [country], province: province ?? undefined }) ?? []
  const [town] = area.lat === null ? namesakes() : townsAtArea(towns, area, city)
  const centre = toPoint(area) ?? toPoint(town)
  if (!centre) return []
  const score = codeScore + penalty + sizeScore(town?.population ?? 0) / 5
  return [
    {
      kind: 'postalCode',
      country,
      city,
      province,
      postalCode,
      ...centre,
      timeZone: null,
      population: null,
      match,
      score,
    },
  ]
}

function regionFits({ country, province }: Reading, area: PostalArea): boolean {
  if (country && country !== area.country) return false
  if (!province || area.places.some((place) => place.province === province)) return true
  return provincesOfPostalCode(rulesOf(area.country), area.postalCode).includes(province)
}

/** The area as a result, if the name beside its code is that of its town: whole, unfinished or misspelled. */
export async function withTown(found: CodeMatch, name: string, scope: Scope): Promise<Candidate[]> {
  const { area } = found
  const country = rulesOf(area.country)
  const [typed] = placeKeys(name)
  if (!typed) return codeCandidate(found, undefined, scope)
  const place = placeNamed(country, area, name, scope.sources.towns)
  if (place || (await cityFitsArea(country, area, name, scope.sources))) return codeCandidate(found, place, scope)

  const placeWith = (test: (key: string) => boolean): PostalPlace | undefined =>
    area.places.find(({ city }) => placeKeys(city).some(test))
  const begun = placeWith((key) => key.startsWith(typed))
  if (begun) return codeCandidate({ area, match: 'prefix', penalty: found.penalty + points.prefix }, begun, scope)
  const alike = placeWith((key) => isTypo(typed, key, 'offered'))
  return alike ? codeCandidate({ area, match: 'fuzzy', penalty: found.penalty + points.typo }, alike, scope) : []
}

/** Each run of one or two words that could be a code, with the text around it. */
export function codeSplits(text: string): { code: string; rest: string }[] {
  const words = text.replace(/,(?=\S)/g, ', ').split(' ')
  if (words.length > mostWords) return []
  return words.flatMap((_, start) =>
    [2, 1].flatMap((length) => {
      const code = words
        .slice(start, start + length)
        .join(' ')
        .replace(/,$/, '')
      if (start + length > words.length || !/\d/.test(code) || code.includes(',')) return []
      return { code, rest: [...words.slice(0, start), ...words.slice(start + length)].join(' ') }
    }),
  )
}

/** The area as a result, if the words beside its code are its town, its province or its country. */
async function withWords(found: CodeMatch, words: string, scope: Scope): Promise<Candidate[]> {
  const readings = readingsOf(words, scope)
  const fitting = readings.filter((reading) => regionFits(reading, found.area))
  const hasRegion = ({ country }: Reading): boolean => country !== undefined
  const candidates: Candidate[] = []
  for (const reading of fitting) {
    const { name } = reading
    const hasOtherWords = name.includes(',') && !found.area.places.some(({ city }) => shareKey(city, name))
    // `75001 Paris, Texas` is not in France, and a text with a house number too is read as an address.
    const isElsewhere = !hasRegion(reading) && readings.some(hasRegion)
    if (hasOtherWords && (isElsewhere || /\d/.test(name))) continue
    const match = hasOtherWords ? 'fuzzy' : found.match
    const penalty = found.penalty + (hasOtherWords ? points.unknownWords : 0)
    candidates.push(...(await withTown({ ...found, match, penalty }, name, scope)))
  }
  return candidates
}

/** The town of a postal code, for a caller who wants no codes. */
export function townOfCode(code: Candidate, { sources }: Scope): Candidate {
  const namesakes = sources.towns?.find({ name: code.city, countries: [code.country] }) ?? []
  const town = namesakes.find((namesake) => kmBetween(namesake, code) <= reachOf(namesake))
  return town ? townCandidate(town, code.match, code.score) : { ...code, kind: 'town', postalCode: null }
}

async function inCountry(country: Country, text: string, scope: Scope): Promise<Candidate[]> {
  const candidates: Candidate[] = []
  for (const { code, rest } of codeSplits(text)) {
    if (/\d{3}/.test(rest)) continue
    const found = await matchCode(country, code, scope)
    if (!found) continue
    candidates.push(...(await withWords(found, rest, scope)))
  }
  return candidates
}

/** The areas whose codes start with a text. */
async function completions(country: string, text: string, scope: Scope): Promise<Candidate[]> {
  const key = postalKey(country, text.normalize('NFKC'))
  const limit = Math.min(scope.limit, Number.MAX_SAFE_INTEGER)
  const areas = (await scope.sources.store?.startingWith({ country, key, name: '', limit })) ?? []
  return areas.flatMap((area) => codeCandidate({ area, match: 'prefix', penalty: points.prefix }, undefined, scope))
}

/** A code that is not found may be a good one of a country that was built without its data. */
async function warnOfEmptyData(text: string, { postalData, sources }: Scope): Promise<void> {
  for (const country of postalData.flatMap(({ country, size }) => (size === 0 ? rulesOf(country) : []))) {
    if (postalRules(country).pattern?.test(normalizePostalCode(country, text)))
      await warnIfEmpty(country, sources.store)
  }
}

/** The postal areas that a code means, by itself or with a town, province or country that agrees with it. */
export async function byCode(text: string, scope: Scope): Promise<Candidate[]> {
  const inEach = async (find: (country: string) => Promise<Candidate[]>): Promise<Candidate[]> =>
    (await Promise.all(scope.withCodes.map(find))).flat()
  const found = await inEach((country) => inCountry(rulesOf(country), text, scope))
  if (found.length === 0) await warnOfEmptyData(text, scope)
  const mayBeUnfinished = /^[\p{L}\d]{1,4}[ -]?[\p{L}\d]{0,2}$/u.test(text) && !/^\d{5}/.test(text)
  const isSettled = found.some(({ country, score }) => score >= codeScore && country === (scope.country ?? country))
  if (!mayBeUnfinished || isSettled) return found
  return found.concat(await inEach((country) => completions(country, text, scope)))
}
