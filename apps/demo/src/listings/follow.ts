import { type Catalogue, createCatalogue } from '../catalogue/catalogue.ts'
import { leased } from '../site/lease.ts'
import type { Database } from '../site/schema.ts'
import type { Settings } from '../site/settings.ts'
import type { Site } from '../site/site.ts'
import type { State } from '../site/state.ts'
import { changedSince, countListings, latestRevision } from './changes.ts'
import { createReader, type Reader } from './reader.ts'

interface Follower {
  state: State
  catalogue: Catalogue
  reader: Reader
  /** Reads the listings that changed since it last did. */
  catchUp(): Promise<void>
}

/** Counting reads the whole table, so it may take no more than this share of the time. */
const shareForCounting = 0.01

function follow(db: Database, state: State, catalogue: Catalogue, start: Promise<unknown>): Follower {
  const reader = createReader(db, state, catalogue, start)
  let held = Number.POSITIVE_INFINITY
  let nextCount = 0

  async function everyId(): Promise<string[]> {
    const rows = await db.selectFrom('demo_listings').select('id').orderBy('id').execute()
    const ids = rows.map(({ id }) => id)
    return catalogue.size === 0 ? ids : [...new Set([...ids, ...catalogue.ids()])]
  }

  /** Another number of listings at the same revision means that something else than the demo wrote to the table. */
  async function wasWrittenBehindOurBack(): Promise<boolean> {
    const started = performance.now()
    if (reader.isBehind || started < nextCount) return false
    const { revision, size } = await countListings(db)
    nextCount = started + Math.min((performance.now() - started) / shareForCounting, 5000)
    return revision === held && size !== catalogue.size
  }

  async function changedIds(revision: number): Promise<string[]> {
    if (revision > held) return changedSince(db, held)
    return revision < held || (await wasWrittenBehindOurBack()) ? everyId() : []
  }

  const catchUp = leased(async () => {
    const revision = await latestRevision(db)
    await reader.read(await changedIds(revision))
    held = revision
    reader.finish().catch((error: Error) => console.error(error.message))
  })
  return { state, catalogue, reader, catchUp }
}

const kinds = ['place', 'event'] as const

function hidesMore(settings: Settings, before: Settings): boolean {
  return kinds.some((kind) => settings.fields[kind].hide.some((field) => !before.fields[kind].hide.includes(field)))
}

/** Public points depend on the hidden fields, and on the postal centres that stand in for them. */
function hasSamePoints(state: State, before: State): boolean {
  const { settings, postalVersion } = state
  if (hidesMore(settings, before.settings) || hidesMore(before.settings, settings)) return false
  return postalVersion === before.postalVersion || kinds.every((kind) => settings.fields[kind].hide.length === 0)
}

const followers = new WeakMap<Site, Follower>()

function followerOf(site: Site, state: State): Follower {
  const known = followers.get(site)
  if (known && (known.state === state || hasSamePoints(state, known.state))) return known
  // What shows too much is dropped at once. What shows too little serves until it has been read again.
  const catalogue = known && !hidesMore(state.settings, known.state.settings) ? known.catalogue : createCatalogue()
  const follower = follow(site.db, state, catalogue, known?.reader.stop() ?? Promise.resolve())
  followers.set(site, follower)
  return follower
}

/** The site's catalogue. While thousands of listings wait to be read it `isBehind`, and some may be missing or out of date. */
export async function catalogueOf(site: Site): Promise<{ catalogue: Catalogue; isBehind: boolean }> {
  const follower = followerOf(site, await site.state())
  await follower.catchUp()
  if (follower !== followers.get(site)) return catalogueOf(site)
  return { catalogue: follower.catalogue, isBehind: follower.reader.isBehind }
}

/** Waits until the catalogue has every listing. */
export async function fillCatalogue(site: Site): Promise<void> {
  const { catchUp, reader } = followerOf(site, await site.state())
  await catchUp()
  await reader.finish()
}
