import { type QueryExecutorProvider, sql } from 'kysely'
import type { Given } from './check.ts'
import type { Finder, OwnerKey } from './location.ts'
import { findPosition, samePlace, samePoint } from './position.ts'
import { fromRow, ownedBy, type Position, readByLink, readLocations, type Stored } from './rows.ts'

/** A save whose geocoding is done. It was planned without locks, so the database may have changed since. */
export interface Plan {
  owner: OwnerKey
  locations: { given: Given; position: Position }[]
  /** How far the owner's ordinals ran. */
  linksSeen: number
}

export const idsOf = (locations: readonly Given[]): string[] => locations.flatMap(({ id }) => id ?? [])

/** The saved location that each given one stands for: by its id, else the owner's at the same address or point. */
export function matchIds(locations: readonly Given[], own: ReadonlyMap<string, Stored>): (string | undefined)[] {
  const ids = locations.map(({ id }) => id)
  const unclaimed = new Map([...own].filter(([id]) => !ids.includes(id)))
  const claim = (fits: (given: Given, stored: Stored) => boolean): void => {
    for (const [at, given] of locations.entries()) {
      if (ids[at]) continue
      const id = [...unclaimed].find(([, stored]) => fits(given, stored))?.[0]
      ids[at] = id
      if (id) unclaimed.delete(id)
    }
  }
  claim((given, stored) => samePoint(given.point, stored.point) && samePlace(given.address, stored.address))
  claim((given, stored) => samePlace(given.address, stored.address))
  claim((given, stored) => samePoint(given.point, stored.point))
  return ids
}

/** Finds every position before any row is locked, so that no lock waits for a web service. */
export async function plan(
  db: QueryExecutorProvider,
  owner: OwnerKey,
  locations: readonly Given[],
  locator: Finder | undefined,
  signal: AbortSignal | undefined,
): Promise<Plan> {
  const links = await readByLink(db, sql`where ${ownedBy(owner)}`)
  const own = new Map(links.map((row) => [row.id, fromRow(row)]))
  const others = await readLocations(
    db,
    idsOf(locations).filter((id) => !own.has(id)),
  )
  const ids = matchIds(locations, own)
  const planned: Plan['locations'] = []
  for (const [at, given] of locations.entries()) {
    const id = ids[at] ?? ''
    planned.push({ given, position: await findPosition(given, own.get(id) ?? others.get(id), locator, signal) })
  }
  return { owner, locations: planned, linksSeen: Math.max(0, ...links.map(({ ordinal }) => Number(ordinal) + 1)) }
}
