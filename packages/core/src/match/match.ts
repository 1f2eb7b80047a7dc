import type { Location } from '../location/location.ts'
import { compareStreetNames } from './compare-streets.ts'
import { compare, type Difference, gravest, isPartOfOther } from './difference.ts'
import { liesIn } from './house-number.ts'
import { compareInsides } from './insides.ts'
import { isKilometre, mayBeOneRoad } from './kilometre.ts'
import { compareLocalities, shareLocality, shareStreetCode } from './locality.ts'
import { shareText } from './other-text.ts'
import { type MatchProfile, matchProfile } from './profile.ts'
import { compareUnits, numberWithUnit } from './units.ts'

/** One way in which two addresses are not alike. */
export interface MatchReason {
  /** `street` is the whole line, where only one side has one. `unit` also stands for a building and other text. */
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
  /** `similar` is a typo or the like, and `missing` a part that is needed and that a side lacks. */
  difference: 'different' | 'similar' | 'missing'
}

/** Whether two addresses are one, and what is not alike in them. */
export interface LocationMatch {
  verdict: 'same' | 'likely' | 'different'
  reasons: MatchReason[]
}

type Differences = Partial<Record<MatchReason['part'], Difference>>

/** "Rose Cottage Mill Lane" was read as one name, and "Rose Cottage, Mill Lane" as two. */
function lacksComma(run: MatchProfile, { buildings, streetName, streetType }: MatchProfile): boolean {
  if (!buildings || run.buildings || run.streetType !== streetType) return false
  return run.streetName === buildings.join('').replaceAll(' ', '') + streetName
}

function compareNames(a: MatchProfile, b: MatchProfile): Differences {
  const { name, type, direction } = compareStreetNames(a, b)
  const asRead = { streetName: name, streetType: type, direction }
  if (isKilometre(a.houseNumber) && a.houseNumber === b.houseNumber) {
    const side = compare(a.direction, b.direction, (one, other) => isPartOfOther(one.split(' '), other.split(' ')))
    const isOneRoad = (name === 'different' || type === 'different') && mayBeOneRoad(a, b)
    return isOneRoad ? { streetName: 'similar', direction: side } : { ...asRead, direction: side }
  }
  if (gravest(name, type, direction) !== 'different') return asRead
  // A school with one code may have gates in two streets.
  const isOneSite = shareText(a.sites, b.sites) && shareStreetCode(a, b)
  return isOneSite || lacksComma(a, b) || lacksComma(b, a) ? { streetName: 'similar' } : asRead
}

function compareNumbers(a: MatchProfile, b: MatchProfile): Difference {
  // "s/n" says that the house has no number.
  if ((a.isUnnumbered && b.houseNumber) || (b.isUnnumbered && a.houseNumber)) return 'different'
  return compare(a.houseNumber, b.houseNumber, (one, other) => liesIn(one, other) || liesIn(other, one))
}

/** "8B" and "Flat B, 8". */
function hasUnitInNumber(a: MatchProfile, b: MatchProfile): boolean {
  if (!a.houseNumber || !b.houseNumber || a.houseNumber === b.houseNumber || a.unit === b.unit) return false
  return numberWithUnit(a.houseNumber, a.unit) === numberWithUnit(b.houseNumber, b.unit)
}

function compareLines(a: MatchProfile, b: MatchProfile): Differences {
  const poBox = compare(a.poBox, b.poBox)
  const isMoved = hasUnitInNumber(a, b)
  const unit = compareInsides(a, b, isMoved ? undefined : compareUnits(a.unit, b.unit))
  if (a.streetName && b.streetName)
    return { houseNumber: isMoved ? 'similar' : compareNumbers(a, b), ...compareNames(a, b), unit, poBox }
  // A street on one side and only a box on the other are two places to deliver to.
  const isBoxAndStreet = poBox === 'missing' && (a.streetName || a.poBox) && (b.streetName || b.poBox)
  const street = compare(a.streetName, b.streetName)
  // Nor is a unit with no street taken for a street that has no such unit.
  const isUnitAndStreet = street === 'missing' && a.unit !== b.unit && (a.streetName ? b.unit : a.unit)
  return { street: isBoxAndStreet || isUnitAndStreet ? 'different' : street, unit, poBox }
}

/** Whether both lead to a door. Without a number or a building's name, only the same addressee does. */
export function leadToDoor(a: MatchProfile, b: MatchProfile): boolean {
  if (a.hasDoor !== false || b.hasDoor !== false) return true
  return (
    (a.streetName !== '' || a.poBox !== '') && (shareText(a.sites, b.sites) || shareText(a.addressees, b.addressees))
  )
}

/** In the order of `reasons`. */
// biome-ignore format: a table
const parts: readonly MatchReason['part'][] = [
  'street', 'houseNumber', 'streetName', 'streetType', 'direction', 'unit', 'poBox', 'city', 'province', 'postalCode',
  'country',
]
/** People leave these out, and the letter arrives all the same. */
const implied: readonly MatchReason['part'][] = ['city', 'province', 'postalCode', 'country']
const comparable = ['streetName', 'poBox', 'city', 'postalCode'] as const

/**
 * Tells whether two locations are one address, however each is spelled. `same` means that a letter would reach
 * the same door.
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
  const differences: Differences = Object.assign(compareLines(first, second), compareLocalities(first, second))
  differences.country = compare(first.country, second.country)
  const hasCommonPart = comparable.some((part) => first[part] && second[part])
  const isDifferent = !hasCommonPart || parts.some((part) => differences[part] === 'different')
  if (!isDifferent && !leadToDoor(first, second))
    differences[first.streetName && second.streetName ? 'houseNumber' : 'street'] ??= 'missing'

  const reasons: MatchReason[] = []
  for (const part of parts) {
    const difference = differences[part]
    if (difference) reasons.push({ part, difference })
  }
  if (isDifferent) return { verdict: 'different', reasons }
  const isSure = reasons.every(({ part, difference }) => difference === 'missing' && implied.includes(part))
  return { verdict: isSure && shareLocality(first, second) ? 'same' : 'likely', reasons }
}
