import { setImmediate } from 'node:timers/promises'
import { scratchDatabase } from '@locative/test-kit/databases'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createApp } from '../dist/app.js'
import { changeListings } from '../dist/listings/changes.js'
import { fillCatalogue } from '../dist/listings/follow.js'
import { openSite } from '../dist/open.js'
import { outlastLeases } from '../dist/site/lease.js'
import { changeSettings } from '../dist/site/settings.js'

const many = 10_100
const door = { lat: 40.76543, lon: -111.87654 }
const atDoor = `lat=${door.lat}&lon=${door.lon}`
let site, app

beforeAll(async () => {
  site = await openSite((await scratchDatabase('sqlite')).url, () => {})
  app = createApp(site)
  const ids = Array.from({ length: many }, (_, at) => `many-${10_000 + at}`)
  const address = { country: 'us', street: '1 Secret St', city: 'Salt Lake City', province: 'UT', postal_code: '84101' }
  await changeListings(site.db, ids, async (db) => {
    for (let start = 0; start < many; start += 1000) {
      const insert = (table, row) =>
        db
          .insertInto(table)
          .values(ids.slice(start, start + 1000).map(row))
          .execute()
      await insert('demo_listings', (id) => ({ id, kind: 'place', title: id, description: '', day: '', created: 0 }))
      await insert('locative_locations', (id) => ({ id, ...address, ...door, source: 'user', retry: 0 }))
      await insert('locative_location_links', (id) => ({
        owner_type: 'listing',
        owner_id: id,
        ordinal: 0,
        location_id: id,
        is_primary: 1,
      }))
    }
  })
  await outlastLeases()
  await fillCatalogue(site)
})
afterAll(() => site.db.destroy())

const text = async (path) => (await app.request(path)).text()
const listings = async (query) => JSON.parse(await text(`/api/listings?${query}`))

async function hide(fields) {
  await changeSettings(site.db, ({ fields: { place, event } }) => ({
    fields: { event, place: { ...place, hide: fields } },
  }))
  await outlastLeases()
}

test('answers by distance are bounded and say so, and a region’s pages reach every listing', async () => {
  const results = await app.request(`/maps/results?${atDoor}`)
  expect([(await results.json()).features.length, results.headers.get('x-total-count')]).toEqual([5000, `${many}`])
  expect(await text(`/search?${atDoor}&page=9999`)).toMatch(
    /10,100 listings.*Page 500 of 500.*nearest 10,000 listings/s,
  )
  expect(await listings(`${atDoor}&limit=100&page=101`)).toMatchObject({ total: many, pages: 100, listings: [] })
  expect((await listings('q=Utah&limit=100&page=101')).listings.at(-1).id).toBe('many-20099')
})

test('while streets are being hidden, searches answer and give no door away', async () => {
  expect((await listings(`${atDoor}&distance=0.01`)).total).toBe(many)
  await hide(['street'])
  expect(await text('/search?q=Utah')).toContain('being updated')
  let answersMeanwhile = 0
  for (let isComplete = false; !isComplete; answersMeanwhile++) {
    const paths = ['/api/listings?q=Utah', '/search?q=84101', '/maps/listings?bbox=-112,40,-111,41&zoom=20']
    expect((await Promise.all(paths.map(text))).join()).not.toMatch(/Secret|40\.7654/)
    const { total, complete } = await listings(`${atDoor}&distance=0.01`)
    expect(total).toBe(0)
    isComplete = complete
    await setImmediate()
  }
  expect(answersMeanwhile).toBeGreaterThan(2)
  expect((await listings('q=84101')).total).toBe(many)
})

test('while streets are shown again, no listing is missing', async () => {
  await hide([])
  expect(await listings('q=84101')).toMatchObject({ total: many, complete: false })
  await fillCatalogue(site)
  expect(await listings(`${atDoor}&distance=0.01`)).toMatchObject({ total: many, complete: true })
})
