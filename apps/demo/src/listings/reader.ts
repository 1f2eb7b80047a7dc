import { setImmediate } from 'node:timers/promises'
import type { Catalogue } from '../catalogue/catalogue.ts'
import type { Database } from '../site/schema.ts'
import type { State } from '../site/state.ts'
import { ownerOf, summaryColumns } from './listing.ts'
import { type PublicPlaceOf, publicPlaces } from './public-places.ts'

/** Copies listings from the database into a catalogue, under one set of hidden fields. */
export interface Reader {
  /** Whether listings wait to be read. */
  readonly isBehind: boolean
  /** Reads listings that are new, changed or gone. Of a long list it reads the start, and leaves the rest to `finish`. */
  read(ids: readonly string[]): Promise<void>
  /** Reads all that waits. Pages are answered meanwhile. */
  finish(): Promise<void>
  /** Ends its work, so that another reader can have the catalogue. */
  stop(): Promise<unknown>
}

const batchSize = 250
/** A search waits for this many changed listings, and no longer. */
const mostAwaited = 5000

export function createReader(db: Database, state: State, catalogue: Catalogue, start: Promise<unknown>): Reader {
  const waiting: string[][] = []
  let turn = start
  let finishing: Promise<void> | undefined
  let isStopped = false

  /** One step at a time, so that an older reading of a listing never overwrites a newer one. */
  function inTurn(step: () => Promise<void>): Promise<void> {
    const done = turn.then(() => (isStopped ? undefined : step()))
    turn = done.catch(() => {}).then(() => setImmediate())
    return done
  }

  async function copy(ids: readonly string[], publicPlaceOf: PublicPlaceOf): Promise<void> {
    const rows = await db
      .selectFrom('demo_listings')
      .select(summaryColumns)
      .select('description')
      .where('id', 'in', ids)
      .execute()
    const saved = await state.locations.loadMany(rows.map(({ id }) => ownerOf(id)))
    const gone = new Set(ids)
    for (const [at, { description, ...listing }] of rows.entries()) {
      const { hide } = state.settings.fields[listing.kind]
      const places = []
      for (const location of saved[at] ?? []) places.push(await publicPlaceOf(location, hide))
      catalogue.put(listing, description, places)
      gone.delete(listing.id)
    }
    for (const id of gone) catalogue.remove(id)
  }

  async function readWaiting(): Promise<void> {
    const publicPlaceOf = publicPlaces(state.offline)
    do {
      // A batch leaves the list only once it is read, so one that fails is tried again.
      for (let batch = waiting[0]; batch && !isStopped; batch = waiting[0]) {
        await inTurn(copy.bind(null, batch, publicPlaceOf))
        waiting.shift()
      }
      await inTurn(() => catalogue.tidy())
    } while (waiting.length > 0 && !isStopped)
  }

  return {
    get isBehind() {
      return waiting.length > 0
    },
    async read(ids) {
      const publicPlaceOf = publicPlaces(state.offline)
      const awaited = ids.length <= mostAwaited ? ids.length : batchSize
      for (let at = 0; at < ids.length; at += batchSize) {
        const batch = ids.slice(at, at + batchSize)
        if (at < awaited) await inTurn(() => copy(batch, publicPlaceOf))
        else waiting.push(batch)
      }
    },
    finish() {
      finishing ??= readWaiting().finally(() => {
        finishing = undefined
      })
      return finishing
    },
    stop() {
      isStopped = true
      return turn
    },
  }
}
