import { createHash } from 'node:crypto'
import { normalizeLocation } from '@locative/core'
import { addressFields } from '@locative/core/extend'
import type { LocationToSave, SavedLocation } from '@locative/location-store'
import type { Database, Listing } from '../site/schema.ts'
import type { Ctx } from '../site/visit.ts'
import { changeListings } from './changes.ts'
import { type Details, detailsOf } from './details.ts'
import { findListing, ownerOf } from './listing.ts'

/** A listing with its locations. */
export interface Stored {
  listing: Listing
  locations: SavedLocation[]
}

/** What a form wants a listing to be. */
export interface Draft extends Pick<Listing, 'id' | 'kind'>, Details {
  places: LocationToSave[]
}

/** `changed` and `gone` mean that nothing was written. */
export type Outcome = { status: 'saved'; id: string } | { status: 'changed'; stored: Stored } | { status: 'gone' }

function fingerprint(details: Details, places: readonly LocationToSave[], pins: unknown[]): string {
  const addresses = places
    .map((place) => normalizeLocation(place))
    .map((place) => [place.country, addressFields.map((key) => place[key])])
  return createHash('sha256')
    .update(JSON.stringify([detailsOf(details), addresses, pins]))
    .digest('base64url')
}

const pinOf = ({ source, lat, lon }: SavedLocation): unknown => (source === 'user' ? [lat, lon] : null)

/** Changes with all that a person can edit, but not when the site finds a position. */
export function versionOf({ listing, locations }: Stored): string {
  return fingerprint(listing, locations, locations.map(pinOf))
}

/** Whether saving a draft would leave a listing as it is, as the second of two clicks does. */
function isSavedAlready(draft: Draft, stored: Stored): boolean {
  const pins = draft.places.map(({ lat, lon }, at) => {
    const now = stored.locations[at]
    if (now && now.lat === lat && now.lon === lon) return pinOf(now)
    return typeof lat === 'number' ? [lat, lon] : null
  })
  return fingerprint(draft, draft.places, pins) === versionOf(stored)
}

export async function readStored(c: Ctx, id: string, transaction = c.var.db): Promise<Stored | undefined> {
  const listing = await findListing(transaction, id)
  return listing && { listing, locations: await c.var.locations.load(ownerOf(id), { transaction }) }
}

/** The member's listing that says exactly the same, if there is one. */
async function findTwin(c: Ctx, draft: Draft, transaction: Database): Promise<string | undefined> {
  const namesakes = await transaction
    .selectFrom('demo_listings')
    .select('id')
    .where('member_id', '=', c.var.member?.id ?? '')
    .where('kind', '=', draft.kind)
    .where('title', '=', draft.title)
    .where('created', '>', Date.now() - 3_600_000)
    .orderBy('created', 'desc')
    .limit(20)
    .execute()
  for (const { id } of namesakes) {
    const stored = await readStored(c, id, transaction)
    if (stored && isSavedAlready(draft, stored)) return id
  }
  return undefined
}

/** Posts a new listing, once: the same form, or the same words within the hour, leads to the one that exists. */
export async function createListing(c: Ctx, draft: Draft): Promise<Outcome> {
  const { id, kind, places } = draft
  const prepared = await c.var.locations.prepare(ownerOf(draft.id), places)
  return changeListings(c.var.db, [draft.id], async (transaction): Promise<Outcome> => {
    const twin = await findTwin(c, draft, transaction)
    if (twin) return { status: 'saved', id: twin }
    const stored = await readStored(c, draft.id, transaction)
    if (stored) return isSavedAlready(draft, stored) ? { status: 'saved', id: draft.id } : { status: 'changed', stored }

    const row = { id, kind, ...detailsOf(draft), member_id: c.var.member?.id ?? null, created: Date.now() }
    await transaction.insertInto('demo_listings').values(row).execute()
    await prepared.save({ transaction })
    return { status: 'saved', id: draft.id }
  })
}

/** Saves an edit, unless the listing has changed since the `version` that the form was made from. */
export async function updateListing(c: Ctx, draft: Draft, version: string): Promise<Outcome> {
  const { id, places } = draft
  const prepared = await c.var.locations.prepare(ownerOf(id), places)
  return changeListings(c.var.db, [id], async (transaction): Promise<Outcome> => {
    const stored = await readStored(c, id, transaction)
    if (!stored) return { status: 'gone' }
    if (versionOf(stored) !== version)
      return isSavedAlready(draft, stored) ? { status: 'saved', id } : { status: 'changed', stored }

    await transaction.updateTable('demo_listings').set(detailsOf(draft)).where('id', '=', id).execute()
    await prepared.save({ transaction })
    return { status: 'saved', id }
  })
}
