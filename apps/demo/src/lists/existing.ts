import { diffLocations, type Location, locationKey } from '@locative/core'
import { foldText } from '@locative/core/extend'
import { createLocationStore } from '@locative/location-store'
import { ownerOf } from '../listings/listing.ts'
import type { Stored } from '../listings/save.ts'
import type { Database } from '../site/schema.ts'
import { type Entry, kindOf } from './entry.ts'

const idsPerQuery = 1000
const unplaced = ['name', 'organization', 'sortingCode', 'lat', 'lon']

/** The rows of one listing, and the listing that they update, if there is one. */
export interface Match {
  entries: [Entry, ...Entry[]]
  stored: Stored | undefined
}

export function isSameAddress(a: Location, b: Location): boolean {
  return diffLocations(a, b).every((field) => unplaced.includes(field))
}

async function readBy(db: Database, column: 'id' | 'outside_id', keys: readonly string[]): Promise<Stored[]> {
  const store = createLocationStore(db)
  const found: Stored[] = []
  for (let start = 0; start < keys.length; start += idsPerQuery) {
    const some = keys.slice(start, start + idsPerQuery)
    const listings = await db.selectFrom('demo_listings').selectAll().where(column, 'in', some).execute()
    const locations = await store.loadMany(listings.map(({ id }) => ownerOf(id)))
    found.push(...listings.map((listing, at) => ({ listing, locations: locations[at] ?? [] })))
  }
  return found
}

/** The listings with these ids from a file. One that came from no file goes by its own id, as in an export. */
export async function findByIds(db: Database, ids: readonly string[]): Promise<Map<string, Stored>> {
  const all = [...(await readBy(db, 'id', ids)), ...(await readBy(db, 'outside_id', ids))]
  return new Map(all.map((stored) => [stored.listing.outside_id ?? stored.listing.id, stored]))
}

/** The listings that have the title of one of these rows. */
async function findNamesakes(db: Database, entries: readonly Entry[]): Promise<Stored[]> {
  if (entries.length === 0) return []
  const titles = new Set(entries.map(({ cells }) => foldText(cells.title ?? '')))
  const all = await db.selectFrom('demo_listings').select(['id', 'title']).orderBy('id').execute()
  return readBy(
    db,
    'id',
    all.filter(({ title }) => titles.has(foldText(title))).map(({ id }) => id),
  )
}

function identity(kind: string, day = '', title = '', location: Location = { country: '' }): string {
  return JSON.stringify([kind, day, foldText(title), locationKey(location)])
}

export const identityOf = ({ cells, address }: Entry): string =>
  identity(kindOf(cells), cells.day, cells.title, address.location)

function byListing(entries: readonly Entry[]): Match['entries'][] {
  const listings = new Map<string | Entry, Match['entries']>()
  for (const entry of entries) {
    const key = entry.cells.id || entry
    if (!listings.get(key)?.push(entry)) listings.set(key, [entry])
  }
  return [...listings.values()]
}

/** A row with no known id is the listing with its title and address. A member's listing is never taken over that way. */
function matchByIdentity(matches: readonly Match[], namesakes: readonly Stored[], adminId: string): void {
  const taken = new Set(matches.map(({ stored }) => stored?.listing.id))
  const free = new Map<string, Stored[]>()
  for (const stored of namesakes) {
    const { id, kind, day, title, member_id } = stored.listing
    if (taken.has(id) || (member_id ?? adminId) !== adminId || stored.locations.length > 1) continue
    const key = identity(kind, day, title, stored.locations[0])
    if (!free.get(key)?.push(stored)) free.set(key, [stored])
  }
  if (free.size === 0) return
  for (const match of matches.filter(({ stored }) => !stored)) {
    const [first] = match.entries
    const alike = free.get(identityOf(first)) ?? []
    const at = alike.findIndex(({ listing }) => !first.cells.id || listing.outside_id === null)
    if (at >= 0) match.stored = alike.splice(at, 1)[0]
  }
}

/** Gathers rows into listings, and finds those that exist. `namesakes` share a title with a row whose id is new. */
export async function matchExisting(
  db: Database,
  entries: readonly Entry[],
  adminId: string,
): Promise<{ matches: Match[]; namesakes: Stored[] }> {
  const listings = byListing(entries)
  const known = await findByIds(
    db,
    listings.flatMap(([{ cells }]) => cells.id || []),
  )
  const matches = listings.map((rows): Match => ({ entries: rows, stored: known.get(rows[0].cells.id ?? '') }))
  const namesakes = await findNamesakes(
    db,
    matches.flatMap((match) => (match.stored ? [] : [match.entries[0]])),
  )
  matchByIdentity(matches, namesakes, adminId)
  return { matches, namesakes }
}
