import { getCountry } from '../../country/registry.ts'
import type { NormalizedLocation } from '../../location/location.ts'
import { parseWithData } from '../parse.ts'
import { couldBeCodeOf, townsBesideNumbers } from './beside-numbers.ts'
import { codeCandidate, matchCode, withTown } from './by-code.ts'
import { byReadings } from './by-name.ts'
import { asGuess, type Candidate, isExact } from './rank.ts'
import { allows, rulesOf, type Scope } from './scope.ts'
import { namesStreet } from './street-words.ts'

/** What a code scores beside a town that it does not confirm. */
const secondToTown = 2

/** The text as an address: in the country that it names or looks like, and in the one that the caller prefers. */
async function addressesIn(text: string, scope: Scope): Promise<NormalizedLocation[]> {
  const { country, countries, sources } = scope
  const guessed = await parseWithData(text, { countries }, sources)
  const isOtherCountry = country && country !== guessed?.country && getCountry(country)
  const preferred = isOtherCountry ? await parseWithData(text, { country }, sources) : null
  return [guessed ?? [], preferred ?? []].flat().filter((address) => allows(scope, address.country))
}

async function codeOf(
  address: NormalizedLocation,
  scope: Scope,
): Promise<{ agreeing: Candidate[]; alone: Candidate[] }> {
  const { country, postalCode, city } = address
  const found = postalCode ? await matchCode(rulesOf(country), postalCode, scope) : undefined
  if (!found) return { agreeing: [], alone: [] }
  const agreeing = city ? await withTown(found, city, scope) : []
  // The area that stands in for a code which the data lacks says less than the town does.
  if (found.match === 'fuzzy' && agreeing.length > 0) return { agreeing: [], alone: agreeing }
  return { agreeing, alone: codeCandidate({ ...found, match: city ? 'fuzzy' : found.match }, undefined, scope) }
}

/** Whether anything shows that the words which were read as the town are not the end of a street: `5 rue de Paris`. */
function standsApart(town: Candidate, address: NormalizedLocation, text: string, scope: Scope): boolean {
  const { street, city = '', province, postalCode } = address
  if (province) return true
  if (postalCode) return Boolean(street) || couldBeCodeOf(town, postalCode, scope)
  if (!street) return false
  const before = text.slice(0, Math.max(text.lastIndexOf(city), 0)).trimEnd()
  return /[,\d]$/.test(before) || (namesStreet(street.split(' ').at(-1) ?? '', town.country) && street.split(' ').length > 2)
}

async function townsOf(address: NormalizedLocation, text: string, scope: Scope): Promise<Candidate[]> {
  const { city, country, province } = address
  const towns = city ? (await byReadings([{ name: city, country, province }], scope)).filter(isExact) : []
  return towns.map((town) => (standsApart(town, address, text, scope) ? town : asGuess(town)))
}

/** The postal area or the town of a whole address, or of a code and a town that disagree. */
export async function byAddress(text: string, oneLine: string, scope: Scope): Promise<Candidate[]> {
  const addresses = await addressesIn(text, scope)
  const codes = await Promise.all(addresses.map((address) => codeOf(address, scope)))
  const agreeing = codes.flatMap((code) => code.agreeing)
  if (agreeing.length > 0) return agreeing

  const parsedTowns = (await Promise.all(addresses.map((address) => townsOf(address, oneLine, scope)))).flat()
  // Five digits could be any country's code, but "N6A 1A1" says which London is meant.
  const isCountryClear = addresses.some(({ postalCode = '' }) => /\D/.test(postalCode))
  const others = isCountryClear && parsedTowns.length > 0 ? [] : await townsBesideNumbers(oneLine, scope)
  const towns = [...parsedTowns, ...others]
  // A code that disagrees with the town comes second, and only where both are of one country.
  const ofTowns = new Set(towns.filter(isExact).map(({ country }) => country))
  const alone = codes.flatMap((code) => code.alone)
  if (ofTowns.size === 0) return [...alone, ...towns]
  const seconds = alone.filter(({ country }) => ofTowns.has(country))
  return [...towns, ...seconds.map((code) => ({ ...code, score: secondToTown }))]
}
