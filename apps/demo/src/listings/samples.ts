import type { Locator, Point } from '@locative/core'
import type { Database, Kind, Locations } from '../site/schema.ts'
import { changeSettings, readSettings } from '../site/settings.ts'
import { changeListings } from './changes.ts'
import { ownerOf } from './listing.ts'

// biome-ignore format: a table
const samples: readonly (readonly [Kind, title: string, country: string, postalCode: string, city: string, province?: string])[] = [
  ['place', 'Tool library', 'us', '94063', 'Redwood City', 'CA'],
  ['event', 'Repair café', 'be', '1000', 'Bruxelles'],
  ['place', 'Community garden', 'us', '94301', 'Palo Alto', 'CA'],
  ['place', 'Bicycle workshop', 'be', '3000', 'Leuven'],
  ['event', 'Seed swap', 'us', '94070', 'San Carlos', 'CA'],
  ['event', 'Board game evening', 'be', '2800', 'Mechelen'],
  ['place', 'Shared kitchen', 'us', '94025', 'Menlo Park', 'CA'],
  ['place', 'Reading room', 'us', '02134', 'Allston', 'MA'],
  ['place', 'Rehearsal space', 'be', '9000', 'Gent'],
  ['event', 'River clean-up', 'be', '4000', 'Liège'],
  ['place', 'Makers’ loft', 'us', '', 'San Francisco', 'CA'],
  ['event', 'Neighbourhood choir', 'us', '', 'Oakland', 'CA'],
  ['place', 'Sewing circle', 'us', '', 'Springfield', 'IL'],
  ['place', 'Darkroom', 'de', '', 'Berlin'],
  ['event', 'Orchard harvest', 'de', '', 'Potsdam'],
  ['event', 'Language exchange', 'jp', '', 'Tokyo'],
]

function describe(point: Point | null): string {
  const notice = 'This is a sample, so that a new directory has something to find. It is no real place or event.'
  if (!point) return notice
  const centre = `${point.lat},${point.lon}`
  return `${notice}\n\nA description can hold maps from the map builder. This one shows what is within 20 km:\n[gmap zoom=9|center=${centre}|height=380px|circle=${centre} + 20]`
}

/** Adds the samples once, so that deleted ones stay deleted. */
export async function addSamples(db: Database, locations: Locations, locator: Locator): Promise<void> {
  if ((await readSettings(db)).seeded) return
  const drafts = await Promise.all(
    samples.map(async ([kind, title, country, postalCode, city, province], at) => {
      const id = `sample-${at}`
      const address = { country, postalCode, city, province }
      const day = kind === 'event' ? new Date(Date.now() + (at + 1) * 7 * 86_400_000).toISOString().slice(0, 10) : ''
      const description = describe(await locator.latLonRough(address))
      const listing = { id, kind, title, description, day, member_id: null, created: -at }
      return { listing, prepared: await locations.prepare(ownerOf(id), [address]) }
    }),
  )
  const listings = drafts.map(({ listing }) => listing)
  await changeListings(
    db,
    listings.map(({ id }) => id),
    async (transaction) => {
      // Another instance may have started at the same time.
      if ((await readSettings(transaction)).seeded) return
      await transaction.insertInto('demo_listings').values(listings).execute()
      for (const { prepared } of drafts) await prepared.save({ transaction })
      await changeSettings(transaction, () => ({ seeded: true }))
    },
  )
}
