import '@locative/country-be'
import { createLocator } from '@locative/core'
import { createLocationStore } from '@locative/location-store'
import { createSqlStore } from '@locative/postal-store/sql'
import { createStreetStore } from '@locative/street-store'
import { scratchDatabase } from '@locative/test-kit/databases'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { filesIn, read } from './workspace.ts'

// Each file is a dump of a database that a release made. Never edit one.
test.each(filesIn('tools/acceptance/test/releases', /\.sql$/))('%s opens whole', async (dump) => {
  const { url, connect } = await scratchDatabase('sqlite')
  new Database(url).exec(read(dump)).close()
  const db = connect()
  const [store, locations] = [createSqlStore(db), createLocationStore(db)]
  await store.migrate()
  await locations.migrate()
  const locator = createLocator({ store })
  expect(await locator.suggest({ country: 'be', text: 'liege' })).toMatchObject([
    { postalCode: '4000', places: ['Liège', 'Glain'] },
  ])
  expect(await locator.nearby({ country: 'be', postalCode: 4000 }, { distance: 1 })).toMatchObject([
    { id: 'be4000', lat: 50.6 },
  ])
  expect(await locations.load({ type: 'shop', id: 1 })).toMatchObject([
    { street: 'Rue Haute 1', source: 'postal' },
    { city: 'Gent', source: 'user', primary: true },
  ])
  expect(await locations.near({ lat: 50.6, lon: 5.6 }, { province: 'WLG' })).toHaveLength(2)

  const streets = createStreetStore(db)
  await streets.migrate()
  const house = await createLocator({ store, streets }).geocode({
    country: 'be',
    street: 'Rue Haute 3',
    postalCode: 4000,
  })
  const hasStreets = read(dump).includes('street-store-1')
  expect(house).toMatchObject(hasStreets ? { precision: 'address', lat: 50.6002, lon: 5.6002 } : { source: 'postal' })
})
