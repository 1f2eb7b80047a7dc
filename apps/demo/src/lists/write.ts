import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { diffLocations, LocativeError } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import { createLocationStore, type LocationToSave, type SavedLocation } from '@locative/location-store'
import { changeListings } from '../listings/changes.ts'
import { detailsOf } from '../listings/details.ts'
import { ownerOf } from '../listings/listing.ts'
import type { Database, Listing } from '../site/schema.ts'
import { readSettings } from '../site/settings.ts'
import type { Say, Task } from '../site/thread.ts'
import { type Entry, isImported, kindOf, standingOf } from './entry.ts'
import { isSameAddress, type Match, matchExisting } from './existing.ts'
import { allEntries, dropList } from './pending.ts'

interface WriteJob {
  id: string
  /** Also imports the rows that need a look, as they are. */
  withDoubtful: boolean
}

/** `leftOut` counts rows, and the others listings. */
export type Tally = Record<'added' | 'updated' | 'unchanged' | 'leftOut', number>

/** A row's location. Without coordinates of its own, it keeps the point that its address had, or else its listing's pin. */
function placeOf({ cells, address, dropsPin }: Entry, before: readonly SavedLocation[], at: number): LocationToSave {
  const same = before.find((old) => isSameAddress(old, address.location))
  const old = same ?? before[at]
  const place = {
    ...address.location,
    name: cells.addressee ?? address.location.name ?? old?.name,
    organization: cells.organization ?? address.location.organization ?? old?.organization,
    sortingCode: cells.sortingCode ?? address.location.sortingCode ?? same?.sortingCode,
  }
  if (toPoint(place)) return { ...place, source: 'user' }
  const keepsPoint = same ? same.source !== null : old?.source === 'user' && !dropsPin
  return keepsPoint ? { ...place, ...toPoint(old), source: old?.source } : { ...place, ...address.point }
}

function isAsStored(places: readonly LocationToSave[], before: readonly SavedLocation[]): boolean {
  const isSame = (old: SavedLocation, place: LocationToSave | undefined): boolean =>
    place !== undefined &&
    diffLocations(old, place).length === 0 &&
    isDeepStrictEqual([toPoint(old), old.source], [toPoint(place), place.source ?? null])
  return places.length === before.length && before.every((old, at) => isSame(old, places[at]))
}

/** A listing with a row's cells. What the file has no column for stays. */
function withCells(listing: Listing, { cells }: Entry): Listing {
  const saysKind = cells.kind !== undefined || cells.day !== undefined
  const outside_id = cells.id && cells.id !== listing.id ? cells.id : listing.outside_id
  return {
    ...listing,
    ...detailsOf({ ...listing, ...cells }),
    kind: saysKind ? kindOf(cells) : listing.kind,
    outside_id,
  }
}

function blankListing(member_id: string, created: number): Listing {
  const details = { title: '', description: '', day: '', category: null, phone: null, website: null }
  return { id: randomUUID(), kind: 'place', ...details, member_id, created, outside_id: null }
}

/** Writes one listing, and gives its id if anything changed. A row that is left out leaves its stored location as it is. */
async function writeListing(
  transaction: Database,
  { entries, stored }: Match,
  isWanted: (entry: Entry) => boolean,
  blank: Listing,
): Promise<string | undefined> {
  const locations = createLocationStore(transaction)
  const before = stored?.locations ?? []
  const places = entries.flatMap((entry, at): LocationToSave | [] => {
    const old = before[at]
    if (isWanted(entry)) return placeOf(entry, before, at)
    return old ? { ...old, id: undefined, primary: undefined } : []
  })
  const listing = withCells(stored?.listing ?? blank, entries.find(isWanted) ?? entries[0])
  const [hasNewWords, hasMoved] = [!isDeepStrictEqual(listing, { ...stored?.listing }), !isAsStored(places, before)]

  if (!stored) await transaction.insertInto('demo_listings').values(listing).execute()
  else if (hasNewWords)
    await transaction.updateTable('demo_listings').set(listing).where('id', '=', listing.id).execute()
  // The points are settled, so the store is given no old location to compare them with.
  if (stored && hasMoved) await locations.remove(ownerOf(listing.id))
  if (hasMoved) await locations.save(ownerOf(listing.id), places)
  return hasNewWords || hasMoved ? listing.id : undefined
}

/** Imports a reviewed list, all or nothing. Rows are matched again here, since listings may have come or gone meanwhile. */
export function writeList(db: Database, { id, withDoubtful }: WriteJob, say: Say): Promise<Tally> {
  const isWanted = (entry: Entry): boolean => isImported(standingOf(entry), withDoubtful)
  return changeListings(db, [], async (transaction, record) => {
    const entries: Entry[] = []
    for await (const some of allEntries(transaction, id)) entries.push(...some)
    if (entries.length === 0)
      throw new LocativeError('NOT_FOUND', 'That file was imported already, or was uploaded over a day ago.')
    await dropList(transaction, id)

    const { adminId } = await readSettings(transaction)
    const { matches } = await matchExisting(transaction, entries, adminId)
    const tally = { added: 0, updated: 0, unchanged: 0, leftOut: entries.filter((entry) => !isWanted(entry)).length }
    const changed: string[] = []
    const now = Date.now()
    for (const [at, match] of matches.entries()) {
      if (!match.entries.some(isWanted)) continue
      // Newest first is then the file's order.
      const written = await writeListing(transaction, match, isWanted, blankListing(adminId, now - at / 1000))
      if (written) changed.push(written)
      if (match.stored) tally[written ? 'updated' : 'unchanged']++
      else tally.added++
      say('Writing the listings', (at + 1) / matches.length)
    }
    await record(changed)
    return tally
  })
}

export const writing: Task<WriteJob, Tally> = { url: import.meta.url, run: writeList }
