import { importInstalledCountries } from '@locative/cli'
import { createLocator, getCountry, onMissingCountry, overrideCountry } from '@locative/core'
import { createMemoryStore, createPostalDataset, createTownIndex } from '@locative/postal-store'
import world from '@locative/towns-world'
import japan from '@locative/towns-world/jp'
import { describe, expect, onTestFinished, test } from 'vitest'

const installed = await importInstalledCountries([import.meta.dirname])
const store = createMemoryStore(await installed.datasets())
const datasets = await installed.towns()
const towns = createTownIndex(datasets)
const locator = createLocator({ store, towns })
const springfield = { lat: expect.closeTo(39.8, 1), lon: expect.closeTo(-89.64, 1) }

describe('the town data', () => {
  test('covers the world, and says where it is from', () => {
    expect(world.length).toBeGreaterThan(240)
    expect(world).toContain(japan)
    expect(japan).toMatchObject({ country: 'jp', licence: 'CC BY 4.0', credit: expect.stringContaining('GeoNames') })
  })

  test('has only the countries’ own province codes, and one for nearly every town of a dedicated country', () => {
    for (const { country, size, columns } of datasets) {
      const { provinces = [], baseline = true } = getCountry(country) ?? {}
      expect(['', ...provinces.map(({ code }) => code)]).toEqual(expect.arrayContaining([...new Set(columns.province)]))
      if (!baseline) expect(columns.province.filter(Boolean).length / size, country).toBeGreaterThan(0.99)
    }
  })

  test('is the same in a country’s package and in the world’s', () => {
    for (const own of datasets.filter((dataset) => !world.includes(dataset))) {
      const { columns } = world.find(({ country }) => country === own.country)
      expect(JSON.stringify(columns) === JSON.stringify(own.columns), own.country).toBe(true)
    }
  })

  test.each([
    ['us', 'Ponce', 'PR'],
    ['fr', 'Fort-de-France', '972'],
    ['it', 'Milan', 'MI'],
    ['at', 'Graz', '6'],
    ['br', 'Campinas', 'SP'],
    ['jp', 'Fukuoka', '40'],
  ])('%s %s is in %s', (country, name, province) => {
    expect(towns.find({ name, countries: [country] })[0].province).toBe(province)
  })
})

describe('a location with a town and no known code', () => {
  const location = { country: 'us', city: 'springfield', province: 'Illinois' }

  test('is placed at the town', async () => {
    expect(await locator.geocode(location)).toEqual({ ...springfield, source: 'postal', precision: 'locality' })
    expect(await locator.latLonRough({ ...location, postalCode: '62700' })).toEqual(springfield)
    expect((await locator.nearby(location, { distance: 5 }))[0]).toMatchObject({ city: 'Springfield', province: 'IL' })
    expect((await locator.geocode({ country: 'jp', city: '札幌市' })).lat).toBeCloseTo(43.06, 1)
    expect((await locator.geocode({ country: 'de', city: 'Hamburg-Nirgendwo' })).lat).toBeCloseTo(53.55, 1)
  })

  test('is not placed by a guess', async () => {
    expect(await locator.geocode({ country: 'us', city: 'Springfield' })).toBeNull()
    expect(await locator.geocode({ country: 'us', city: 'Chicago', province: 'NV' })).toBeNull()
    expect(await locator.geocode({ country: 'us', city: 'Chicgo' })).toBeNull()
  })

  test('yields to a known code, and to a geocoder that finds the code', async () => {
    expect(await locator.geocode({ ...location, postalCode: '62704' })).not.toHaveProperty('precision')
    const geocoders = [{ name: 'codes', geocode: async () => ({ lat: 1, lon: 2, precision: 'postal' }) }]
    expect(await createLocator({ towns, geocoders }).geocode(location)).toMatchObject({ lat: 1, geocoder: 'codes' })
  })
})

test('a point may be spelled as Leaflet and the browser do', async () => {
  const rows = await locator.nearest({ lat: 37.48, lon: -122.23 })
  expect(rows).toHaveLength(10)
  expect(await locator.nearest({ lat: 37.48, lng: -122.23 })).toEqual(rows)
  expect(await locator.nearest({ latitude: 37.48, longitude: -122.23 })).toEqual(rows)
})

describe('reverse', () => {
  const point = { lat: 37.486, lon: -122.228 }
  const failing = { name: 'down', geocode: async () => null, reverse: () => Promise.reject(new Error('503')) }

  test('gives the nearest town and postal code', async () => {
    expect(await locator.reverse(point)).toMatchObject({
      country: 'us',
      city: 'Redwood City',
      province: 'CA',
      postalCode: '94063',
      distance: expect.closeTo(0.7, 0),
      timeZone: 'America/Los_Angeles',
    })
    expect(await locator.reverse({ lat: 35.69, lng: 139.69 })).toMatchObject({ city: 'Tokyo', timeZone: 'Asia/Tokyo' })
    expect(await locator.reverse({ lat: 18.01, lon: -66.61 })).toMatchObject({
      country: 'us',
      postalCode: expect.stringMatching(/^007/),
    })
    expect(await createLocator({ store }).reverse(point)).toMatchObject({ postalCode: '94063', timeZone: null })
  })

  test('gives null at sea, and refuses what is no point', async () => {
    expect(await locator.reverse({ lat: 0, lon: -30 })).toBeNull()
    await expect(locator.reverse({ lat: 91, lon: 0 })).rejects.toMatchObject({ code: 'INVALID_POINT' })
  })

  test('asks the geocoders of the point’s country first', async () => {
    const location = { country: 'us', street: '2010 Broadway', lat: 37.487, lon: -122.228 }
    const working = { name: 'up', geocode: async () => null, reverse: async () => ({ location, precision: 'address' }) }
    const geocoders = { us: [failing, working], '*': [] }
    const reverse = (at) => createLocator({ towns, geocoders }).reverse(at)
    expect(await reverse(point)).toEqual({
      ...location,
      distance: expect.closeTo(0.11),
      timeZone: 'America/Los_Angeles',
      geocoder: 'up',
      precision: 'address',
    })
    expect(await reverse({ lat: 50.85, lon: 4.35 })).not.toHaveProperty('geocoder')
  })

  test('reports a geocoder’s failure, and stops when it is cancelled', async () => {
    const subject = createLocator({ towns, geocoders: [failing] })
    expect(await subject.reverse(point)).toMatchObject({ city: 'Redwood City', errors: [{ message: '503' }] })
    await expect(subject.reverse({ lat: 0, lon: -30 })).rejects.toMatchObject({ code: 'GEOCODING_FAILED' })
    await expect(subject.reverse(point, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' })
  })
})

test.each([
  ['St. Louis', false, 'Saint Louis'],
  ['Ft Worth', false, 'Fort Worth'],
  ['St. Louis', true, 'Saint Louis'],
  ['Filadelfia', true, 'Philadelphia'],
])('suggest %s (towns: %s) gives %s', async (text, withTowns, city) => {
  const subject = withTowns ? locator : createLocator({ store })
  expect((await subject.suggest({ country: 'us', text })).map((area) => area.city)).toContain(city)
})

test('a territory given as the country finds its own ZIP codes, and no others', async () => {
  expect(await locator.lookup({ country: 'pr', postalCode: '00901' })).toMatchObject({
    city: 'San Juan',
    province: 'PR',
  })
  expect((await locator.nearby({ country: 'gu', postalCode: '96910' }, { distance: 1 }))[0].id).toBe('us96910')
  expect(await locator.lookup({ country: 'pr', postalCode: '94063' })).toBeNull()
})

test('a coarser area stands in for a code in look-ups, and verifies nothing', async () => {
  onTestFinished(
    overrideCountry('be', { postalCode: { coarser: (code) => [`${code.slice(0, 3)}0`, `${code[0]}000`] } }),
  )
  const places = [{ postalCode: '9000', city: 'Gent', lat: 51.05, lon: 3.72 }]
  const subject = createLocator({
    store: createMemoryStore([createPostalDataset({ country: 'be', coverage: 'partial' }, places)]),
  })
  const location = { country: 'be', postalCode: '9051', city: 'Afsnee' }
  expect(await subject.lookup(location)).toMatchObject({ postalCode: '9000', city: 'Gent' })
  expect(await subject.latLonRough(location)).toEqual({ lat: 51.05, lon: 3.72 })
  expect(await subject.nearby(location, { distance: 1 })).toHaveLength(1)
  expect(await subject.search('9051')).toMatchObject([{ postalCode: '9000', match: 'fuzzy' }])
  expect(await subject.verify(location, { required: [] })).toMatchObject({
    valid: true,
    unchecked: ['postalCode', 'city'],
  })
})

test('a look-up in an empty data set warns once, with the cure', async () => {
  const hints = []
  onMissingCountry((hint) => hints.push(hint))
  onTestFinished(() => onMissingCountry(null))
  const subject = createLocator({ store: createMemoryStore([createPostalDataset({ country: 'nl' }, [])]) })
  for (const postalCode of ['1012 JS', '2513 AA'])
    expect(await subject.lookup({ country: 'nl', postalCode })).toBeNull()
  expect(await locator.lookup({ country: 'us', postalCode: '00000' })).toBeNull()
  expect(hints).toEqual([expect.stringMatching(/"nl" is empty.*locative sync nl/)])
  await createLocator({ store: createMemoryStore([createPostalDataset({ country: 'gb' }, [])]) }).search('sw1a1aa')
  expect(hints[1]).toContain('"gb" is empty')
})
