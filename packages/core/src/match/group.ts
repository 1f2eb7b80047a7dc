import type { Location } from '../location/location.ts'
import { type Entry, joinEntries, type KnownPlace, matchEntries } from './entries.ts'
import { keyWithoutCode } from './key.ts'
import { type LocationMatch, leadToDoor, type MatchReason } from './match.ts'
import { matchProfile } from './profile.ts'

/** How `groupLocations` groups. */
export interface GroupOptions<Row extends Location = Location> {
  /** Groups only what is `same`, and keeps what is `likely` apart. */
  strict?: boolean | undefined
  /** Adds `reasons` to each result. */
  explain?: boolean | undefined
  /** What postal data knows of a location's town. With it, Gent and Gand are one town, and far places are never one. */
  placeOf?: ((location: Row) => KnownPlace | undefined) | undefined
}

/** The group of one location. */
export interface GroupedLocation {
  /** Counted from 1, in the order of the groups' first locations. */
  group: number
  /**
   * How it matches its group's first location, or for that one the second. It is `different` for a location that is
   * alone, and `null` for one with no street or box to compare.
   */
  verdict: LocationMatch['verdict'] | null
  /** What is not alike in those two, with `explain`. */
  reasons?: MatchReason[]
}

/** Each location's entry. One with no street or box has none: a town is no address. */
function readEntries<Row extends Location>(
  locations: Iterable<Row | null | undefined>,
  { strict, placeOf }: GroupOptions<Row>,
): (Entry | undefined)[] {
  const spellings = new Map<string, Entry>()
  return Array.from(locations, (location) => {
    if (!location) return undefined
    const profile = matchProfile(location)
    if (!profile.streetName && !profile.poBox) return undefined
    const spelling = [keyWithoutCode(profile), profile.province, profile.postalCode].join('|')
    const known = spellings.get(spelling)
    if (known) return known
    const entry: Entry = { profile, place: placeOf?.(location), group: [] }
    entry.group = [entry]
    // Two rows that both say only "Mill Lane" are alike, and may still be two homes.
    if (!strict || leadToDoor(profile, profile)) spellings.set(spelling, entry)
    return entry
  })
}

/**
 * Finds the locations of a list that are one address. It gives one result for each, in the list's order, and its time
 * grows with the list's length, not with its square. A `null` in the list is a group of its own.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { groupLocations } from '@locative/core'
 *
 * const list = ['12 Main St', '14 Main St', '12 Main Street'].map((street) => ({ country: 'us', street }))
 * console.log(groupLocations(list).map(({ group }) => group)) // [ 1, 2, 1 ]
 * ```
 */
export function groupLocations<Row extends Location>(
  locations: Iterable<Row | null | undefined>,
  { strict = false, explain = false, placeOf }: GroupOptions<Row> = {},
): GroupedLocation[] {
  const entries = readEntries(locations, { strict, placeOf })
  joinEntries(
    [...new Set(entries)].filter((entry) => entry !== undefined),
    strict,
  )

  const results: GroupedLocation[] = []
  const firstRows = new Map<Entry[], number>()
  let count = 0
  const resultOf = (
    group: number,
    verdict: GroupedLocation['verdict'],
    reasons: MatchReason[] = [],
  ): GroupedLocation => (explain ? { group, verdict, reasons } : { group, verdict })
  for (const [row, entry] of entries.entries()) {
    const firstRow = (entry && firstRows.get(entry.group)) ?? row
    const [first, firstResult] = [entries[firstRow], results[firstRow]]
    if (!entry || !first || !firstResult) {
      if (entry) firstRows.set(entry.group, row)
      results.push(resultOf(++count, entry ? 'different' : null))
      continue
    }
    const { verdict, reasons } = matchEntries(first, entry)
    results.push(resultOf(firstResult.group, verdict, reasons))
    if (firstResult.verdict === 'different') results[firstRow] = resultOf(firstResult.group, verdict, [...reasons])
  }
  return results
}
