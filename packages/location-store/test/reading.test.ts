import '@locative/country-be'
import { applyMigrations } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import Database from 'better-sqlite3'
import { Kysely, SqliteDialect, sql } from 'kysely'
import { expect, test } from 'vitest'
import { createLocationStore } from '../src/index.ts'
import { migrations } from '../src/migrations.ts'

const at = (street) => ({ country: 'be', street, lat: 50, lon: 4 })
const [shop, member, other] = [
  { type: 'shop', id: 1 },
  { type: 'member', id: 1 },
  { type: 'shop', id: "O'Neil" },
]

describeEachDatabase('reading many', (engine) => {
  async function filled() {
    const store = createLocationStore((await scratchDatabase(engine)).connect())
    await store.migrate()
    await store.save(shop, ['A', 'B', 'C'].map(at))
    await store.save(member, [at('D')])
    await store.save(other, ['E', 'F'].map(at))
    return store
  }

  test('loadMany answers in the order asked, however many are asked for', async () => {
    const store = await filled()
    const owners = [other, { type: 'member', id: other.id }, member, shop, other]
    expect(await store.loadMany(owners)).toEqual(await Promise.all(owners.map((owner) => store.load(owner))))
    expect(await store.loadMany([])).toEqual([])
    const crowd = Array.from({ length: 40_000 }, (_, at) => ({ type: 'shop', id: 39_999 - at }))
    expect((await store.loadMany(crowd)).flat()).toEqual(await store.load(shop))
  })

  test.each([1, 2, 6, 100])('stream gives every location once, in batches of %i', async (batchSize) => {
    const store = await filled()
    const streets = async (options) => {
      let text = ''
      for await (const { location } of store.stream(options)) text += location.street
      return text
    }
    expect(await streets({ batchSize })).toBe('DABCEF')
    expect(await streets({ batchSize, type: 'shop' })).toBe('ABCEF')
    await expect(streets({ batchSize: 0 })).rejects.toMatchObject({ code: 'INVALID_LIMIT' })
  })

  test('locations that were shared under the first schema stay safe from each other’s edits', async () => {
    const db = (await scratchDatabase(engine)).connect()
    await applyMigrations(db, migrations.slice(0, 1))
    await sql`insert into locative_locations (id, country, street, retry) values ('old', 'be', 'Old', 0)`.execute(db)
    await sql`insert into locative_location_links values ('shop', '1', 0, 'old', 1), ('member', '1', 0, 'old', 1)`.execute(
      db,
    )
    const store = createLocationStore(db)
    await store.migrate()
    const [old] = await store.load(shop)
    await store.save(shop, [{ ...old, street: 'New' }])
    expect(await store.load(member)).toEqual([old])
    await store.remove(member)
    expect((await sql`select street from locative_locations`.execute(db)).rows).toEqual([{ street: 'New' }])
  })
})

test('sharing a location leaves its row as it was written', async () => {
  const db = (await scratchDatabase('sqlite')).connect()
  const store = createLocationStore(db)
  await store.migrate()
  await store.save(shop, [at('A')])
  await sql`update locative_locations set province = 'Luik', region = 'Luik'`.execute(db)
  const loaded = await store.load(shop)
  expect(await store.save(member, loaded)).toEqual(loaded)
  expect(await store.load(shop)).toEqual(loaded)
  expect(await store.near({ lat: 50, lon: 4 }, { country: 'be', province: 'WLG' })).toHaveLength(2)
})

test('integers that the driver gives as BigInt read as usual', async () => {
  const database = new Database(':memory:').defaultSafeIntegers()
  const store = createLocationStore(new Kysely({ dialect: new SqliteDialect({ database }) }))
  await store.migrate()
  const saved = await store.save(shop, [at('A'), at('B')])
  await store.save(member, saved)
  await store.remove(member)
  expect(await store.load(shop)).toMatchObject([{ primary: true, lat: 50 }, { primary: false }])
  expect((await store.near({ lat: 50, lon: 4 })).map(({ location }) => location)).toEqual(saved)
})
