import type { Location } from '../location/location.ts'
import { shareKey, shorterNames } from '../towns/same-place.ts'
import { typosBetween } from '../towns/typos.ts'
import { type MatchProfile, matchProfile } from './profile.ts'
import { isTypo } from './typos.ts'

/** One way in which two addresses are not alike. */
export interface MatchReason {
  /** `street` is the whole line, where only one side has one. */
  part:
    | 'country'
    | 'street'
    | 'houseNumber'
    | 'streetName'
    | 'streetType'
    | 'direction'
    | 'unit'
    | 'poBox'
    | 'city'
    | 'province'
    | 'postalCode'
  /** `similar` is a typo or the like, and `missing` a part that only one side has. */
  difference: 'different' | 'similar' | 'missing'
}

/** Whether two addresses are one, and what is not alike in them. */
export interface LocationMatch {
  verdict: 'same' | 'likely' | 'different'
  reasons: MatchReason[]
}

type Difference = MatchReason['difference'] | undefined

/** Compares one part. `isSimilar` is asked only about two values that are there and differ. */
function compare(a: string, b: string, isSimilar?: () => boolean): Difference {
  if (a === b) return undefined
  if (!a || !b) return 'missing'
  return isSimilar?.() ? 'similar' : 'different'
}

/** Whether a number lies in a range, on its side of the street: 1212 in "1210-16". */
function liesIn(number: string, range: string): boolean {
  const [, first, last] = /^(\d+)\/(\d+)$/.exec(range) ?? []
  if (!first || !last || !/^\d+$/.test(number)) return false
  const [start, end] = [Number(first), Number(first.slice(0, -last.length) + last)]
  const isRange = end > start && (end - start) % 2 === 0
  return (
    number === first || (isRange && Number(number) > start && Number(number) <= end && (end - Number(number)) % 2 === 0)
  )
}

/** Whether each word is the other's, or its initial: "J F Kennedy" and "John F Kennedy". */
function differsByInitials(a: readonly string[], b: readonly string[]): boolean {
  if (a.length < 2 || a.length !== b.length || a.at(-1) !== b.at(-1)) return false
  const isInitial = (short: string, long: string): boolean => /^[a-z]$/.test(short) && long.startsWith(short)
  return a.every((word, at) => word === b[at] || isInitial(word, b[at] ?? '') || isInitial(b[at] ?? '', word))
}

const smallWords = /^(?:the|of|de|du|des|del|la|le|les|l|d|da|do|dos|das|di|della|van|der|den|dr|jr)$/
const mainWords = ({ nameWords }: MatchProfile): string => nameWords.filter((word) => !smallWords.test(word)).join('')

/** "Cottage Grove" was read as a name and a type, and "Cottage Grove Ave" as a longer name and another type. */
const lacksType = (short: MatchProfile, long: MatchProfile): boolean =>
  short.streetName + short.streetType === long.streetName

/** "Main Stret" was read as a name with no type, but goes on with the letters of the "St" that the other has. */
function hasMistypedType(odd: MatchProfile, usual: MatchProfile): boolean {
  if (odd.streetType || !usual.streetType || !odd.streetName.startsWith(usual.streetName)) return false
  const rest = odd.streetName.slice(usual.streetName.length)
  return (
    rest.length <= 10 &&
    rest[0] === usual.streetType[0] &&
    [...usual.streetType].every((letter) => rest.includes(letter))
  )
}

function compareNames(a: MatchProfile, b: MatchProfile): [name: Difference, type: Difference] {
  if (a.streetName !== b.streetName && (lacksType(a, b) || lacksType(b, a))) return [undefined, 'missing']
  if (hasMistypedType(a, b) || hasMistypedType(b, a)) return [undefined, 'similar']
  const name = compare(
    a.streetName,
    b.streetName,
    () =>
      isTypo(a.streetName, b.streetName) ||
      (!(a.streetType && b.streetType) && isTypo(a.streetName + a.streetType, b.streetName + b.streetType)) ||
      differsByInitials(a.nameWords, b.nameWords) ||
      (mainWords(a) !== '' && mainWords(a) === mainWords(b)),
  )
  return [name, compare(a.streetType, b.streetType)]
}

/** One code may be the other's first part, as with ZIP and ZIP+4. A slip in one is likely where the town agrees. */
function compareCodes(a: MatchProfile, b: MatchProfile): Difference {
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
function isShorterTown(short: MatchProfile, long: MatchProfile): boolean {
  return shorterNames(long.typedCity).some((name) => shareKey(name, short.typedCity))
}

function isSimilarTown(a: MatchProfile, b: MatchProfile): boolean {
  // North Augusta is not South Augusta, nor Augusta.
  if (a.cityDirection !== b.cityDirection) return false
  return isTypo(a.city, b.city) || isShorterTown(a, b) || isShorterTown(b, a)
}

function differencesOf(a: MatchProfile, b: MatchProfile): [MatchReason['part'], Difference][] {
  const town: [MatchReason['part'], Difference][] = [
    ['city', compare(a.city, b.city, () => isSimilarTown(a, b))],
    ['province', compare(a.province, b.province)],
    ['postalCode', compareCodes(a, b)],
    ['country', compare(a.country, b.country)],
  ]
  const box = compare(a.poBox, b.poBox)
  const unit = compare(a.unit, b.unit, () => a.unit.replaceAll('floor', '') === b.unit.replaceAll('floor', ''))
  if (!a.streetName || !b.streetName) {
    // A street on one side and only a box on the other are two places to deliver to.
    const isBoxAndStreet = box === 'missing' && (a.streetName || a.poBox) && (b.streetName || b.poBox)
    return [
      ['street', isBoxAndStreet ? 'different' : compare(a.streetName, b.streetName)],
      ['unit', unit],
      ['poBox', box],
      ...town,
    ]
  }
  const [name, type] = compareNames(a, b)
  const inRange = (): boolean => liesIn(a.houseNumber, b.houseNumber) || liesIn(b.houseNumber, a.houseNumber)
  return [
    ['houseNumber', compare(a.houseNumber, b.houseNumber, inRange)],
    ['streetName', name],
    ['streetType', type],
    ['direction', compare(a.direction, b.direction)],
    ['unit', unit],
    ['poBox', box],
    ...town,
  ]
}

/** The parts without which an address may well be the same, but is not surely so. */
const telling: readonly MatchReason['part'][] = ['street', 'houseNumber', 'streetType', 'direction']
const comparable = ['streetName', 'poBox', 'city', 'postalCode'] as const

/**
 * Tells whether two locations are one address, however each is spelled. Names and coordinates are not compared.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { matchLocations } from '@locative/core'
 *
 * matchLocations(
 *   { country: 'us', street: '123 N Main Street Apt 4' },
 *   { country: 'us', street: '123 North Main St. #4' },
 * ) // { verdict: 'same', reasons: [] }
 * ```
 */
export function matchLocations(a: Location, b: Location): LocationMatch {
  // A side with no country is read by the other's rules.
  const first = matchProfile(a.country ? a : { ...a, country: b.country })
  const second = matchProfile(b.country ? b : { ...b, country: a.country })
  return matchProfiles(first, second)
}

/**
 * `matchLocations` for two results of `matchProfile`. Most of the work is in reading an address, so read each once when
 * you compare it with many.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { matchProfile, matchProfiles } from '@locative/core'
 *
 * const known = ['12 Main St', '14 Main St'].map((street) => matchProfile({ country: 'us', street }))
 * const typed = matchProfile({ country: 'us', street: '14 Main Street' })
 * known.findIndex((profile) => matchProfiles(profile, typed).verdict === 'same') // 1
 * ```
 */
export function matchProfiles(first: MatchProfile, second: MatchProfile): LocationMatch {
  const reasons = differencesOf(first, second).flatMap(([part, difference]) => (difference ? { part, difference } : []))
  const hasCommonPart = comparable.some((part) => first[part] && second[part])
  if (!hasCommonPart || reasons.some(({ difference }) => difference === 'different'))
    return { verdict: 'different', reasons }
  const isDoubtful = reasons.some(({ part, difference }) => difference === 'similar' || telling.includes(part))
  return { verdict: isDoubtful ? 'likely' : 'same', reasons }
}
