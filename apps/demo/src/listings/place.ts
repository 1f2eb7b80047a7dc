import type { Site } from '../site/site.ts'
import { changeListings } from './changes.ts'

/** Gives a position to what had none, from the postal data and the towns. No web service is asked. */
export async function placeUnplaced(site: Site): Promise<number> {
  const { locations } = await site.state()
  const { placed } = await locations.placeUnplaced({
    geocoders: false,
    batchSize: 200,
    async onPlaced(owners) {
      const ids = new Set(owners.filter(({ type }) => type === 'listing').map(({ id }) => id))
      if (ids.size > 0) await changeListings(site.db, [...ids], async () => {})
    },
  })
  return placed
}
