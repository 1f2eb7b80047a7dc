import { setImmediate } from 'node:timers/promises'
import { publicPoint, shownPart } from '../addresses/public.ts'
import { leased } from '../site/lease.ts'
import type { Database } from '../site/schema.ts'
import type { Site } from '../site/site.ts'
import type { State } from '../site/state.ts'
import { type Catalogue, createCatalogue } from './catalogue.ts'
import { changedSince, latestRevision } from './changes.ts'
import { ownerOf, type Summary, summaryColumns } from './listing.ts'

const batchSize = 500

async function enter(catalogue: Catalogue, state: State, listings: readonly Summary[]): Promise<void> {
  const { locations, locator, settings } = state
  const saved = await locations.loadMany(listings.map(({ id }) => ownerOf(id)))
  for (const [at, listing] of listings.entries()) {
    const { hide } = settings.fields[listing.kind]
    const places = []
    for (const location of saved[at] ?? []) {
      const point = await publicPoint(locator, location, hide)
      if (point) places.push({ ...point, shown: shownPart(location, hide) })
    }
    catalogue.put(listing, places)
  }
}

async function readAll(db: Database, state: State): Promise<Catalogue> {
  const catalogue = createCatalogue()
  for (let after = ''; ; await setImmediate()) {
    const query = db.selectFrom('demo_listings').select(summaryColumns).where('id', '>', after)
    const listings = await query.orderBy('id').limit(batchSize).execute()
    const last = listings.at(-1)
    if (!last) return catalogue
    await enter(catalogue, state, listings)
    after = last.id
  }
}

async function readSome(catalogue: Catalogue, db: Database, state: State, ids: readonly string[]): Promise<void> {
  const listings = await db.selectFrom('demo_listings').select(summaryColumns).where('id', 'in', ids).execute()
  await enter(catalogue, state, listings)
  const present = new Set(listings.map(({ id }) => id))
  for (const id of ids) if (!present.has(id)) catalogue.remove(id)
}

/** Gives a function that gives the catalogue, after reading the listings that changed since it last did. */
function follow(db: Database, state: State): () => Promise<Catalogue> {
  let held: { catalogue: Catalogue; revision: number } | undefined

  async function update(revision: number, size: number): Promise<Catalogue> {
    if (!held || revision < held.revision) return readAll(db, state)
    // Another number of listings at the same revision means that something else than the demo wrote to the table.
    if (revision === held.revision) return size === held.catalogue.size ? held.catalogue : readAll(db, state)
    const changed = await changedSince(db, held.revision)
    if (changed.length > batchSize) return readAll(db, state)
    await readSome(held.catalogue, db, state, changed)
    return held.catalogue
  }

  return leased(async () => {
    const { revision, size } = await latestRevision(db)
    held = { catalogue: await update(revision, size), revision }
    return held.catalogue
  })
}

const followers = new WeakMap<Site, { hidden: string; postalVersion: string; read(): Promise<Catalogue> }>()

/** The site's catalogue. It is made anew when the hidden fields change, or the postal centres that stand in for them. */
export async function catalogueOf(site: Site): Promise<Catalogue> {
  const state = await site.state()
  const { place, event } = state.settings.fields
  const hidden = `${place.hide} ${event.hide}`
  const postalVersion = hidden.trim() ? state.postalVersion : ''
  const known = followers.get(site)
  if (known?.hidden === hidden && known.postalVersion === postalVersion) return known.read()
  const read = follow(site.db, state)
  followers.set(site, { hidden, postalVersion, read })
  return read()
}
