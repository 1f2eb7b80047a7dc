import { describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { rowsRead } from '@locative/test-kit/plans'
import { CompiledQuery, sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { createLocationStore } from '../src/index.ts'

const size = 10_000
const owners = Array.from({ length: 500 }, (_, at) => ({ type: 'shop', id: 1 + at * 7 }))
const locator = { latLonRough: async ({ city }) => (city === 'Known' ? { lat: 1, lon: 2 } : null) }

/** One in ten has no point, and the locator knows one in ten of those. */
async function fill(db, engine) {
  await createLocationStore(db).migrate()
  if (engine === 'postgres') {
    for (const table of ['locative_locations', 'locative_location_links'])
      await sql`alter table ${sql.id(table)} set (autovacuum_enabled = off)`.execute(db)
  }
  await sql`insert into locative_locations (id, country, city, lat, lon, band, retry, link_count)
    with recursive hundred(n) as (select 0 union all select n + 1 from hundred where n < 99)
    select high.n * 100 + low.n, 'xx', case when low.n = 0 then 'Known' end, case when low.n > 9 then high.n - 50 end,
      low.n, case when low.n > 9 then (high.n + 40) * 4 end, 0, 1 from hundred as high cross join hundred as low`.execute(
    db,
  )
  await sql`insert into locative_location_links select 'shop', id, 0, id, 1 from locative_locations`.execute(db)
}

async function firstPages(store, options) {
  let count = 0
  for await (const _ of store.stream({ ...options, batchSize: 200 })) if (++count === 600) return
}

/** What is done, and how many locations it is about. */
const jobs = [
  ['loadMany', (store) => store.loadMany(owners), 500],
  ['load', (store) => store.load(owners[0]), 1],
  ['stream', (store) => firstPages(store), 600],
  ['stream of one type', (store) => firstPages(store, { type: 'shop' }), 600],
  ['save', (store) => store.save(owners[9], [{ country: 'xx', lat: 1, lon: 1 }]), 10],
]
const place = (store) => store.placeUnplaced({ geocoders: false, onPlaced() {} })

for (const engine of ['postgres', 'mariadb']) {
  describeWithDatabase(engine, `a large store on ${engine}`, () => {
    let db
    const read = (job) => rowsRead(engine, db, (transaction) => job(createLocationStore(transaction, { locator })))
    beforeAll(async () => {
      db = (await scratchDatabase(engine)).connect()
      await fill(db, engine)
    })

    describe.each(['right after a bulk load', 'with statistics'])('%s', (state) => {
      beforeAll(async () => {
        const analyze = sql`analyze ${sql.raw(engine === 'mariadb' ? 'table' : '')} locative_locations, locative_location_links`
        if (state === 'with statistics') await analyze.execute(db)
      })

      test.each(jobs)('%s reads only the rows that it is about', async (_, job, locations) => {
        const count = await read(job)
        expect(count).toBeGreaterThan(0)
        expect(count).toBeLessThanOrEqual(locations * 4)
      })

      test('placeUnplaced goes through the table once at most', async () => {
        expect(await read(place)).toBeLessThan(size * 1.3)
      })
    })
  })
}

// SQLite counts nothing, but chooses its plans by rule.
test('on SQLite, no batch scans a table, and the unplaced locations are listed once', async () => {
  const scratch = await scratchDatabase('sqlite')
  const plain = scratch.connect()
  await fill(plain, 'sqlite')
  const queries = []
  const store = createLocationStore(scratch.connect({ log: ({ query }) => queries.push(query) }), { locator })
  await place(store)
  expect(queries.filter((query) => query.sql.includes('band is null'))).toHaveLength(1)
  for (const [, job] of jobs) await job(store)

  const steps = new Set()
  for (const query of queries.filter((query) => query.sql.startsWith('select'))) {
    const { rows } = await plain.executeQuery(CompiledQuery.raw(`explain query plan ${query.sql}`, query.parameters))
    for (const { detail } of rows) steps.add(detail)
  }
  // A stream's first page starts at the top of the primary key, and ends at its limit.
  expect([...steps].filter((step) => step.startsWith('SCAN'))).toEqual([
    'SCAN link USING INDEX sqlite_autoindex_locative_location_links_1',
  ])
})
