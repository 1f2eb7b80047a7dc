import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { diffLocations } from '@locative/core'
import { type QueryExecutorProvider, sql } from 'kysely'
import type { OwnerKey, SavedLocation } from './location.ts'
import { deleteLocation, type LockedLocation, lockLinks, lockLocations } from './lock.ts'
import { idsOf, matchIds, type Plan } from './plan.ts'
import { isSettled, knownPosition } from './position.ts'
import { insertLocation, ownedBy, positionColumns, type Stored, toColumns, toSaved, updateLocation } from './rows.ts'

interface Outcome {
  stored: Stored
  /** Whether it differs from the saved location in a way that other owners did not ask for. */
  isEdit: boolean
}

/** Decides again with the locked row, which may be newer than the one that the plan saw. */
function outcomeOf({ given, position: planned }: Plan['locations'][number], before: Stored | undefined): Outcome {
  const known = knownPosition(given, before)
  // A given point was judged against what the caller had loaded, and that judgement stands.
  const position = !given.point && isSettled(known) ? known : planned
  const hasNewAddress = !before || diffLocations(before.address, given.address).length > 0
  if (hasNewAddress) return { stored: { address: given.address, ...position }, isEdit: true }
  const stored = { address: before.address, ...position }
  // What the locator has now found for the same address is as true for the other owners.
  const isLookedUp = known !== null && !isSettled(known) && stored.source !== 'user'
  const samePosition = stored.source === before.source && isDeepStrictEqual(stored.point, before.point)
  return { stored, isEdit: !isLookedUp && !samePosition }
}

async function writeLinks(
  db: QueryExecutorProvider,
  owner: OwnerKey,
  saved: readonly SavedLocation[],
  locked: number,
): Promise<void> {
  for (let ordinal = 0; ordinal < locked; ordinal++) {
    const location = saved[ordinal]
    const link = sql`${ownedBy(owner)} and ordinal = ${ordinal}`
    const statement = location
      ? sql`update locative_location_links set location_id = ${location.id}, is_primary = ${Number(location.primary)} where ${link}`
      : sql`delete from locative_location_links where ${link}`
    await statement.execute(db)
  }
}

/** Takes the owner's links off the counts, which then tell who else has each location. It gives the owner's locations. */
function unlink(linked: readonly string[], locked: ReadonlyMap<string, LockedLocation>): Map<string, Stored> {
  const own = new Map<string, Stored>()
  for (const id of linked) {
    const location = locked.get(id)
    if (!location?.stored) continue
    location.linkCount--
    own.set(id, location.stored)
  }
  return own
}

/** Deletes a location that nobody has now, or writes its count and what has changed. */
async function settle(
  db: QueryExecutorProvider,
  id: string,
  { stored: before, linkCount }: LockedLocation,
  after: Stored | undefined,
): Promise<void> {
  if (linkCount <= 0) return deleteLocation(db, id)
  // An unchanged address is left as it is: this process may lack the country's rules, by which its region was found.
  const changes = after && (after.address === before?.address ? positionColumns(after) : toColumns(after))
  return updateLocation(db, id, { ...changes, link_count: linkCount })
}

/** Replaces an owner's locations. It must run in a transaction. */
export async function write(
  db: QueryExecutorProvider,
  { owner, locations, linksSeen }: Plan,
): Promise<SavedLocation[]> {
  const given = locations.map((location) => location.given)
  const linked = await lockLinks(db, owner, Math.max(given.length, linksSeen))
  const locked = await lockLocations(db, [...linked.filter(Boolean), ...idsOf(given)])
  const ids = matchIds(given, unlink(linked, locked))
  const primary = Math.max(
    0,
    given.findIndex((location) => location.primary),
  )

  const saved: SavedLocation[] = []
  const kept = new Map<string, Stored>()
  for (const [at, location] of locations.entries()) {
    const id = ids[at] ?? ''
    const row = locked.get(id)
    const { stored, isEdit } = outcomeOf(location, row?.stored)
    // One id may be listed twice, with different contents.
    const twin = kept.get(id)
    const wouldChangeOthers = twin ? !isDeepStrictEqual(twin, stored) : isEdit && row?.linkCount !== 0
    if (row?.stored && !wouldChangeOthers) {
      row.linkCount++
      kept.set(id, stored)
      saved.push(toSaved(id, stored, at === primary))
    } else {
      const newId = randomUUID()
      await insertLocation(db, newId, { ...toColumns(stored), link_count: 1 })
      saved.push(toSaved(newId, stored, at === primary))
    }
  }

  await writeLinks(db, owner, saved, linked.length)
  for (const [id, row] of locked) await settle(db, id, row, kept.get(id))
  return saved
}
