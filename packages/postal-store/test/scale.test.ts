import { describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { rowsRead } from '@locative/test-kit/plans'
import { sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { createPostalDataset } from '../src/index.ts'
import { createSqlStore } from '../src/sql/index.ts'

const places = Array.from({ length: 5000 }, (_, at) => ({
  postalCode: 10_000 + at,
  city: `Town ${at}`,
  lat: at % 70,
  lon: at / 70,
}))
const tables = ['locative_postal_areas', 'locative_postal_names']
const questions = [
  ['find', (store, country) => store.find(country, '12345')],
  ['within', (store) => store.within({ lat: 30, lon: 30 }, { distance: 150, unit: 'km', limit: 100 })],
  ['a code’s start', (store, country) => store.startingWith({ country, key: '12', name: '', limit: 10 })],
  ['a name’s start', (store, country) => store.startingWith({ country, key: '', name: 'town 123', limit: 10 })],
]

for (const engine of ['postgres', 'mariadb']) {
  describeWithDatabase(engine, `a country that was just loaded on ${engine}`, () => {
    let db
    beforeAll(async () => {
      db = (await scratchDatabase(engine)).connect()
      await createSqlStore(db).migrate()
      for (const table of engine === 'postgres' ? tables : [])
        await sql`alter table ${sql.id(table)} set (autovacuum_enabled = off)`.execute(db)
    })

    describe.each([
      ['with no statistics', 'xx'],
      ['with statistics from before', 'yy'],
    ])('%s', (_, country) => {
      beforeAll(async () => {
        if (country === 'yy') await sql.raw(`analyze ${engine === 'mariadb' ? 'table' : ''} ${tables}`).execute(db)
        await createSqlStore(db).load(createPostalDataset({ country }, places))
      })

      test.each(questions)('is not read whole for %s', async (_, ask) => {
        const count = await rowsRead(engine, db, (transaction) => ask(createSqlStore(transaction), country))
        expect(count).toBeGreaterThan(0)
        expect(count).toBeLessThan(200)
      })
    })
  })
}
