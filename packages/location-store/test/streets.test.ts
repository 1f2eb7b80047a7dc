import '@locative/country-be'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocator } from '@locative/core'
import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { createStreetStore } from '@locative/street-store'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { scratchFolder } from '@locative/test-kit/files'
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { createLocationStore } from '../src/index.ts'

const centre = { lat: 50.73, lon: 4.23 }
const house = { lat: 50.7371, lon: 4.2372 }
const pin = { lat: 50.74, lon: 4.24 }
const halle = { country: 'be', postalCode: '1500', city: 'Halle' }
const listed = { ...halle, street: 'Molenstraat 13' }
const codes = (point) => createMemoryStore([createPostalDataset({ country: 'be' }, [{ ...halle, ...point }])])
const shop = (id) => ({ type: 'shop', id })
const near = ({ lat, lon }) => ({ lat: expect.closeTo(lat, 4), lon: expect.closeTo(lon, 4) })

describeEachDatabase('saved locations and streets', (engine) => {
  let db, before, after
  const storeWith = (options) => createLocationStore(db, { locator: createLocator(options) })
  const loadOne = async (id) => (await after.load(shop(id)))[0]
  let streets
  beforeAll(async () => {
    db = (await scratchDatabase(engine)).connect()
    streets = createStreetStore(db)
    before = storeWith({ store: codes(centre) })
    after = storeWith({ store: codes(centre), streets })
    await streets.migrate()
    await after.migrate()
    const file = join(scratchFolder(), 'halle.csv')
    writeFileSync(file, `street,number,postcode,city,lat,lon\nMolenstraat,13,1500,Halle,${house.lat},${house.lon}\n`)
    await streets.import(file, { country: 'be' })
  })
  beforeEach(async () => {
    for (const { owner } of await after.all()) await after.remove(owner)
  })

  test('a save gets its house’s point, also in the caller’s transaction', async () => {
    const [saved] = await db.transaction().execute((transaction) => after.save(shop('a'), [listed], { transaction }))
    expect(saved).toMatchObject({ source: 'exact', ...near(house) })
  })

  test('placeAgain moves what a code had placed and what had no point, and no pin or exact point', async () => {
    await before.save(shop('postal'), [listed])
    await createLocationStore(db).save(shop('nowhere'), [listed])
    await before.save(shop('pinned'), [{ ...listed, ...pin }])
    await before.save(shop('geocoded'), [{ ...listed, ...pin, source: 'exact' }])
    await before.save(shop('unlisted'), [{ ...halle, street: 'Vijverdreef 2' }])
    expect(await after.placeAgain({ country: 'us' })).toEqual({ moved: 0, exact: 0, unchanged: 0 })

    const told = []
    const report = await after.placeAgain({ batchSize: 2, onPlaced: (owners) => told.push(...owners) })
    expect(report).toEqual({ moved: 2, exact: 2, unchanged: 1 })
    expect(told.map(({ id }) => id).sort()).toEqual(['nowhere', 'postal'])
    for (const { id } of told) expect(await loadOne(id)).toMatchObject({ source: 'exact', ...near(house) })
    expect(await loadOne('pinned')).toMatchObject({ source: 'user', ...pin })
    expect(await loadOne('geocoded')).toMatchObject({ source: 'exact', ...pin })
    expect(await loadOne('unlisted')).toMatchObject({ source: 'postal', ...centre })
    expect(await after.placeAgain()).toEqual({ moved: 0, exact: 0, unchanged: 1 })
  })

  test('it follows a centre that moved, and keeps a point that the locator cannot find', async () => {
    await before.save(shop('a'), [halle])
    expect(await storeWith({}).placeAgain()).toEqual({ moved: 0, exact: 0, unchanged: 1 })
    expect(await loadOne('a')).toMatchObject(centre)
    expect(await storeWith({ store: codes(pin) }).placeAgain()).toEqual({ moved: 1, exact: 0, unchanged: 0 })
    expect(await loadOne('a')).toMatchObject({ source: 'postal', ...pin })
  })

  test('a pin that is set while its address is looked up stays', async () => {
    await before.save(shop('a'), [listed])
    const geocode = async () => {
      await before.save(shop('a'), [{ ...listed, ...pin }])
      return { ...house, precision: 'address' }
    }
    expect(await storeWith({ geocoders: [{ name: 'slow', geocode }] }).placeAgain()).toMatchObject({ moved: 0 })
    expect(await loadOne('a')).toMatchObject({ source: 'user', ...pin })
  })
})
