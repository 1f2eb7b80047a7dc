import { getCountry } from '../../country/registry.ts'
import type { NormalizedLocation } from '../../location/location.ts'
import { shareKey } from '../../towns/same-place.ts'
import { parseWithData } from '../parse.ts'
import { couldBeCodeOf, liesInProvinceOf, townsBesideNumbers } from './beside-numbers.ts'
import { codeCandidate, matchCode, withTown } from './by-code.ts'
import { asTyped } from './by-name.ts'
import { asFarGuess, asGuess, type Candidate, isExact } from './rank.ts'
import { partsOf } from './readings.ts'
import { regionsNamed } from './region-names.ts'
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

/** `75001 Paris, Texas` has a French code and town, and is not in France. */
function hasForeignProvince({ country, city = '' }: NormalizedLocation, text: string, scope: Scope): boolean {
  const last = partsOf(text).at(-1) ?? ''
  const regions = last.length > 3 && !shareKey(last, city) ? regionsNamed(last, scope) : []
  return regions.length > 0 && !rulesOf(country).anyProvince && regions.every((region) => region.country !== country)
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
  const before = text.slice(0, Math.max(text.toLowerCase().lastIndexOf(city.toLowerCase()), 0)).trimEnd()
  if (/[,\d]$/.test(before)) return true
  // A number, a name and a type make a whole street: `123 Main St Springfield`.
  const words = street.split(' ')
  return words.length > 2 && namesStreet(words.at(-1) ?? '', town.country)
}

/** Whether the typed code puts the address in another province than this town, with no typed province to overrule it. */
function isBeliedByCode(town: Candidate, { country, province, postalCode }: NormalizedLocation): boolean {
  return country === town.country && !province && postalCode !== undefined && !liesInProvinceOf(town, postalCode)
}

async function townsOf(address: NormalizedLocation, text: string, scope: Scope): Promise<Candidate[]> {
  const { city, country, province } = address
  const towns = city ? (await asTyped([{ name: city, country, province }], scope)).filter(isExact) : []
  return towns.map((town) => (standsApart(town, address, text, scope) ? town : asGuess(town)))
}

async function placesOf(addresses: readonly NormalizedLocation[], oneLine: string, scope: Scope): Promise<Candidate[]> {
  const codes = await Promise.all(addresses.map((address) => codeOf(address, scope)))
  const agreeing = codes.flatMap((code) => code.agreeing)
  if (agreeing.length > 0) return agreeing

  const parsedTowns = (await Promise.all(addresses.map((address) => townsOf(address, oneLine, scope)))).flat()
  // Five digits could be any country's code, but "N6A 1A1" says which London is meant.
  const isCountryClear = addresses.some(({ postalCode = '' }) => /\D/.test(postalCode))
  const others = isCountryClear && parsedTowns.length > 0 ? [] : await townsBesideNumbers(oneLine, scope)
  const towns = [...parsedTowns, ...others].map((town) =>
    addresses.some((address) => isBeliedByCode(town, address)) ? asFarGuess(town) : town,
  )
  // A code that disagrees with the town comes second, and only where both are of one country.
  const ofTowns = new Set(towns.filter(isExact).map(({ country }) => country))
  const alone = codes.flatMap((code) => code.alone)
  if (ofTowns.size === 0) return [...alone, ...towns]
  const seconds = alone.filter(({ country }) => ofTowns.has(country))
  return [...towns, ...seconds.map((code) => ({ ...code, score: secondToTown }))]
}

/** The postal area or the town of a whole address, or of a code and a town that disagree. */
export async function byAddress(text: string, oneLine: string, scope: Scope): Promise<Candidate[]> {
  const addresses = (await addressesIn(text, scope)).filter((address) => !hasForeignProvince(address, oneLine, scope))
  const places = await placesOf(addresses, oneLine, scope)
  return addresses.some(({ street }) => street) ? places.map((place) => ({ ...place, isAroundStreet: true })) : places
}
