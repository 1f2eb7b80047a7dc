// One process of the concurrency test: `node writer.js DATABASE NAME SEED`. It prints what its own owners must have.
// The `both-` owners are written by everyone, and what they must have goes into `journal` in the same transaction.

import { deepStrictEqual } from 'node:assert'
import { createLocationStore } from '@locative/location-store'
import { openDatabase } from '@locative/postal-store/connect'
import { sql } from 'kysely'

const [url, name, seed] = process.argv.slice(2)
const db = await openDatabase(url)
const store = createLocationStore(db)
const expected = {}
const shop = (id) => ({ type: 'shop', id })
const streetsOf = (locations) => locations.map(({ street }) => street)
const undo = new Error('undo')
const isDeadlock = (error) => error.code === 'ER_LOCK_DEADLOCK' || error.code === '40P01'

async function work(worker) {
  let state = Number(seed) * 7919 + name.charCodeAt(0) * 104_729 + worker * 1_299_709
  const below = (count) => {
    state = (state * 48_271) % 2_147_483_647
    return state % count
  }
  const anyOwner = () => (below(2) ? `both-${below(6)}` : `${'xy'[below(2)]}-${below(3)}-${below(2)}`)

  async function choose(id, street) {
    const own = (await store.load(shop(id))).slice(-3)
    const fresh = { country: 'be', street, lat: 50, lon: 4 }
    const share = async () => [...own.slice(1), ...(await store.load(shop(anyOwner()))).slice(0, 2)]
    const edit = () => own.map((location, at) => (at === 0 ? { ...location, street } : location))
    return [() => [], () => [fresh], () => [fresh, ...own], edit, edit, share, share, share][below(8)]()
  }

  async function save(id, list, transaction) {
    if (list.length === 0) await store.remove(shop(id), { transaction })
    else deepStrictEqual(streetsOf(await store.save(shop(id), list, { transaction })), streetsOf(list))
    if (transaction)
      await sql`update journal set streets = ${JSON.stringify(streetsOf(list))} where owner = ${id}`.execute(
        transaction,
      )
  }

  for (let step = 0; step < 40; step++) {
    const own = `${name}-${worker}-${below(2)}`
    const ids = [[own], [own], [`both-${below(6)}`], [own, `both-${below(6)}`]][below(4)]
    const lists = []
    for (const id of ids) lists.push(await choose(id, `${id} by ${name}${worker} at ${step}`))
    const alone = ids.at(-1) === own && below(2)
    const undone = !alone && below(8) === 0
    const inTransaction = async (transaction) => {
      await sql`select count(*) from locative_locations`.execute(transaction)
      for (const [at, id] of ids.entries()) await save(id, lists[at], transaction)
      if (undone) throw undo
    }
    try {
      await (alone ? save(own, lists[0]) : db.transaction().execute(inTransaction))
      if (ids[0] === own) expected[own] = streetsOf(lists[0])
    } catch (error) {
      // The database may undo a caller's transaction to end a deadlock. It must then have left no trace.
      if (alone || (error !== undo && !isDeadlock(error))) throw error
    }
    deepStrictEqual(streetsOf(await store.load(shop(own))), expected[own] ?? [])
  }
}

await Promise.all([0, 1, 2].map(work))
await db.destroy()
console.log(JSON.stringify(expected))
