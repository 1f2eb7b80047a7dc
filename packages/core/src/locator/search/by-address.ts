import { getCountry } from '../../country/registry.ts'
import type { NormalizedLocation } from '../../location/location.ts'
import { parseWithData } from '../parse.ts'
import { codeCandidate, codeSplits, matchCode, withTown } from './by-code.ts'
import { byName, byReadings } from './by-name.ts'
import type { Candidate } from './rank.ts'
import { rulesOf, type Scope } from './scope.ts'

/** The text as an address: in the country that it names or looks like, and in the one that the caller prefers. */
async function addressesIn(text: string, { country, countries, sources }: Scope): Promise<NormalizedLocation[]> {
  const guessed = await parseWithData(text, { countries }, sources)
  const isOtherCountry = country && country !== guessed?.country && getCountry(country)
  const preferred = isOtherCountry ? await parseWithData(text, { country }, sources) : null
  return [guessed ?? [], preferred ?? []].flat().filter((address) => countries?.includes(address.country) ?? true)
}

async function codeOf(
  address: NormalizedLocation,
  scope: Scope,
): Promise<{ agreeing: Candidate[]; alone: Candidate[] }> {
  const { country, postalCode, city } = address
  const found = postalCode ? await matchCode(rulesOf(country), postalCode, scope) : undefined
  if (!found) return { agreeing: [], alone: [] }
  return {
    agreeing: city ? await withTown(found, city, scope) : [],
    alone: codeCandidate({ ...found, match: city ? 'fuzzy' : found.match }, undefined, scope),
  }
}

/** The text without its numbers: "10115 Berlin" is Berlin even where there is no German postal data. */
async function townBesideNumbers(text: string, scope: Scope): Promise<Candidate[]> {
  const rests = codeSplits(text).flatMap(({ rest }) => (/\d/.test(rest) ? [] : rest))
  const withoutNumbers = text
    .replace(/[^\s,]*\d[^\s,]*/g, '')
    .replace(/ +/g, ' ')
    .trim()
  let guesses: Candidate[] = []
  for (const rest of new Set([withoutNumbers, ...rests])) {
    const towns = /\p{L}{3}|[^\p{Script=Latin}\P{L}]/u.test(rest) ? await byName(rest, scope) : []
    if (towns.some(({ match }) => match === 'exact')) return towns
    if (guesses.length === 0) guesses = towns
  }
  return guesses
}

/** The postal area or the town of a whole address, or of a code and a town that disagree. */
export async function byAddress(text: string, oneLine: string, scope: Scope): Promise<Candidate[]> {
  const addresses = await addressesIn(text, scope)
  const codes = await Promise.all(addresses.map((address) => codeOf(address, scope)))
  const agreeing = codes.flatMap((code) => code.agreeing)
  if (agreeing.length > 0) return agreeing

  const readings = addresses.flatMap(({ city, country, province }) => (city ? { name: city, country, province } : []))
  const parsedTowns = (await byReadings(readings, scope)).filter(({ match }) => match === 'exact')
  // Five digits could be any country's code, but "N6A 1A1" says which London is meant.
  const isCountryClear = addresses.some(({ postalCode = '' }) => /\D/.test(postalCode))
  const others = isCountryClear && parsedTowns.length > 0 ? [] : await townBesideNumbers(oneLine, scope)
  const towns = [...parsedTowns, ...others]
  // A code that disagrees with the town comes second, and only where both are of one country.
  const ofTowns = new Set(towns.flatMap(({ country, match }) => (match === 'exact' ? country : [])))
  const alone = codes.flatMap((code) => code.alone)
  if (ofTowns.size === 0) return [...alone, ...towns]
  return [...towns, ...alone.filter(({ country }) => ofTowns.has(country)).map((code) => ({ ...code, score: 2 }))]
}
