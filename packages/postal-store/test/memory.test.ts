import { createLocator } from '@locative/core'
import { expect, test } from 'vitest'
import { createMemoryStore, createPostalDataset, postalAreas } from '../src/index.ts'
import { storeContract } from './contract.ts'

storeContract(createMemoryStore)

test('a code that spans the antimeridian keeps its centre there', () => {
  const dataset = createPostalDataset(
    { country: 'fj' },
    [179, -177].map((lon) => ({ postalCode: '1', lat: -17, lon })),
  )
  expect([...postalAreas(dataset)][0].lon).toBe(-179)
})

test('a place with no province gets the one of its code, in a search too', async () => {
  const dataset = createPostalDataset({ country: 'be' }, [{ postalCode: 4000, lat: 50.6, lon: 5.6 }])
  const locator = createLocator({ store: createMemoryStore([dataset]) })
  expect(await locator.nearest({ lat: 50, lon: 5 })).toMatchObject([{ postalCode: '4000', province: 'WLG' }])
})

test('the rows of a search are plain objects of the caller’s own', () => {
  const store = createMemoryStore([
    createPostalDataset({ country: 'xx' }, [{ postalCode: 1, city: 'A', lat: 1, lon: 2 }]),
  ])
  const search = () => store.within({ lat: 1, lon: 2 }, { distance: 1, unit: 'km', limit: 5 })
  const row = { id: 'xx1', rank: 1, country: 'xx', postalCode: '1', city: 'A', province: null, lat: 1, lon: 2 }
  search()[0].city = 'B'
  expect(search()).toStrictEqual([{ ...row, distance: 0, unit: 'km' }])
  expect(Object.getPrototypeOf(search()[0])).toBe(Object.prototype)
})
