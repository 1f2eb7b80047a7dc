import { createLocationStore, type OwnedLocation, type PlaceAgainReport } from '@locative/location-store'
import { counted } from '../layout/counted.ts'
import { outlastLeases } from '../site/lease.ts'
import type { Database } from '../site/schema.ts'
import type { Site } from '../site/site.ts'
import { storedLocator } from '../site/stored-locator.ts'
import { inThread, type Say, type Task } from '../site/thread.ts'
import { changeListings } from './changes.ts'

const batchSize = 200

async function recordMoves(db: Database, owners: readonly OwnedLocation['owner'][]): Promise<void> {
  const ids = owners.filter(({ type }) => type === 'listing').map(({ id }) => id)
  if (ids.length > 0) await changeListings(db, ids, async () => {})
}

/** Gives a position to what had none, from the streets, the postal data and the towns. No web service is asked. */
export async function placeUnplaced({ db, state }: Site): Promise<number> {
  const locations = createLocationStore(db, { locator: (await state()).offline })
  const { placed } = await locations.placeUnplaced({ batchSize, onPlaced: (owners) => recordMoves(db, owners) })
  return placed
}

export async function moveToHouses(db: Database, country: string | undefined): Promise<PlaceAgainReport> {
  const locations = createLocationStore(db, { locator: await storedLocator(db) })
  return locations.placeAgain({ country, batchSize, onPlaced: (owners) => recordMoves(db, owners) })
}

const moving: Task<string | undefined, PlaceAgainReport> = { url: import.meta.url, run: moveToHouses }

/** Looks up again what stands at a postal centre, in one country or in all. */
export async function placeAgain(site: Site, country: string | undefined, say: Say): Promise<void> {
  say('Looking up the locations that stand at a postal centre…')
  const { moved, exact } = await inThread(site, moving, country, say)
  say(`Moved ${counted(exact, 'location')} to the street address.`)
  if (moved > exact) say(`Moved ${counted(moved - exact, 'location')} to the centre of a postal area or town.`)
  await outlastLeases()
  say('Done.')
}
