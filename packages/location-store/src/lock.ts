// A writer locks its owner's links, from the first, and then the locations that it touches, in order of id. So two
// single saves cannot wait for each other in a circle, and strangers share no lock.
//
// Every lock is on one row, by its primary key, and everything that a writer decides by is read from locked rows.
// On MySQL a plain read in the caller's transaction may be out of date, and a locking read of a range holds up
// strangers. A row that is not there is locked by inserting a blank one, which the writer then fills or deletes.
import { lockRow } from '@locative/postal-store/sql'
import { type QueryExecutorProvider, sql } from 'kysely'
import type { OwnerKey } from './location.ts'
import { fromRow, type LocationRow, type Stored } from './rows.ts'

export interface LockedLocation {
  /** `undefined` for a blank row. */
  stored: Stored | undefined
  linkCount: number
}

/** Locks an owner's first `atLeast` links, and on to the first blank one. It gives their locations' ids, `''` if blank. */
export async function lockLinks(db: QueryExecutorProvider, owner: OwnerKey, atLeast: number): Promise<string[]> {
  const ids: string[] = []
  while (ids.length < atLeast || ids.at(-1) !== '') {
    const key = { owner_id: owner.id, owner_type: owner.type, ordinal: ids.length }
    const link = await lockRow<{ location_id: string }>(db, 'locative_location_links', key, {
      location_id: '',
      is_primary: 0,
    })
    ids.push(link.location_id)
  }
  return ids
}

/** Whoever changes a location's links stores their number. While there is none, even an old snapshot is right. */
async function countLinks(db: QueryExecutorProvider, row: LocationRow): Promise<number> {
  if (row.link_count !== null) return Number(row.link_count)
  const { rows } = await sql<{ links: unknown }>`select count(*) as links
    from locative_location_links where location_id = ${row.id}`.execute(db)
  return Number(rows[0]?.links)
}

export async function lockLocations(
  db: QueryExecutorProvider,
  ids: readonly string[],
): Promise<Map<string, LockedLocation>> {
  const locked = new Map<string, LockedLocation>()
  for (const id of new Set(ids.toSorted())) {
    const row = await lockRow<LocationRow>(db, 'locative_locations', { id }, { country: '', retry: 0, link_count: 0 })
    locked.set(id, { stored: row.country ? fromRow(row) : undefined, linkCount: await countLinks(db, row) })
  }
  return locked
}

export async function deleteLocation(db: QueryExecutorProvider, id: string): Promise<void> {
  await sql`delete from locative_locations where id = ${id}`.execute(db)
}
