import { expect, onTestFinished, test } from 'vitest'
import { createLocator, overrideCountry } from '../src/index.ts'
import { store } from './store.ts'

const locator = createLocator({ store })
const at = (postalCode, rest) => ({ country: 'xz', postalCode, ...rest })
const ids = async (rows) => (await rows).map(({ id }) => id)

test('lookup gives the mean centre, every place, and the one that the caller named', async () => {
  expect(await locator.lookup(at('10003-1234'))).toEqual({
    ...at('10003'),
    city: 'Saint-Rémy',
    province: 'NO',
    lat: expect.closeTo(10.02),
    lon: expect.closeTo(10),
    places: ['Saint-Rémy', 'Hamlet'],
  })
  expect((await locator.lookup(at('10003', { city: 'HAMLET' }))).city).toBe('Hamlet')
  expect(await locator.lookup(at('20001'))).toMatchObject({ city: 'Nowhere', lat: null, lon: null })
  expect(await locator.latLonRough(at('2134'))).toEqual({ lat: 40, lon: 10 })
})

test('nearby crosses borders, ranks by distance and then by id', async () => {
  const rows = await locator.nearby(at('10002'), { distance: 5 })
  expect(rows.map(({ rank, id }) => `${rank} ${id}`)).toEqual(['1 xz10001', '2 xz10002', '3 xy500', '4 xz10003'])
  expect(await ids(locator.nearby(at('10002'), { distance: 5, countries: ['XY'] }))).toEqual(['xy500'])
})

test('the radius is rounded up unless it is exact', async () => {
  expect(await ids(locator.nearby(at('10001'), { distance: 1.05 }))).toContain('xy500')
  expect(await ids(locator.nearby(at('10001'), { distance: 1.05, exactRadius: true }))).not.toContain('xy500')
})

test('the origin’s own code is always there', async () => {
  expect(await ids(locator.nearby(at('10002'), { distance: 5, limit: 1 }))).toEqual(['xz10002'])
  const fromPin = await locator.nearby(at('10001', { lat: 40, lon: 10 }), { distance: 0 })
  expect(fromPin.map(({ rank, id }) => `${rank} ${id}`)).toEqual(['1 xz02134', '2 xz10001'])
})

test('an unknown origin gives no rows', async () => {
  for (const origin of [at('55555'), at(''), at('20001'), { lat: 100, lon: 0 }]) {
    expect(await locator.nearby(origin, { distance: 100 })).toEqual([])
  }
})

test.each([{ distance: -1 }, { distance: Number.NaN }, { distance: Number.POSITIVE_INFINITY }, {}])(
  '%j is refused',
  async (options) => {
    await expect(locator.nearby(at('55555'), options)).rejects.toMatchObject({ code: 'INVALID_DISTANCE' })
  },
)

test('nearest has no radius', async () => {
  expect(await ids(locator.nearest({ lat: 80, lon: -170 }, { limit: 2 }))).toEqual(['xz02134', 'xz10003'])
  expect(await locator.nearest({ lat: -10, lon: -170 })).toHaveLength(5)
  await expect(locator.nearest({ lat: 0, lon: 0 }, { limit: -1 })).rejects.toMatchObject({ code: 'INVALID_LIMIT' })
})

test.each([
  ['100', ['10001 Northgate', '10002 Northgate', '10003 Saint-Rémy']],
  ['z-10002-1234', ['10002 Northgate']],
  ['SAINT RE', ['10003 Saint-Rémy']],
  ['ham', ['10003 Hamlet']],
  ['porten', ['10001 Northgate', '10002 Northgate']],
  [' ', []],
])('suggest %j', async (text, expected) => {
  expect(
    (await locator.suggest({ country: 'xz', text })).map(({ postalCode, city }) => `${postalCode} ${city}`),
  ).toEqual(expected)
})

test.each([
  [at('10003', { city: 'St. Remy' }), [], []],
  [at('10001', { city: 'Portenord' }), [], []],
  [at('10049'), [], []],
  [at('10001', { city: 'Hamlet' }), ['city mismatch'], ['10001', '10003']],
  [at('02134', { province: 'NO' }), ['province mismatch'], ['02134']],
  [at('10009', { city: 'Northgate' }), ['postalCode unknown'], ['10001', '10002']],
  [{ country: 'xy', postalCode: '501' }, ['country unknown'], []],
])('verify %j', async (location, faults, suggested) => {
  const { valid, issues, suggestions } = await locator.verify(location, { required: [] })
  expect(issues.map(({ field, code }) => `${field} ${code}`)).toEqual(faults)
  expect(suggestions.map(({ postalCode }) => postalCode)).toEqual(suggested)
  expect(valid).toBe(faults.length === 0)
})

test('coverage and capabilities go by the store', async () => {
  expect(await Promise.all(['XZ', 'xy', 'xq'].map(locator.coverage))).toEqual(['full', 'partial', 'none'])
  expect(await locator.listCountries({ supports: 'postalData' })).toEqual([{ code: 'xz', name: 'Zipland' }])
  expect(await createLocator().listCountries({ supports: 'postalData' })).toEqual([])
})

test('a country’s own look-up and rough position come first', async () => {
  const lookup = ({ postalCode }) => ({
    country: 'xz',
    postalCode,
    lat: 1,
    lon: 2,
    places: [{ city: 'Own', province: null }],
  })
  const undo = overrideCountry('xz', { lookup })
  expect(await createLocator().lookup(at('12345-6789'))).toMatchObject({
    postalCode: '12345',
    city: 'Own',
    province: 'NO',
  })
  undo()
  onTestFinished(overrideCountry('xz', { latLonRough: async () => ({ lat: 40, lon: 10 }) }))
  expect(await locator.latLonRough(at('10001'))).toEqual({ lat: 40, lon: 10 })
  expect(await ids(locator.nearby(at('55555'), { distance: 1 }))).toEqual(['xz02134'])
})
