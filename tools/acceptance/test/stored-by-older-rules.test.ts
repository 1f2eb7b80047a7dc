import '@locative/country-be'
import '@locative/country-world/ie'
import { validateLocation } from '@locative/core'
import { createLocationStore } from '@locative/location-store'
import { scratchDatabase } from '@locative/test-kit/databases'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { read } from './workspace.ts'

const shop = { type: 'shop', id: 1 }

/** The first release's database, with its location in Gent changed to another that the release would have saved. */
async function storeWith(columns) {
  const { url, connect } = await scratchDatabase('sqlite')
  new Database(url)
    .exec(read('tools/acceptance/test/releases/1.0.0.sql'))
    .exec(`UPDATE locative_locations SET ${columns} WHERE city = 'Gent'`)
    .close()
  const locations = createLocationStore(connect())
  await locations.migrate()
  return locations
}

test('a location that was stored with xx fails validation, and still loads and saves', async () => {
  const locations = await storeWith("country = 'xx'")
  const [first, stored] = await locations.load(shop)
  expect(validateLocation(stored).issues).toMatchObject([{ field: 'country', code: 'unknown' }])
  await locations.save(shop, [first, { ...stored, street: 'Kade 2' }])
  expect((await locations.load(shop))[1]).toMatchObject({ country: 'xx', street: 'Kade 2', city: 'Gent', lat: 51 })
})

test('a location that was stored with a province name that had no code is still found by that name', async () => {
  const locations = await storeWith("country = 'ie', province = 'Cork', region = 'Cork'")
  const found = await locations.near({ lat: 51, lon: 3.7 }, { country: 'ie', province: 'Cork' })
  expect(found).toHaveLength(1)
})
