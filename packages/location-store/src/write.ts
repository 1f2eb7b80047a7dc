import { randomUUID } from 'node:crypto'
import { diffLocations, LocativeError, type Locator } from '@locative/core'
import { exclusively } from '@locative/postal-store/sql'
import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import type { LocationToSave, OwnedLocation, SavedLocation } from './location.ts'
import { checkLocation, resolvePoint, samePlace } from './resolve.ts'
import { fromRow, ownedBy, readLinked, readLocations, type Stored, toOwned, writeLocation } from './rows.ts'

type OwnerKey = OwnedLocation['owner']

interface Planned {
  id: string | undefined
  stored: Stored
}

const mostLocations = 1000

export async function load(db: QueryExecutorProvider, owner: OwnerKey): Promise<SavedLocation[]> {
  return (await readLinked(db, 'link', ownedBy(owner), sql`order by link.ordinal`)).map((row) => toOwned(row).location)
}

/** Geocodes before the transaction starts, so that no lock waits for a web service. */
async function plan(
  db: QueryExecutorProvider,
  owner: OwnerKey,
  locations: readonly LocationToSave[],
  locator: Locator | undefined,
  signal: AbortSignal | undefined,
): Promise<Planned[]> {
  const addresses = locations.map(checkLocation)
  const ids = locations.flatMap(({ id }) => id ?? [])
  const named = await readLocations(db, ids)
  const unclaimed = new Map(
    (await readLinked(db, 'link', ownedBy(owner)))
      .filter(({ id }) => !ids.includes(id))
      .map((row) => [row.id, fromRow(row)]),
  )
  const planned: Planned[] = []
  for (const [at, given] of locations.entries()) {
    // A location with no id is the owner's earlier one at the same address.
    const earlier = given.id
      ? undefined
      : [...unclaimed].find(([, { address }]) => samePlace(address, addresses[at] ?? address))
    if (earlier) unclaimed.delete(earlier[0])
    planned.push({
      id: given.id ?? earlier?.[0],
      stored: await resolvePoint(given, earlier?.[1] ?? named.get(given.id ?? ''), locator, signal),
    })
  }
  return planned
}

async function write(
  db: QueryExecutorProvider,
  owner: OwnerKey,
  planned: readonly Planned[],
  primary: number,
): Promise<void> {
  const before = (await load(db, owner)).map(({ id }) => id)
  await sql`delete from locative_location_links where ${ownedBy(owner)}`.execute(db)
  const existing = await readLocations(
    db,
    planned.flatMap(({ id }) => id ?? []),
  )
  for (const [ordinal, { id: wanted, stored }] of planned.entries()) {
    const old = existing.get(wanted ?? '')
    const edited = !old || old.source !== stored.source || diffLocations(old.address, stored.address).length > 0
    // A location that others use is copied rather than changed.
    const shared = old && edited && (await readLinked(db, 'place', sql`place.id = ${wanted}`, sql`limit 1`)).length > 0
    const id = old && wanted && !shared ? wanted : randomUUID()
    if (edited || old?.retry !== stored.retry) await writeLocation(db, id, stored, id === wanted)
    existing.set(id, stored)
    await sql`insert into locative_location_links (owner_type, owner_id, ordinal, location_id, is_primary)
      values (${owner.type}, ${owner.id}, ${ordinal}, ${id}, ${Number(ordinal === primary)})`.execute(db)
  }
  if (before.length === 0) return
  await sql`delete from locative_locations where id in (${sql.join(before)})
    and not exists (select 1 from locative_location_links where location_id = locative_locations.id)`.execute(db)
}

export async function save<DB>(
  db: Kysely<DB>,
  owner: OwnerKey,
  locations: readonly LocationToSave[],
  locator?: Locator,
  signal?: AbortSignal,
): Promise<SavedLocation[]> {
  if (!Array.isArray(locations) || locations.length > mostLocations)
    throw new LocativeError('INVALID_LOCATION', 'save takes a list of at most 1,000 locations.')
  const planned = await plan(db, owner, locations, locator, signal)
  // Owners share locations, so one writer at a time decides what is shared and what is orphaned.
  return exclusively(db, 'locative_locations', async (locked) => {
    await write(
      locked,
      owner,
      planned,
      Math.max(
        0,
        locations.findIndex(({ primary }) => primary),
      ),
    )
    return load(locked, owner)
  })
}
