import { setImmediate } from 'node:timers/promises'
import type { SavedLocation } from '@locative/location-store'
import { csvLine } from '@locative/postal-store/import'
import { ownerOf } from '../listings/listing.ts'
import type { Database, Listing, Locations } from '../site/schema.ts'
import { exportHeadings } from './columns.ts'

const batchSize = 200

/** Only a pin's coordinates are written. A point that was looked up would come back as a pin, and stop following its address. */
function lineOf(listing: Listing, location: Partial<SavedLocation>): string {
  const { id, outside_id, kind, title, category, description, day, phone, website } = listing
  const { name, organization, street, additional, district, city, province, postalCode, sortingCode } = location
  const pin = location.source === 'user' ? location : {}
  return csvLine([
    ...[outside_id ?? id, kind, title, category, description, day, phone, website, name, organization],
    ...[street, additional, district, city, province, postalCode, sortingCode, location.country?.toUpperCase()],
    ...[pin.lat, pin.lon],
  ])
}

/** Every listing as CSV, with a row for each of its locations. */
export async function* exportListings(db: Database, locations: Locations): AsyncGenerator<string> {
  // Without the byte-order mark, Excel does not read it as UTF-8.
  yield `\ufeff${csvLine(exportHeadings)}`
  for (let after = ''; ; await setImmediate()) {
    const query = db.selectFrom('demo_listings').selectAll().where('id', '>', after)
    const listings = await query.orderBy('id').limit(batchSize).execute()
    const last = listings.at(-1)
    if (!last) return
    const saved = await locations.loadMany(listings.map(({ id }) => ownerOf(id)))
    const linesOf = (listing: Listing, at: number): string[] =>
      (saved[at]?.length ? saved[at] : [{}]).map((location) => lineOf(listing, location))
    yield listings.flatMap(linesOf).join('')
    after = last.id
  }
}
