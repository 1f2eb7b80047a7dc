import { createLocationStore } from '@locative/location-store'
import type { Database } from '../site/schema.ts'
import type { Site } from '../site/site.ts'
import { type Task, writeInThread } from '../site/thread.ts'
import { changeListings } from './changes.ts'
import { ownerOf } from './listing.ts'

/** Up to this many are deleted sooner than a thread starts. */
const mostOnTheSpot = 100

export function deleteRows(db: Database, ids: readonly string[]): Promise<void> {
  const locations = createLocationStore(db)
  return changeListings(db, ids, async (transaction) => {
    for (const id of ids) {
      await locations.remove(ownerOf(id), { transaction })
      await transaction.deleteFrom('demo_listings').where('id', '=', id).execute()
    }
  })
}

const deleting: Task<readonly string[], void> = { url: import.meta.url, run: deleteRows }

/** Deletes listings with their locations, all or none. */
export function removeListings(site: Site, ids: readonly string[]): Promise<void> {
  return ids.length > mostOnTheSpot ? writeInThread(site, deleting, ids, () => {}) : deleteRows(site.db, ids)
}
