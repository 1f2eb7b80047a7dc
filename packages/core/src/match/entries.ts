import { metresBetween } from '../geometry/distance.ts'
import { compareText } from '../language/text.ts'
import type { Point } from '../location/location.ts'
import { type LocationMatch, matchProfiles } from './match.ts'
import type { MatchProfile } from './profile.ts'
import { compareUnits, numberWithUnit } from './units.ts'

/** What postal data knows of a location's town and code. */
export interface KnownPlace {
  /** The data's own name for the town, where the town fits the code. It is one for Gent and Gand. */
  town?: string | null | undefined
  /** The centre of the code or of the town. */
  centre?: Point | null | undefined
}

/** One spelling of an address. Rows that spell it alike share it. */
export interface Entry {
  profile: MatchProfile
  place: KnownPlace | undefined
  /** The entries of its group, itself among them. */
  group: Entry[]
}

/** How many entries before it, in each order, an entry is compared with. */
const neighbours = 6
/** Each member of a group is compared with every other, so a group takes no more spellings than this. */
const mostSpellings = 200
/** In metres. */
const farApart = 100_000

const different: LocationMatch = { verdict: 'different', reasons: [] }

/** `matchLocations`, helped by what the postal data knows about both towns. */
export function matchEntries(a: Entry, b: Entry): LocationMatch {
  const isOnePlace = a.place?.town && a.place.town === b.place?.town && a.profile.postalArea === b.profile.postalArea
  const other = isOnePlace && a.profile.city !== b.profile.city ? { ...b.profile, city: a.profile.city } : b.profile
  const match = matchProfiles(a.profile, other)
  // With only a code on one side and only a town on the other, nothing differs but their positions.
  const [here, there] = [a.place?.centre, b.place?.centre]
  const isFar = match.verdict !== 'different' && here && there && metresBetween(here, there) > farApart
  return isFar && a.profile.postalArea !== b.profile.postalArea && a.profile.city !== b.profile.city ? different : match
}

const reversed = (text: string): string => [...text].reverse().join('')

/**
 * Ways to sort entries so that those of one address end up side by side, whether they lack the code, the town or the
 * unit. Sorting by the name backwards brings together those with a typing error near its start.
 */
const orders: readonly ((profile: MatchProfile, door: string) => string[])[] = [
  ({ streetName, city, postalArea }, door) => [streetName, door, city, postalArea],
  ({ streetName, postalArea }, door) => [postalArea, streetName, door],
  ({ streetName, city }, door) => [city, streetName, door],
  ({ streetName, postalArea }, door) => [postalArea, door, reversed(streetName)],
  ({ streetName, city }, door) => [city, door, reversed(streetName)],
]

/** What tells the doors of one block and street apart. */
const doorOf = ({ houseNumber, unit, buildings, sites }: MatchProfile): string =>
  `${numberWithUnit(houseNumber, unit)} ${buildings ?? sites ?? ''}`

/** Only entries with the same house number or box can be one address. */
function blocksOf(entries: readonly Entry[]): Iterable<Entry[]> {
  const blocks = new Map<string, Entry[]>()
  const add = (key: string, entry: Entry): void => {
    const block = blocks.get(key)
    if (block) block.push(entry)
    else blocks.set(key, [entry])
  }
  for (const entry of entries) {
    const { country, houseNumber, streetName, poBox } = entry.profile
    if (streetName) add(`${country} ${/\d+/.exec(houseNumber)?.[0] ?? ''}`, entry)
    if (poBox) add(`${country} box ${poBox}`, entry)
  }
  return blocks.values()
}

/** A typing error leaves a name's start or its end as it was. */
const sharesAnEnd = (a: string, b: string): boolean => a.startsWith(b.slice(0, 2)) || a.endsWith(b.slice(-2))

/** A quick test that spares most comparisons. */
function mayMatch({ profile: a }: Entry, { profile: b }: Entry): boolean {
  if (a.houseNumber === b.houseNumber && compareUnits(a.unit, b.unit) === 'different') return false
  const hasOtherCode = a.postalArea && b.postalArea && a.postalArea !== b.postalArea
  if (hasOtherCode && !sharesAnEnd(a.city, b.city)) return false
  if (a.poBox && a.poBox === b.poBox) return true
  return sharesAnEnd(a.streetName, b.streetName)
}

/** More than any number of reasons. */
const onlyLikely = 100

interface Link {
  a: Entry
  b: Entry
  /** Lower for a closer match. */
  doubt: number
}

/** The matching pairs among a block's neighbours. Their number grows with the block's size, not with its square. */
function linksIn(block: readonly Entry[], isAccepted: (match: LocationMatch) => boolean): Link[] {
  const links: Link[] = []
  const linked = new Map<Entry, Entry[]>()
  const compare = (a: Entry, b: Entry): void => {
    if (!mayMatch(a, b)) return
    const known = linked.get(b) ?? []
    if (known.includes(a) || linked.get(a)?.includes(b)) return
    const match = matchEntries(a, b)
    if (!isAccepted(match)) return
    linked.set(b, [...known, a])
    links.push({ a, b, doubt: (match.verdict === 'same' ? 0 : onlyLikely) + match.reasons.length })
  }
  const doors = block.length > 1 ? block.map(({ profile }) => doorOf(profile)) : []
  for (const order of block.length <= neighbours + 1 ? orders.slice(0, 1) : orders) {
    const sorted = block
      .map((entry, at) => ({ entry, key: order(entry.profile, doors[at] ?? '').join('\0') }))
      .sort((a, b) => compareText(a.key, b.key))
    for (const [at, { entry }] of sorted.entries()) {
      for (const before of sorted.slice(Math.max(0, at - neighbours), at)) compare(before.entry, entry)
    }
  }
  return links
}

/** The entries that could be either of two addresses: "12 Main St" beside its "Apt 4" and its "Apt 5". */
function ambiguousIn(links: readonly Link[]): Set<Entry> {
  const partners = new Map<Entry, Entry[]>()
  for (const { a, b, doubt } of links) {
    if (doubt < onlyLikely) continue
    partners.set(a, [...(partners.get(a) ?? []), b])
    partners.set(b, [...(partners.get(b) ?? []), a])
  }
  const differ = (one: Entry, at: number, all: readonly Entry[]): boolean =>
    all.slice(0, at).some((other) => areTwoDoors(one, other))
  return new Set([...partners].flatMap(([entry, others]) => (others.some(differ) ? entry : [])))
}

/** Two spellings with a typing error each may be too far apart to match. That does not make them two doors. */
function areTwoDoors(a: Entry, b: Entry): boolean {
  return matchEntries(a, b).reasons.some(({ part, difference }) => difference === 'different' && part !== 'streetName')
}

/** Matching is not transitive, so each member of one group must match each member of the other. */
function join({ a, b }: Link, isAccepted: (match: LocationMatch) => boolean): void {
  if (a.group === b.group || a.group.length + b.group.length > mostSpellings) return
  const [small, large] = a.group.length < b.group.length ? [a.group, b.group] : [b.group, a.group]
  const fits = (one: Entry, other: Entry): boolean => (one === a && other === b) || isAccepted(matchEntries(one, other))
  if (!small.every((one) => large.every((other) => fits(one, other)))) return
  for (const entry of small) {
    entry.group = large
    large.push(entry)
  }
}

/** Joins the groups of the entries that are one address, the closest matches first. */
export function joinEntries(entries: readonly Entry[], isStrict: boolean): void {
  const isAccepted = ({ verdict }: LocationMatch): boolean => verdict === 'same' || (verdict === 'likely' && !isStrict)
  for (const block of blocksOf(entries)) {
    const links = linksIn(block, isAccepted).sort((a, b) => a.doubt - b.doubt)
    const ambiguous = ambiguousIn(links)
    const isGuess = ({ a, b, doubt }: Link): boolean => doubt >= onlyLikely && (ambiguous.has(a) || ambiguous.has(b))
    for (const link of links) if (!isGuess(link)) join(link, isAccepted)
  }
}
