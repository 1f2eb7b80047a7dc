import { plain } from './headings.ts'
import { type Heading, readHeadings } from './meanings.ts'
import { type Sample, shareOf } from './sample.ts'
import type { AddressColumn } from './vocabulary.ts'

/** A row that may be the headings, and the rows below it. */
export type Candidate = Pick<Sample, 'headings' | 'rows'>

/** How much each of the main parts says of where an address is. */
export const mainParts: Readonly<Partial<Record<AddressColumn, number>>> = {
  postalCode: 4,
  locality: 4,
  address: 3,
  city: 3,
  street: 2,
}

export const weightOf = (kinds: Iterable<AddressColumn>): number =>
  [...new Set(kinds)].reduce((sum, kind) => sum + (mainParts[kind] ?? 1), 0)

export const hasDigit = (cell: string): boolean => /\d/.test(cell)

const kindsOf = (headings: readonly Heading[]): AddressColumn[] => headings.map(({ kind }) => kind)
const mainKindsOf = (headings: readonly Heading[]): Set<AddressColumn> =>
  new Set(kindsOf(headings).filter((kind) => mainParts[kind]))

/** A heading that is only partly known must be borne out by the values: "Garden City" is a town, not a heading. */
function fitsValues(candidate: Candidate, { column, kind, group }: Heading, all: readonly Heading[]): boolean {
  if (kind === 'unit') return !(shareOf(candidate, column, (cell) => hasDigit(cell) || cell.length < 3) < 0.5)
  const isAlone = group !== '' && all.filter((other) => other.group === group).length === 1
  if (!isAlone || (kind !== 'postalCode' && kind !== 'address')) return true
  return shareOf(candidate, column, (cell) => /[\d,]/.test(cell)) >= 0.5
}

/** Mailchimp adds where a subscriber's computer seemed to be, under headings that would pass for the address's own. */
function withoutSignUpPlace(headings: readonly Heading[], cells: readonly string[]): Heading[] {
  const start = cells.findIndex((cell) => /^(memberrating|(optin|confirm)(ip|time)|gmtoff)$/.test(plain(cell)))
  const isAdded = ({ column, name }: Heading): boolean =>
    column > start && /^(latitude|longitude|cc|region)$/i.test(name)
  return headings.filter((heading) => start < 0 || !isAdded(heading))
}

/** A group's headings, with those of others that complete it. */
function completed(own: readonly Heading[], groups: readonly (readonly Heading[])[], isFirst: boolean): Heading[] {
  const isOwn = ({ kind }: Heading): boolean => kindsOf(own).includes(kind)
  const bare = groups.flat().filter((heading) => !heading.group && !isOwn(heading))
  if (!isFirst) return [...own, ...bare.filter(({ kind }) => kind === 'country')]
  // "Customer ZIP" completes "Address" and "City". A group that repeats one of their kinds is another address.
  const others = groups.filter((members) => !members.some(isOwn)).flat()
  const completing = others.filter(({ kind, group }) => !group || mainParts[kind])
  const shared = bare.filter(({ kind }) => !mainParts[kind] && kind !== 'additional')
  return [...new Set([...own, ...completing, ...shared])]
}

/** "Redwood City" and "Main Street" are no headings by themselves. */
function isLoneName([only, ...others]: readonly Heading[]): boolean {
  return Boolean(only?.group) && others.length === 0 && (only?.kind === 'city' || only?.kind === 'street')
}

/**
 * The headings of each address that a row has, such as its billing and its shipping address, the fullest first. A
 * column that the user named chooses its address, and there is then no other.
 */
export function groupHeadings(candidate: Candidate, stated: ReadonlySet<number>): Heading[][] {
  const read = withoutSignUpPlace(readHeadings(candidate.headings), candidate.headings)
  const known = read.filter((heading) => fitsValues(candidate, heading, read))
  const membersOf = (name: string): Heading[] => known.filter(({ group }) => group === name)

  const chosen = known.find(({ column, group }) => stated.has(column) && group)
  if (chosen) {
    const own = membersOf(chosen.group)
    return [[...own, ...membersOf('').filter(({ kind }) => !kindsOf(own).includes(kind))]]
  }

  const groups = [...new Set(known.map(({ group }) => group))].map(membersOf)
  const [best = [], ...others] = groups.toSorted((a, b) => weightOf(kindsOf(b)) - weightOf(kindsOf(a)))
  const first = completed(best, groups, true)
  if (isLoneName(best) && first.every(({ group }) => group)) return [[]]
  if (stated.size > 0) return [first]
  const isAddress = (members: readonly Heading[]): boolean =>
    !isLoneName(members) &&
    !members.some((heading) => mainParts[heading.kind] && first.includes(heading)) &&
    mainKindsOf(members).size >= (mainKindsOf(first).size > 1 && !kindsOf(members).includes('address') ? 2 : 1)
  return [first, ...others.filter(isAddress).map((members) => completed(members, groups, false))]
}
