import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { proxyDatabase } from '@locative/test-kit/proxy'
import { sql } from 'kysely'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { outlastLeases } from '../src/site/lease.ts'
import { createPostalMirror } from '../src/site/postal-mirror.ts'
import { account, listing, startDemo, visitor } from './demo.ts'

describeWithDatabase('postgres', 'the demo answers again by itself', () => {
  let proxy
  let db
  let demo
  let member
  const status = async (path = '/search') => (await visitor(demo.origin)(path)).status
  const recovers = () => expect.poll(status, { timeout: 20_000 }).toBe(200)

  beforeAll(async () => {
    const scratch = await scratchDatabase('postgres')
    db = scratch.connect()
    proxy = await proxyDatabase(scratch.url)
    demo = await startDemo(proxy.url, { DATABASE_TIMEOUT: '1.5' })
    member = visitor(demo.origin)
    await member('/sign-up', account('member'))
  })

  test('after its connections are cut in the middle of a query', async () => {
    const holder = await db.startTransaction().execute()
    await sql`lock table demo_settings`.execute(holder)
    await outlastLeases()
    const waiting = status()
    await expect
      .poll(
        async () =>
          (
            await sql`select 1 from pg_locks join pg_database on database = oid
      where not granted and datname = current_database()`.execute(db)
          ).rows.length,
        { timeout: 20_000 },
      )
      .toBe(1)
    proxy.cut()
    await holder.commit().execute()
    expect(await waiting).toBe(503)
    await recovers()
  })

  test('after they go silent', async () => {
    await status()
    await outlastLeases()
    proxy.swallow()
    expect(await status()).toBe(503)
    await recovers()
  })

  test('after the network was down, and takes a member’s listing', async () => {
    proxy.disconnect()
    await outlastLeases()
    const pages = await Promise.all(['/', '/search', '/api/search?q=94063'].map((path) => member(path)))
    expect(pages.map((page) => page.status)).toEqual([503, 503, 503])
    expect(pages[0].text).toBe('The database is not answering. Please try again in a moment.')
    proxy.reconnect()
    await recovers()
    const { location } = await member('/listings/new', listing)
    expect((await member(location)).text).toContain('Chess &lt;club&gt;')
  })

  test('and stops when it is told to, though its connections are silent', async () => {
    proxy.disconnect()
    expect(await demo.stop('SIGTERM')).toBe(0)
  })
})

test('a copy of the postal data that failed is made again later', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks())
  const datasetOf = (city) => createPostalDataset({ country: 'xx' }, [{ postalCode: '1', city }])
  const read = vi
    .fn()
    .mockRejectedValueOnce(new Error('lost'))
    .mockResolvedValue([datasetOf('Copied')])
  const { store, ready } = createPostalMirror(
    createMemoryStore([datasetOf('Stored')]),
    read,
  )([{ country: 'xx', size: 1 }])
  const city = () => store.find('xx', '1').places[0].city
  await ready
  expect(city()).toBe('Stored')
  expect(read).toHaveBeenCalledTimes(1)
  vi.setSystemTime(Date.now() + 60_000)
  await expect.poll(city).toBe('Copied')
})
