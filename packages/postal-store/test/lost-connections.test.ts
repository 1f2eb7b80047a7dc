import { setTimeout } from 'node:timers/promises'
import { describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { proxyDatabase } from '@locative/test-kit/proxy'
import { sql } from 'kysely'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../src/connect/index.ts'
import { createPostalDataset } from '../src/index.ts'
import { createSqlStore, exclusively } from '../src/sql/index.ts'

const timeout = 700
const unreachable = { code: 'DATABASE_UNREACHABLE' }
const one = async (db) => (await sql`select 1 as one`.execute(db)).rows[0].one
const codes = (count) =>
  createPostalDataset(
    { country: 'xx' },
    Array.from({ length: count }, (_, postalCode) => ({ postalCode })),
  )

for (const engine of ['postgres', 'mariadb']) {
  describeWithDatabase(engine, `a connection to ${engine}`, () => {
    const sleep = (db, seconds) => sql.raw(`select ${engine === 'postgres' ? 'pg_' : ''}sleep(${seconds})`).execute(db)
    let scratch
    beforeAll(async () => {
      scratch = await scratchDatabase(engine)
      await createSqlStore(scratch.connect()).migrate()
    })

    async function open() {
      const proxy = await proxyDatabase(scratch.url)
      const db = await openDatabase(proxy.url, { timeout })
      onTestFinished(() => db.destroy())
      return { proxy, db }
    }

    test('that is cut fails its query, and the next query works', async () => {
      const { proxy, db } = await open()
      const query = sleep(db, 1)
      await setTimeout(50)
      proxy.cut()
      await expect(query).rejects.toMatchObject({ ...unreachable, message: expect.stringContaining('was lost') })
      expect(await one(db)).toBe(1)
    })

    test('that the server ends fails its transaction, and the next query works', async () => {
      const { db } = await open()
      const ending =
        engine === 'postgres' ? sql`select pg_terminate_backend(pg_backend_pid())` : sql`kill connection_id()`
      await expect(db.transaction().execute((transaction) => ending.execute(transaction))).rejects.toThrow()
      expect(await one(db)).toBe(1)
      await expect(ending.execute(db)).rejects.toThrow()
      expect(await one(db)).toBe(1)
    })

    test('that goes silent fails its query, and the next query avoids the other silent ones', async () => {
      const { proxy, db } = await open()
      await Promise.all([1, 2, 3, 4].map(() => sleep(db, 0.05)))
      proxy.swallow()
      await expect(one(db)).rejects.toMatchObject({ ...unreachable, message: expect.stringContaining('0.7 s') })
      expect(await one(db)).toBe(1)
    })

    test.each(['cut', 'swallow', 'disconnect'])('leaves no half load and no lock after "%s"', async (fault) => {
      const { proxy, db } = await open()
      const store = createSqlStore(db)
      await store.load(codes(1))
      await expect(store.load(codes(600), { onProgress: proxy[fault] })).rejects.toMatchObject(unreachable)
      proxy.reconnect()
      expect(await store.areas('xx')).toHaveLength(1)
      await store.load(codes(2))
      expect(await store.areas('xx')).toHaveLength(2)
    })

    test('that went silent holds up no other process, even if this one asks nothing more', async () => {
      const { proxy, db } = await open()
      const job = exclusively(db, 'job', (locked) => {
        proxy.swallow()
        return one(locked)
      })
      await expect(job).rejects.toMatchObject(unreachable)
      await db.destroy()
      expect(await exclusively(scratch.connect(), 'job', one)).toBe(1)
    })

    test('fails every query of a crowd while the network is down, and works when it is back', async () => {
      const { proxy, db } = await open()
      proxy.disconnect()
      // Taking turns at ten connections, they would outlast the test.
      const results = await Promise.allSettled(Array.from({ length: 2500 }, () => one(db)))
      expect(new Set(results.map(({ reason }) => reason?.code))).toEqual(new Set([unreachable.code]))
      proxy.reconnect()
      await expect.poll(() => one(db), { timeout: 20_000 }).toBe(1)
    })

    test('outlasts the limit in a slow statement, in a wait for a lock, and in the queue behind them', async () => {
      const { db } = await open()
      const holder = await scratch.connect().startTransaction().execute()
      await exclusively(holder, 'slow', one)
      const waiting = Array.from({ length: 12 }, () => exclusively(db, 'slow', one))
      const slow = sleep((await open()).db, 1.5)
      await Promise.all([...waiting, slow.finally(() => holder.commit().execute())])
      expect(await Promise.all(waiting)).toEqual(Array(12).fill(1))
    })

    test('is not given up because this process was too busy to read its answer', async () => {
      const { db } = await open()
      const query = sleep(db, 0.1)
      await setTimeout(20)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, timeout * 1.2)
      expect((await query).rows).toHaveLength(1)
    })

    test('passes on the errors of statements as they are', async () => {
      const { db } = await open()
      const code = engine === 'postgres' ? '42P01' : 'ER_NO_SUCH_TABLE'
      await expect(sql`select * from nothing_here`.execute(db)).rejects.toMatchObject({ code })
    })

    test('cannot be opened to a silent server', async () => {
      const proxy = await proxyDatabase(scratch.url)
      proxy.disconnect()
      const opening = openDatabase(proxy.url, { timeout: 100 })
      await expect(opening).rejects.toMatchObject({ ...unreachable, message: expect.stringMatching(/^Cannot open/) })
    })

    if (engine === 'mariadb') {
      test('streams rows, and fails a stream that goes silent', async () => {
        const { proxy, db } = await open()
        const read = async () => {
          const rows = []
          for await (const row of db.selectNoFrom(sql`1`.as('one')).stream()) rows.push(row)
          return rows
        }
        expect(await read()).toEqual([{ one: 1 }])
        proxy.swallow()
        await expect(read()).rejects.toMatchObject(unreachable)
        expect(await read()).toEqual([{ one: 1 }])
      })
    }
  })
}

test.each([0, -1, Number.NaN, '30'])('the timeout %j is refused', async (timeout) => {
  await expect(openDatabase(':memory:', { timeout })).rejects.toMatchObject({ code: 'INVALID_LIMIT' })
})
