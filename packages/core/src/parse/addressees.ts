import { type Part, startsAsRoad } from '../streets/parts.ts'
import type { Roles } from '../words/language.ts'
import { type Span, type Word, wordAt } from '../words/words.ts'
import type { Address } from './layout.ts'

const wordsOf = ({ words }: Address, { from, to }: Span): Word[] => words.slice(from, to)

export function has({ words }: Address, { from, to }: Span, role: keyof Roles): boolean {
  for (let at = from; at < to; at++) if (wordAt(words, at).is[role]) return true
  return false
}

export const isBusiness = (address: Address, part: Part): boolean =>
  has(address, part, 'company') || has(address, part, 'institution')

/** Whether some text is no more than the number of a door: "21", "3/7", "B-12", "No. 4". */
export function isNumberAlone(address: Address, part: Part): boolean {
  const words = wordsOf(address, part)
  const isOfNumber = ({ key, hasDigit, is }: Word): boolean =>
    hasDigit
      ? /^(?:[a-z]\d+|(?:[a-z]{1,2}[-/])?\d[\d/-]*[a-z]?)(?:\/\w+)*$/.test(key)
      : is.numberMark || is.and || key.length === 1
  const numbers = words.filter(({ hasDigit }) => hasDigit).length
  return part.kind === 'text' && numbers === (has(address, part, 'and') ? 2 : 1) && words.every(isOfNumber)
}

/** Whether some text above the street is a road too. Above a house, "Lois Lane" and "Jan van Dijk" are people. */
export function isRoad(address: Address, part: Part, street: Part | undefined): boolean {
  const { words } = address
  const { from, to } = part
  if (part.kind !== 'text') return false
  if (wordAt(words, to).is.distance || has(address, part, 'distance')) return true
  if (startsAsRoad(words, from, to)) return true
  const { is, key } = wordAt(words, to - 1)
  if (to - from === 1) return is.ending
  const mayBePerson = street?.number !== undefined && (is.ending || is.surname || !address.style.unitsApart)
  return (is.typeAfter || is.ending) && key.length > 1 && !mayBePerson
}

/** Text above the street names a person or a business, unless its words say that it tells the way. */
export function isAddressee(address: Address, part: Part, street: Part | undefined): boolean {
  const { is } = wordAt(address.words, part.from)
  if (part.kind !== 'text' || is.careOf || is.landmark) return false
  if (is.title || has(address, part, 'company')) return true
  if (isRoad(address, part, street) || isNumberAlone(address, part)) return false
  if (address.country.byLandmarks && wordsOf(address, part).some(({ hasDigit }) => hasDigit)) return false
  return has(address, part, 'institution') || !(has(address, part, 'building') || has(address, part, 'district'))
}

/** Once the address has begun, as in "Flat 3, Rose Court, High Street", only a clear sign makes an addressee. */
function isClearAddressee(address: Address, part: Part): boolean {
  if (wordAt(address.words, part.from).is.title || has(address, part, 'company')) return true
  return address.style.unitsApart && !address.country.byLandmarks && isBusiness(address, part)
}

/** The one or two addressees among the parts above the street. */
export function findAddressees(address: Address, above: readonly Part[], street: Part | undefined): Part[] {
  const addressees: Part[] = []
  let hasBegun = false
  for (const part of above) {
    if (isAddressee(address, part, street) && (!hasBegun || isClearAddressee(address, part))) addressees.push(part)
    else hasBegun ||= part.kind !== 'box' && !wordAt(address.words, part.from).is.careOf
  }
  return addressees.slice(0, 2)
}

/** Which addressee is the person and which the organization: by their words, or else by the format's order. */
export function sortAddressees(
  address: Address,
  [first, second]: readonly Part[],
): [name?: Part | undefined, organization?: Part | undefined] {
  if (!first) return []
  if (!second) return has(address, first, 'company') ? [undefined, first] : [first]
  const [a, b] = [isBusiness(address, first), isBusiness(address, second)]
  const organizationFirst = a === b ? address.layout.organizationFirst : a
  return organizationFirst ? [second, first] : [first, second]
}
