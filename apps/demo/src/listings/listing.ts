import type { Owner } from '@locative/location-store'
import type { Database, Listing, Summary } from '../site/schema.ts'
import type { Ctx } from '../site/visit.ts'

export const summaryColumns = [
  'id',
  'kind',
  'title',
  'day',
  'member_id',
  'created',
  'category',
  'phone',
  'website',
] as const

export const listingPath = '/listings/:id{[\\w-]+}'

export const ownerOf = (id: string): Owner => ({ type: 'listing', id })

export function findListing(db: Database, id: string): Promise<Listing | undefined> {
  return db.selectFrom('demo_listings').selectAll().where('id', '=', id).executeTakeFirst()
}

export function mayEdit({ var: { member } }: Ctx, listing: Summary): boolean {
  return member !== undefined && (member.admin || member.id === listing.member_id)
}

/** The day at a longitude, as `YYYY-MM-DD`. It changes two hours after the sun's midnight, since clocks can be that far behind. */
export function todayAt(lon: number): string {
  return new Date(Date.now() + (lon / 15 - 2) * 3_600_000).toISOString().slice(0, 10)
}
