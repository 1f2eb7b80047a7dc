import type { Country } from '../country/country.ts'
import { foldText } from '../language/text.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { areaCodeIn } from '../postal/area-code.ts'
import { postalRules, restoreZeros } from '../postal/code.ts'
import { shareKey, shorterNames } from '../towns/same-place.ts'
import { isTypo, typosBetween } from '../towns/typos.ts'
import { streetStyleOf } from '../words/style.ts'
import { tokenize } from '../words/tokens.ts'
import type { Vocabulary } from '../words/vocabulary.ts'
import { labelWords } from '../words/words.ts'
import { compare, type Difference, gravest } from './difference.ts'
import type { Lines } from './lines.ts'
import { isSimilarOrLonger, isSimilarText } from './other-text.ts'
import { shortWords, ungarbled } from './spelling.ts'

/** The town, province and code of an address, with the differences of mere spelling taken out. */
export interface Locality {
  readonly city: string
  /** The `n` of North Augusta. */
  readonly cityDirection: string
  /** The town as it was typed. */
  readonly typedCity: string
  readonly district?: string | undefined
  readonly province: string
  readonly postalCode: string
  /** The part of the code that postal data is kept by. */
  readonly postalArea: string
  /** Whether the code is that of a few houses, as a whole British, Canadian or Dutch one is. */
  readonly hasStreetCode?: boolean | undefined
}

/** Without the "Col." of "Col. Roma". */
function districtOf(typed: string, vocabulary: Vocabulary): string {
  const words = labelWords(tokenize(typed), vocabulary).filter(({ is }, at) => at > 0 || !is.district)
  return shortWords(words, vocabulary).join(' ') || foldText(typed)
}

export function readLocality(location: NormalizedLocation, country: Country): Locality {
  const { district = '', province = '', postalCode: typedCode = '' } = location
  const city = ungarbled(location.city ?? '')
  const { vocabulary } = streetStyleOf(country)
  const folded = foldText(city)
  const known = country.placeAliases?.find((names) => names.some((name) => foldText(name) === folded))?.[0]
  const words = labelWords(tokenize(known ?? city), vocabulary)
  const { digits, regional, pattern } = postalRules(country)
  const postalCode = restoreZeros(typedCode, digits)
  const postalArea = areaCodeIn(country, typedCode)
  return {
    city: shortWords(words, vocabulary).join(''),
    cityDirection: words.find(({ is }) => is.direction)?.short ?? '',
    typedCity: city,
    district: district && districtOf(district, vocabulary),
    province: foldText(province),
    postalCode,
    postalArea,
    hasStreetCode: postalCode.length > postalArea.length && !regional?.test(postalCode) && !!pattern?.test(postalCode),
  }
}

type Address = Locality & Lines

/** Whether both have the code of the same few houses. */
export function shareStreetCode(a: Locality, b: Locality): boolean {
  return a.hasStreetCode === true && a.postalCode === b.postalCode
}

/** One code may be the other's first part, as with ZIP and ZIP+4. A slip in one is likely where the town agrees. */
function compareCodes(a: Address, b: Address): Difference {
  const { postalCode: first } = a
  const { postalCode: second } = b
  if (first && second && a.postalArea === b.postalArea && (first.startsWith(second) || second.startsWith(first)))
    return undefined
  const isOneTown = a.city !== '' && a.city === b.city && a.streetName !== '' && b.streetName !== ''
  // Two ZIP+4 codes may be one building's, but a British or Dutch code is one street's.
  const isOneArea = a.postalArea === b.postalArea && /^[\d-]+$/.test(first)
  return compare(first, second, () => isOneArea || (isOneTown && typosBetween(first, second, 1) === 1))
}

/** "Frankfurt" for "Frankfurt am Main", and "Berlin" for "Berlin-Mitte". */
function isShorterTown(short: Locality, long: Locality): boolean {
  return shorterNames(long.typedCity).some((name) => shareKey(name, short.typedCity))
}

/** "Chiswick" for "Chiswick, London". */
function isDistrictOf({ city }: Locality, { district = '', remarks = [] }: Address): boolean {
  return [district, ...remarks].some((name) => isSimilarText(name, city))
}

function isSimilarTown(a: Address, b: Address): boolean {
  if (a.streetName && b.streetName && shareStreetCode(a, b)) return true
  if (isDistrictOf(a, b) || isDistrictOf(b, a)) return true
  // North Augusta is not South Augusta, nor Augusta.
  if (a.cityDirection !== b.cityDirection) return false
  return isTypo(a.city, b.city) || isShorterTown(a, b) || isShorterTown(b, a)
}

/** What is not alike in the towns, provinces and codes. A district is part of its town. */
export function compareLocalities(a: Address, b: Address): Record<'city' | 'province' | 'postalCode', Difference> {
  const city = compare(a.city, b.city, () => isSimilarTown(a, b))
  const district = compare(
    a.district,
    b.district,
    (one, other) => shareStreetCode(a, b) || isSimilarOrLonger(one, other),
  )
  // Provinces are redrawn, and counties have rival names, while a town and its code stay.
  const isOnePlace =
    shareStreetCode(a, b) || (a.city !== '' && !city && a.postalArea !== '' && a.postalArea === b.postalArea)
  return {
    city: gravest(city, district === 'missing' ? undefined : district),
    province: compare(a.province, b.province, () => isOnePlace),
    postalCode: compareCodes(a, b),
  }
}

/** Whether the two are known to lie in one place: they share a town or a code, or neither says where it is. */
export function shareLocality(a: Locality, b: Locality): boolean {
  if ((a.city && b.city) || (a.postalCode && b.postalCode)) return true
  return !a.city && !b.city && !a.postalCode && !b.postalCode
}
