import '@locative/country-us'
import { createLocator } from '@locative/core'
import { fromFormValues, parseLocationForm, toFormValues } from '@locative/forms'
import { createLocationStore } from '@locative/location-store'
import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { scratchDatabase } from '@locative/test-kit/databases'
import { describe, expect, test } from 'vitest'

const california = { lat: 37.4815234, lon: -122.2091789 }
const newYork = { lat: 40.75, lon: -73.99 }
const pin = { lat: 37.5, lon: -122.2 }
const home = { country: 'us', postalCode: '94063' }
const owner = { type: 'shop', id: 1 }
const codes = createPostalDataset({ country: 'us' }, [
  { postalCode: '94063', ...california },
  { postalCode: '10001', ...newYork },
])

const withPoint = ['country', 'postalCode', 'lat', 'lon']
const parse = (values, fields = withPoint) => parseLocationForm(values, { name: '', fields, required: [] }).location

describe.each([
  ['alone', (location) => location],
  ['with its id', (location, { id }) => ({ ...location, id })],
  ['over the loaded one', (location, loaded) => ({ ...loaded, ...location })],
])('a form’s location that is saved %s', (_, combine) => {
  async function edit(location, changes, read = parse) {
    const locator = createLocator({ store: createMemoryStore([codes]) })
    const store = createLocationStore((await scratchDatabase('sqlite')).connect(), { locator })
    await store.migrate()
    const [loaded] = await store.save(owner, [location])
    const [saved] = await store.save(owner, [combine(read({ ...toFormValues(loaded), ...changes }), loaded)])
    return saved
  }

  test('moves with its postal code', async () => {
    expect(await edit(home, { postalCode: '10001' })).toMatchObject({ ...newYork, source: 'postal' })
  })

  test('is pinned by other coordinates, and then stays', async () => {
    expect(await edit(home, toFormValues(pin))).toMatchObject({ ...pin, source: 'user' })
    expect(await edit({ ...home, ...pin }, { postalCode: '10001' })).toMatchObject({ ...pin, source: 'user' })
  })

  test.each([parse, fromFormValues])('loses its pin when the coordinates are emptied', async (read) => {
    expect(await edit({ ...home, ...pin }, { lat: '', lon: '' }, read)).toMatchObject({
      ...california,
      source: 'postal',
    })
  })

  test('keeps its pin when the form has no coordinates', async () => {
    const withoutPoint = (values) => parse(values, ['country', 'postalCode'])
    expect(await edit({ ...home, ...pin }, {}, withoutPoint)).toMatchObject({ ...pin, source: 'user' })
  })
})
