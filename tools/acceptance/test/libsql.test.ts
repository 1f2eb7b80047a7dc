import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { LibsqlDialect } from '@libsql/kysely-libsql'
import '@locative/country-be'
import { createLocationStore } from '@locative/location-store'
import { createPostalDataset } from '@locative/postal-store'
import { createSqlStore, transact } from '@locative/postal-store/sql'
import { scratchFolder } from '@locative/test-kit/files'
import { Kysely, sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'

const codes = (count) =>
  createPostalDataset(
    { country: 'xx' },
    Array.from({ length: count }, (_, postalCode) => ({ postalCode })),
  )
const gent = { country: 'be', city: 'Gent', lat: 51.05, lon: 3.72 }
const fail = () => Promise.reject(new Error('interrupted'))

async function open(url = `file:${join(scratchFolder(), 'test.db')}`) {
  const db = new Kysely({ dialect: new LibsqlDialect({ url }) })
  onTestFinished(() => db.destroy())
  const [postal, locations] = [createSqlStore(db), createLocationStore(db)]
  await postal.migrate()
  await locations.migrate()
  await postal.load(codes(1))
  return { db, postal, locations, url }
}

test('readers see the old country during a load, and after one that fails', async () => {
  const { postal } = await open()
  const seen = []
  async function onProgress(done) {
    seen.push((await postal.areas('xx')).length)
    if (done > 250) await fail()
  }
  await expect(postal.load(codes(900), { onProgress })).rejects.toThrow('interrupted')
  expect(seen).toEqual([1, 1])
  expect(await postal.areas('xx')).toHaveLength(1)
  await postal.load(codes(900))
  expect(await postal.areas('xx')).toHaveLength(900)
})

test('a save that comes during a load waits, and is kept when the load fails', async () => {
  const { postal, locations } = await open()
  const owner = { type: 'shop', id: 1 }
  let saving
  async function onProgress() {
    saving = locations.save(owner, [gent])
    await new Promise((resolve) => setTimeout(resolve, 50))
    await fail()
  }
  await expect(postal.load(codes(900), { onProgress })).rejects.toThrow('interrupted')
  await saving
  expect(await locations.load(owner)).toMatchObject([gent])
  expect(await postal.areas('xx')).toHaveLength(1)
})

test('saves at once, from two instances, are all kept', async () => {
  const first = await open()
  const stores = [first.locations, (await open(first.url)).locations]
  await Promise.all(Array.from({ length: 12 }, (_, id) => stores[id % 2].save({ type: 'shop', id }, [gent])))
  expect(await first.locations.near(gent)).toHaveLength(12)
})

test('a save waits for a writer in another process', async () => {
  const { db, locations, url } = await open()
  await sql`pragma journal_mode = wal`.execute(db)
  const script = `const db = require('better-sqlite3')(process.argv[1]).exec('begin immediate')
    console.log('locked')
    setTimeout(() => db.exec('commit'), 300)`
  await once(spawn(process.execPath, ['-e', script, url.slice('file:'.length)]).stdout, 'data')
  await locations.save({ type: 'shop', id: 1 }, [gent])
  expect(await locations.all()).toHaveLength(1)
})

test('a save commits and rolls back with the caller’s transaction', async () => {
  const { db, locations } = await open()
  const save = (transaction, id) => locations.save({ type: 'shop', id }, [gent], { transaction })
  await db.transaction().execute((transaction) => save(transaction, 1))
  await expect(transact(db, (transaction) => save(transaction, 2).then(fail))).rejects.toThrow('interrupted')
  expect((await locations.all()).map(({ owner }) => owner.id)).toEqual(['1'])
})

test('the error of a statement that ends the transaction is told, not that of the rollback', async () => {
  const { db } = await open()
  const twice = (transaction) =>
    sql`insert or rollback into locative_migrations select * from locative_migrations`.execute(transaction)
  await expect(transact(db, twice)).rejects.toThrow('UNIQUE')
})

test('a database in memory keeps its tables', async () => {
  const { postal } = await open(':memory:')
  await expect(postal.load(codes(900), { onProgress: fail })).rejects.toThrow('interrupted')
  expect(await postal.areas('xx')).toHaveLength(1)
})
