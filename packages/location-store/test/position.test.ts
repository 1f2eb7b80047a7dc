import '@locative/country-us'
import { createLocator } from '@locative/core'
import { createPostalDataset, createTownDataset, createTownIndex } from '@locative/postal-store'
import { createSqlStore } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { createLocationStore } from '../src/index.ts'

const california = { lat: 37.48, lon: -122.23 }
const newYork = { lat: 40.75, lon: -73.99 }
const pin = { lat: 37.5, lon: -122.2 }
const usCodes = createPostalDataset({ country: 'us' }, [
  { postalCode: '94063', city: 'Redwood City', ...california },
  { postalCode: '10001', city: 'New York', ...newYork },
])
const home = { country: 'us', postalCode: '94063' }
const [a, b] = [1, 2].map((id) => ({ type: 'shop', id: `${id}` }))

describeEachDatabase('a location’s position', (engine) => {
  const geocode = vi.fn()
  let db
  let postal
  let store
  const saveOne = async (location, owner = a) => (await store.save(owner, [location]))[0]
  beforeAll(async () => {
    db = (await scratchDatabase(engine)).connect()
    postal = createSqlStore(db)
    const locator = createLocator({ store: postal, geocoders: [{ name: 'test', geocode }] })
    store = createLocationStore(db, { locator })
    await postal.migrate()
    await store.migrate()
  })
  beforeEach(async () => {
    for (const { owner } of await store.all()) await store.remove(owner)
    await postal.load(usCodes)
    geocode.mockReset().mockResolvedValue(null)
  })

  test.each([
    ['the whole location', (saved) => saved],
    ['its id and point', ({ id, lat, lon }) => ({ ...home, id, lat, lon })],
    ['its point alone', ({ lat, lon }) => ({ ...home, lat, lon })],
    ['its point as a map rounds it', ({ lat, lon }) => ({ ...home, lat: lat + 4e-7, lon })],
  ])('a point that was looked up follows the address when %s comes back', async (_, sendBack) => {
    const saved = await saveOne(home)
    expect(await saveOne(sendBack(saved))).toEqual(saved)
    expect(await saveOne({ ...sendBack(saved), postalCode: '10001' })).toEqual({
      ...saved,
      ...newYork,
      postalCode: '10001',
    })
  })

  test('without ids, each of two locations keeps its own kind of point', async () => {
    await store.save(a, [home, { ...home, street: '1 Main St', ...pin }])
    const swapped = [
      { ...home, street: '2 Main St', ...pin },
      { ...home, ...california, postalCode: '10001' },
    ]
    expect(await store.save(a, swapped)).toMatchObject([
      { ...pin, source: 'user' },
      { ...newYork, source: 'postal' },
    ])
  })

  test('the looked-up point can be pinned on purpose', async () => {
    const pinned = await saveOne({ ...(await saveOne(home)), source: 'user' })
    expect(await saveOne({ ...pinned, postalCode: '10001' })).toMatchObject({ ...california, source: 'user' })
  })

  test.each([null, ''])('coordinates emptied to %j remove the pin', async (empty) => {
    const pinned = await saveOne({ ...home, ...pin })
    expect(await saveOne({ ...pinned, lat: empty, lon: empty })).toMatchObject({ ...california, source: 'postal' })
  })

  test('coordinates that are merely absent leave the pin', async () => {
    const pinned = await saveOne({ ...home, ...pin })
    expect(await saveOne({ ...pinned, lat: undefined, lon: undefined })).toEqual(pinned)
  })

  test('a new point keeps the source that it is given', async () => {
    const overPostal = await saveOne({ ...(await saveOne(home)), ...pin, source: 'exact' })
    expect(overPostal).toMatchObject({ ...pin, source: 'exact' })
    const overExact = await saveOne({ ...home, id: overPostal.id, lat: 1, lon: 2, source: 'exact' })
    expect(overExact).toMatchObject({ lat: 1, source: 'exact' })
    const moved = await saveOne({ ...overExact, postalCode: '10001', lat: 3, lon: 4, source: 'exact' })
    expect(moved).toMatchObject({ lat: 3, source: 'exact' })
  })

  test('a loaded location whose point is moved gets a pin, though it still names its old source', async () => {
    expect(await saveOne({ ...(await saveOne(home)), street: '1 Main St', ...pin })).toMatchObject({ source: 'user' })
  })

  test('an out-of-date copy does not turn its postal centre into a pin', async () => {
    const old = await saveOne(home)
    await saveOne({ ...old, postalCode: '10001' })
    expect(await saveOne(old)).toEqual(old)
  })

  test.each(['gps', 'EXACT', 1])('the source %j is refused', async (source) => {
    await expect(saveOne({ ...home, ...pin, source })).rejects.toMatchObject({
      code: 'INVALID_LOCATION',
      message: expect.stringContaining('user, exact or postal'),
    })
  })

  test('saving again places a location whose country has got data, for all who share it', async () => {
    await postal.remove('us')
    const unplaced = await saveOne(home)
    await saveOne(unplaced, b)
    expect(unplaced.source).toBe(null)
    await postal.load(usCodes)
    expect(await saveOne(unplaced)).toEqual({ ...unplaced, ...california, source: 'postal' })
    expect(await store.load(b)).toEqual(await store.load(a))
  })

  test('placeUnplaced works in batches, and leaves pins and unknown addresses', async () => {
    await postal.remove('us')
    const streets = Array.from({ length: 5 }, (_, at) => ({ ...home, street: `${at} Main St` }))
    const [shared] = await store.save(a, [...streets, { ...home, ...pin }, { ...home, postalCode: '99999' }])
    await saveOne(shared, b)
    await postal.load(usCodes)
    geocode.mockClear()
    expect(await store.placeUnplaced({ country: 'BE' })).toEqual({ placed: 0, unplaced: 0 })
    const owners = new Set()
    const onPlaced = (batch) => batch.map(({ id }) => owners.add(id))
    expect(await store.placeUnplaced({ batchSize: 2, geocoders: false, onPlaced })).toEqual({ placed: 5, unplaced: 1 })
    expect([...owners].sort()).toEqual(['1', '2'])
    expect(geocode).not.toHaveBeenCalled()
    expect((await store.load(a)).map(({ source }) => source)).toEqual([...Array(5).fill('postal'), 'user', null])
    expect(await store.near(california, { distance: 1 })).toHaveLength(6)
    geocode.mockResolvedValue({ ...newYork, precision: 'address' })
    expect(await store.placeUnplaced()).toEqual({ placed: 1, unplaced: 0 })
    await expect(createLocationStore(db).placeUnplaced()).rejects.toMatchObject({ code: 'NO_LOCATOR' })
  })

  test('placeUnplaced does not undo an edit that is made while it geocodes', async () => {
    const saved = await saveOne({ ...home, postalCode: '99999' })
    geocode.mockImplementationOnce(async () => {
      await saveOne({ ...saved, ...pin })
      return { ...newYork, precision: 'address' }
    })
    expect(await store.placeUnplaced()).toEqual({ placed: 0, unplaced: 0 })
    expect(await store.load(a)).toMatchObject([{ ...pin, source: 'user' }])
  })

  test('a location with only a town gets the town’s centre, and a town is an origin', async () => {
    const towns = createTownIndex([
      createTownDataset({ country: 'us' }, [
        { name: 'Redwood City', province: 'CA', population: 85_000, ...california },
        { name: 'San Carlos', province: 'CA', population: 30_000, lat: 37.51, lon: -122.26 },
      ]),
    ])
    const town = { country: 'us', city: 'redwood city' }
    await saveOne(town, b)
    const withTowns = createLocationStore(db, { locator: createLocator({ store: postal, towns }) })
    expect(await withTowns.save(a, [town])).toMatchObject([{ ...california, source: 'postal' }])
    expect(await withTowns.placeUnplaced({ geocoders: false })).toEqual({ placed: 1, unplaced: 0 })
    expect(await withTowns.near({ country: 'us', city: 'San Carlos' }, { distance: 10 })).toHaveLength(2)
  })

  test('in the caller’s transaction, the locator reads postal data without a second connection', async () => {
    // More transactions than a pool has connections.
    const owners = Array.from({ length: 12 }, (_, id) => ({ type: 'crowd', id }))
    const saved = await Promise.all(
      owners.map((owner) => db.transaction().execute((transaction) => store.save(owner, [home], { transaction }))),
    )
    expect(saved).toMatchObject(owners.map(() => [california]))
  })

  test('a prepared save asks no locator, and remembers that a geocoder failed', async () => {
    geocode.mockRejectedValue(new Error('down'))
    const prepared = await store.prepare(a, [home])
    expect(await store.load(a)).toEqual([])
    const saved = await db.transaction().execute(async (transaction) => {
      const saved = await prepared.save({ transaction })
      expect(await store.load(a, { transaction })).toEqual(saved)
      return saved
    })
    expect(saved).toMatchObject([{ source: 'postal' }])
    expect(geocode).toHaveBeenCalledTimes(1)
    geocode.mockResolvedValue({ ...pin, precision: 'address' })
    expect(await store.save(a, saved)).toMatchObject([{ source: 'exact' }])
  })

  test('a pin that is set after a save was prepared stays', async () => {
    const { id } = await saveOne(home)
    const prepared = await store.prepare(a, [{ ...home, id, name: 'Renamed' }])
    await saveOne({ ...home, id, ...pin })
    expect(await prepared.save()).toMatchObject([{ name: 'Renamed', ...pin, source: 'user' }])
  })
})
