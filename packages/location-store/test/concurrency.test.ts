import '@locative/country-be'
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describeEachDatabase, describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { createLocationStore } from '../src/index.ts'

const writer = fileURLToPath(import.meta.resolve('./writer.js'))
const at = (street) => ({ country: 'be', street, lat: 50, lon: 4 })
const shop = (id) => ({ type: 'shop', id })
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map(shop)

async function open(engine) {
  const { url, connect } = await scratchDatabase(engine)
  const db = connect()
  const store = createLocationStore(db)
  await store.migrate()
  /** Opens a transaction that has read, which on MariaDB fixes what it sees from then on. */
  const begin = async () => {
    const transaction = await db.startTransaction().execute()
    await sql`select count(*) from locative_locations`.execute(transaction)
    return transaction
  }
  return { url, connect, db, store, begin }
}

/** No location without an owner, no link without a location, and one primary among ordinals 0, 1, 2… */
async function expectSound(db) {
  const { rows: places } = await sql`select * from locative_locations`.execute(db)
  const { rows: links } = await sql`select * from locative_location_links order by ordinal`.execute(db)
  expect(places.map(({ id }) => id).sort()).toEqual([...new Set(links.map((link) => link.location_id))].sort())
  for (const { id, link_count } of places)
    expect(links.filter((link) => link.location_id === id)).toHaveLength(link_count)
  for (const owner of new Set(links.map((link) => link.owner_id))) {
    const own = links.filter((link) => link.owner_id === owner)
    expect(own.map((link) => link.ordinal)).toEqual([...own.keys()])
    expect(own.filter((link) => link.is_primary)).toHaveLength(1)
  }
}

for (const engine of ['postgres', 'mariadb']) {
  describeWithDatabase(engine, `overlapping transactions on ${engine}`, () => {
    test('an edit leaves alone an owner who shared the location after the editor’s first read', async () => {
      const { db, store, begin } = await open(engine)
      const [first] = await store.save(a, [at('First')])
      const transaction = await begin()
      await store.save(b, [first])
      await store.save(a, [{ ...first, street: 'Edited' }], { transaction })
      await transaction.commit().execute()
      expect(await store.load(b)).toEqual([first])
      expect(await store.load(a)).toMatchObject([{ street: 'Edited' }])
      await expectSound(db)
    })

    test.each([
      ['removed', () => []],
      ['edited', (first) => [{ ...first, street: 'Edited' }]],
    ])('sharing a location that was %s meanwhile saves what was given', async (_, change) => {
      const { db, store, begin } = await open(engine)
      const [first] = await store.save(a, [at('First')])
      const transaction = await begin()
      const changed = await store.save(a, change(first))
      const saved = await store.save(b, [first], { transaction })
      await transaction.commit().execute()
      expect(saved).toMatchObject([{ street: 'First' }])
      expect([await store.load(a), await store.load(b)]).toEqual([changed, saved])
      await expectSound(db)
    })

    test('unrelated owners never wait: each step here ends while the other transaction is open', async () => {
      const { db, store, begin } = await open(engine)
      const [one, two] = [await begin(), await begin()]
      const steps = [
        () => [at('New'), at('Newer')],
        (saved) => [
          { ...saved[0], street: 'Edited' },
          saved[1],
          at('Added'),
          { ...at('Gone'), id: crypto.randomUUID() },
        ],
        () => [],
      ]
      const saved = new Map()
      await store.save(shop('b2'), [at('Bystander')])
      for (const step of steps) {
        for (const [index, owner] of [a, b, c, d].entries())
          saved.set(owner, await store.save(owner, step(saved.get(owner)), { transaction: index % 2 ? one : two }))
        await store.save(shop('b2'), [at(`Bystander ${steps.indexOf(step)}`)])
      }
      await Promise.all([one.commit().execute(), two.commit().execute()])
      expect(await store.all()).toHaveLength(1)
      await expectSound(db)
    })

    test('eight saves of one owner leave one of them, whole', async () => {
      const { db, store, begin } = await open(engine)
      const transactions = await Promise.all(Array.from({ length: 8 }, begin))
      const results = await Promise.all(
        transactions.map(async (transaction, index) => {
          const list = Array.from({ length: 1 + (index % 3) }, (_, nth) => at(`Street ${index}.${nth}`))
          const saved = await store.save(a, list, { transaction })
          await transaction.commit().execute()
          return saved
        }),
      )
      expect(results).toContainEqual(await store.load(a))
      await expectSound(db)
    })
  })
}

describeEachDatabase('concurrent writers', (engine) => {
  test.each([1, 2])('two processes save, share, edit and remove, and nothing is lost (seed %i)', async (seed) => {
    const { url, db, store } = await open(engine)
    await sql`create table journal (owner varchar(20) primary key, streets text)`.execute(db)
    for (let id = 0; id < 6; id++) await sql`insert into journal values (${`both-${id}`}, '[]')`.execute(db)
    const run = (name) => promisify(execFile)(process.execPath, [writer, url, name, `${seed}`])
    const reports = (await Promise.all(['x', 'y'].map(run))).map(({ stdout }) => JSON.parse(stdout))

    const { rows: journal } = await sql`select * from journal`.execute(db)
    const expected = Object.assign(
      Object.fromEntries(journal.map(({ owner, streets }) => [owner, JSON.parse(streets)])),
      ...reports,
    )
    expect(Object.keys(expected).length).toBeGreaterThan(12)
    for (const [id, streets] of Object.entries(expected))
      expect((await store.load(shop(id))).map(({ street }) => street)).toEqual(streets)
    await expectSound(db)
  })
})

describeWithDatabase('sqlite', 'two plain SQLite connections', () => {
  test('a save in the caller’s transaction waits for the other writer', async () => {
    const { db, connect, store } = await open('sqlite')
    const other = connect()
    const first = await other.startTransaction().execute()
    await createLocationStore(other).save(a, [at('First')], { transaction: first })
    const second = db.transaction().execute((transaction) => store.save(b, [at('Second')], { transaction }))
    setTimeout(() => first.commit().execute(), 100)
    await second
    expect(await store.all()).toHaveLength(2)
  })

  test.each(['wal', 'delete'])('a transaction that has read cannot wait, and is told why (%s)', async (mode) => {
    const { db, connect, store, begin } = await open('sqlite')
    await sql.raw(`pragma journal_mode = ${mode}`).execute(db)
    const other = connect()
    const writer = await other.startTransaction().execute()
    await createLocationStore(other).save(a, [at('First')], { transaction: writer })
    const transaction = await begin()
    await expect(store.save(b, [at('Second')], { transaction })).rejects.toMatchObject({
      code: 'SQLITE_BUSY',
      message: expect.stringContaining('read before'),
    })
    await transaction.rollback().execute()
    await writer.commit().execute()
    expect((await sql`pragma busy_timeout`.execute(db)).rows).toEqual([{ timeout: 5000 }])
  })
})
