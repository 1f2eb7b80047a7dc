import { setTimeout } from 'node:timers/promises'
import { describeEachDatabase, describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { openDatabase } from '../src/connect/index.ts'
import { createPostalDataset } from '../src/index.ts'
import { applyMigrations, createSqlStore, exclusively, lockRow, transact } from '../src/sql/index.ts'

const counter = { name: 'counter', columns: { name: 'key', hits: 'integer' }, primaryKey: ['name'] }
const first = { name: 'counter-1', tables: [counter] }
const second = { name: 'counter-2', columns: [{ table: 'counter', name: 'note', type: 'text' }] }
const readOnly = {
  sqlite: 'pragma query_only = on',
  postgres: 'set default_transaction_read_only = on',
  mariadb: 'set session transaction read only',
}

async function count(db, name) {
  const { hits } = await lockRow(db, 'counter', { name }, { hits: 0 })
  await sql`update counter set hits = ${hits + 1} where name = ${name}`.execute(db)
}

async function withCounter(engine) {
  const scratch = await scratchDatabase(engine)
  const db = scratch.connect()
  await applyMigrations(db, [first])
  const counts = async () => (await sql`select hits from counter`.execute(db)).rows.map(({ hits }) => hits)
  return { ...scratch, db, counts }
}

describeEachDatabase('a database', (engine) => {
  test('needs no right to write when no migration is due', async () => {
    const { connect } = await withCounter(engine)
    await connect()
      .connection()
      .execute(async (reader) => {
        await sql.raw(readOnly[engine]).execute(reader)
        await applyMigrations(reader, [first])
        await expect(applyMigrations(reader, [first, second])).rejects.toThrow(/read.?only/i)
      })
  })

  test('gets a column from a migration that failed once and is run again', async () => {
    const { db } = await withCounter(engine)
    await transact(db, (transaction) => count(transaction, 'a'))
    const failing = { ...second, run: () => Promise.reject(new Error('interrupted')) }
    await expect(applyMigrations(db, [first, failing])).rejects.toThrow('interrupted')
    await applyMigrations(db, [first, second])
    expect((await sql`select * from counter`.execute(db)).rows).toEqual([{ name: 'a', hits: 1, note: null }])
  })

  test('keeps a lock that is taken in the caller’s transaction until that ends', async () => {
    const { db, connect } = await withCounter(engine)
    const events = []
    const transaction = await db.startTransaction().execute()
    await exclusively(transaction, 'job', async () => events.push('first'))
    const other = exclusively(connect(), 'job', async () => events.push('other'))
    await setTimeout(300)
    await exclusively(transaction, 'job', async () => events.push('first again'))
    await transaction.commit().execute()
    await other
    expect(events).toEqual(['first', 'first again', 'other'])
  })

  test('loses no update among writers that lock a row', async () => {
    const { connect, counts } = await withCounter(engine)
    await Promise.all([1, 2, 3, 4].map(() => transact(connect(), (transaction) => count(transaction, 'a'))))
    expect(await counts()).toEqual([4])
  })
})

for (const engine of ['postgres', 'mariadb']) {
  describeWithDatabase(engine, `a deadlock on ${engine}`, () => {
    test('makes transact run its work again', async () => {
      const { db, counts } = await withCounter(engine)
      let arrived = 0
      const crossing = (one, two) =>
        transact(db, async (transaction) => {
          await count(transaction, one)
          for (arrived++; arrived < 2; ) await setTimeout(5)
          await count(transaction, two)
        })
      await Promise.all([crossing('a', 'b'), crossing('b', 'a')])
      expect(arrived).toBeGreaterThan(2)
      expect(await counts()).toEqual([2, 2])
    })
  })
}

describeWithDatabase('mariadb', 'MySQL 9.6', () => {
  test('has no md5(), and no write calls it', async () => {
    const statements = []
    const db = (await scratchDatabase('mariadb')).connect({ log: ({ query }) => statements.push(query.sql) })
    const store = createSqlStore(db)
    await store.migrate()
    await store.load(createPostalDataset({ country: 'xx' }, [{ postalCode: '1' }]))
    expect(statements.join()).toContain('get_lock')
    expect(statements.join()).not.toMatch(/\b(md5|sha1?)\(/i)
  })
})

test('on SQLite, a transaction from openDatabase may read and then write, and one that only reads holds up nobody', async () => {
  const { url, counts } = await withCounter('sqlite')
  const databases = await Promise.all([1, 2, 3].map(() => openDatabase(url)))
  await sql`pragma journal_mode = wal`.execute(databases[0])
  const reader = await databases[0].startTransaction().setAccessMode('read only').execute()
  await sql`select * from counter`.execute(reader)
  const readThenWrite = async (transaction) => {
    const { rows } = await sql`select * from counter`.execute(transaction)
    await setTimeout(20)
    await sql`insert into counter values (${`row ${rows.length}`}, ${rows.length})`.execute(transaction)
  }
  await Promise.all(databases.slice(1).map((db) => db.transaction().execute(readThenWrite)))
  await reader.commit().execute()
  expect(await counts()).toEqual([0, 1])
  for (const db of databases) await db.destroy()
})
