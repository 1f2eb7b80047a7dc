import { groupLocations, type Location } from '@locative/core'
import type { Stored } from '../listings/save.ts'
import { type Entry, kindOf } from './entry.ts'
import { identityOf } from './existing.ts'

/** A stored location or a row. Events are doubles only on one day. */
interface Occupant {
  location: Location
  day: string
  name: string
  entry?: Entry
}

function occupantOf(entry: Entry): Occupant {
  const { cells, address, row } = entry
  const day = kindOf(cells) === 'event' ? (cells.day ?? '') : ''
  return { location: address.location, day, name: `“${cells.title}”, in ${row}`, entry }
}

/** Adds a doubt to each new row that has the address of a row that is known or earlier, or of a listing with a row's title. */
export function noteDoubles(entries: readonly Entry[], known: ReadonlySet<Entry>, namesakes: readonly Stored[]): void {
  const sound = entries.filter(({ faults }) => faults.length === 0)
  const occupants: Occupant[] = [
    ...sound.filter((entry) => known.has(entry)).map(occupantOf),
    ...namesakes.flatMap(({ listing: { day, title }, locations }) =>
      locations.map((location) => ({ location, day, name: `the listing “${title}”` })),
    ),
    ...sound.filter((entry) => !known.has(entry)).map(occupantOf),
  ]
  const groups = groupLocations(occupants.map(({ location }) => location))
  const firsts = new Map<string, string>()
  for (const [at, { entry, day, name }] of occupants.entries()) {
    const { group, verdict } = groups[at] ?? {}
    // A town is no address, so without a street the titles must agree too.
    const key = verdict === null && entry ? identityOf(entry) : `${group} ${day}`
    const first = firsts.get(key)
    if (!first) firsts.set(key, name)
    else if (entry && !known.has(entry))
      entry.doubts.push(`It ${verdict === 'likely' ? 'probably has' : 'has'} the same address as ${first}.`)
  }
}
