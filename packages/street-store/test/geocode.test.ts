import { createLocator } from '@locative/core'
import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { describe, expect, test, vi } from 'vitest'
import { belgium, locatorWith, street, vermont } from './registers.ts'

const store = createMemoryStore([
  createPostalDataset({ country: 'be' }, [
    { postalCode: '1500', city: 'Halle', lat: 50.73, lon: 4.23 },
    { postalCode: '1501', city: 'Buizingen', lat: 50.7402, lon: 4.24 },
    { postalCode: '1480', city: 'Tubize', lat: 50.715, lon: 4.21 },
    { postalCode: '2980', city: 'Halle', lat: 51.24, lon: 4.65 },
    { postalCode: '9000', city: 'Gent', lat: 51.05, lon: 3.72 },
  ]),
  createPostalDataset({ country: 'us' }, [
    { postalCode: '05001', city: 'White River Junction', province: 'VT', lat: 43.662, lon: -72.38 },
  ]),
])
const { streets, locator } = await locatorWith({ be: belgium, us: vermont }, { store })
const halle = (line) => ({ country: 'be', street: line, postalCode: '1500', city: 'Halle' })
const derby = (line) => ({ country: 'us', street: line, postalCode: '05829', city: 'Derby', province: 'VT' })
const antwerp = (line, postalCode) => ({ country: 'be', street: line, postalCode, city: 'Antwerpen' })

describe('a house', () => {
  test.for([
    [halle('Basiliekstraat 13'), 50.7313],
    [halle('13 basiliekstr.'), 50.7313],
    [halle('Basiliekstraat 13 a'), 50.7313],
    [halle('Basiliekstraat 13 bus 4'), 50.7313],
    [halle('Basiliekstraat 13/3'), 50.7313],
    [halle('Basiliekstraat 13 / 0101'), 50.7313],
    [halle('Basiliekstraat 13 b3'), 50.7313],
    [halle('Basiliekstraat 13b3'), 50.7313],
    [halle('Basiliekstraat 13/b3'), 50.7313],
    [halle('Basiliekstraat 13 bus A'), 50.7313],
    [halle('Basiliekstraat 13A/2'), 50.7313],
    [halle('Basiliekstraat 13A bus 2'), 50.7313],
    [halle('Basiliekstraat 13, bte 2.1'), 50.7313],
    [halle('Basiliekstraat nr. 13'), 50.7313],
    [halle('Basiliekstraat 11 - 13'), 50.7311],
    [halle('Basiliekstraat 11-13 bus 2'), 50.7311],
    [halle('Basiliekstraat 11-13'), 50.7311],
    [halle('Basilikstraat 13'), 50.7313],
    [halle('Basiliesktraat 13'), 50.7313],
    [halle('Basiliek 13'), 50.7313],
    [halle('Stationstraat 2'), 50.7402],
    [halle('Brusselse Steenweg 10'), 50.751],
    [halle('97 Ter Heidelaan'), 50.7297],
    [{ country: 'be', street: 'Basiliekstraat 13', city: 'HALLE' }, 50.7313],
    [{ country: 'be', street: 'Basiliekstraat 13', postalCode: 'B-1500' }, 50.7313],
    [{ country: 'be', street: 'Basiliekstraat 13', postalCode: '1501', city: 'Buizingen' }, 50.7313],
    [antwerp('J. Van Rijswijcklaan 3', '2018'), 51.1903],
    [antwerp('Jan Van Rijswijcklaan 9', '2018'), 51.1909],
    [{ ...antwerp('Kerkstraat 50'), city: 'Anvers' }, 51.175],
    [derby('100 Rte 5'), 44.91],
    [derby('100 U.S. Route 5'), 44.91],
    [derby('12 North Main Street Rte 5'), 44.9512],
    [derby('14 S Main St US Route 5'), 44.9414],
    [derby('12 North Main Street Apt 3'), 44.9512],
    [{ country: 'us', street: "5 McCabe's Brook Road", city: 'St. Albans', province: 'Vermont' }, 44.8105],
    [{ country: 'us', street: '20 VT Rt 14', city: 'White River Junction', postalCode: '05001' }, 43.662],
  ])('is found for %j', async ([location, lat]) => {
    expect(await locator.geocode(location)).toMatchObject({ source: 'exact', precision: 'address', lat })
  })
})

describe('a number that the street lacks', () => {
  test.for([
    ['between its neighbours on its side', halle('Basiliekstraat 17'), { lat: 50.7317, lon: 4.2301 }],
    ['on the other side', halle('Basiliekstraat 8'), { lat: 50.7308, lon: 4.23 }],
    ['at the end of the street', halle('Stationsstraat 99'), { lat: 50.7403 }],
    ['at the house that it adds a letter to', halle('Basiliekstraat 14B'), { lat: 50.7314 }],
    ['at a house that it adds a fraction to', derby('12 1/2 N Main St'), { lat: 44.9512 }],
    ['in a street that its route follows', derby('South Main St Route 5'), { lat: 44.9414 }],
    ['halfway, where none is typed', halle('Stationsstraat'), { lat: 50.7402 }],
    ['in its own street, not in a namesake across town', antwerp('Kerkstraat 50', '2060'), { lon: 4.43 }],
  ])('is placed %s', async ([, location, point]) => {
    expect(await locator.geocode(location)).toMatchObject({ source: 'exact', precision: 'street', ...point })
  })
})

describe('a letter that the register lacks', () => {
  const plain = Array.from({ length: 300 }, (_, at) => at + 1)
  const town = (place, lon, numbers) => [
    ...street('Main St', place, [44, lon], [12], 'VT'),
    ...street('Elm St', place, [44.1, lon], numbers, 'VT'),
  ]
  const rows = [
    ...town('Derby,05829', -72, plain),
    ...town('Barton,05822', -72.5, [...plain, '7A']),
    ...town('Eden,05652', -73, plain.slice(0, 50)),
  ]
  const ready = locatorWith({ us: rows })

  test.for([
    ['is a unit of the house, where no house has a letter', '12A Main St', '05829', 'address'],
    ['is no house, where others have letters', '12A Main St', '05822', 'street'],
    ['is no house, where too few houses show it', '12A Main St', '05652', 'street'],
    ['is no house, where its number is missing too', '14A Main St', '05829', 'street'],
  ])('%s', async ([, line, postalCode, precision]) => {
    const point = await (await ready).locator.geocode({ country: 'us', street: line, postalCode })
    expect(point).toMatchObject({ precision, lat: 44.0012 })
  })
})

describe('nothing is exact', () => {
  test.for([
    ['another type', halle('Stationsplein 1')],
    ['a real street one letter away', halle('Bergstraat 1')],
    ['a real street that is the name without its type', halle('Zand 1')],
    ['a street of another town', halle('Kerkstraat 1')],
    ['a made-up street', halle('Flurbelstraat 1')],
    ['two streets that fit', derby('12 Main St')],
    ['another direction', derby('10 E Main St')],
    ['another street on a known route', derby('100 Elm St Rte 5')],
    ['another route', derby('100 Route 5A')],
    ['another system of routes', derby('100 VT Route 5')],
    ['two streets of one name in the town', antwerp('Kerkstraat 1')],
    ['a code and a town that each have the house', antwerp('Kerkstraat 1', '9000')],
    ['a namesake of the town', { ...halle('Basiliekstraat 13'), postalCode: '2980' }],
    ['a namesake in another state', { country: 'us', street: '12 N Main St', city: 'Derby', province: 'CT' }],
    ['the town just over the border', { country: 'be', street: 'Zandstraat 1', postalCode: '1480', city: 'Tubize' }],
    ['no town and no code', { country: 'be', street: 'Basiliekstraat 13' }],
    ['a box', derby('PO Box 100')],
    ['another country', { ...halle('Basiliekstraat 13'), country: 'ch' }],
    ['a text that no database takes', { ...halle("%' or 1=1 \0 13"), city: 'Hal\0le', postalCode: '15\x0000' }],
  ])('for %s', async ([, location]) => {
    expect(await locator.geocode(location)).toEqual(await createLocator({ store }).geocode(location))
  })

  test('for the street of another village under the same code, or a name with more words', async () => {
    const rows = [
      ...street("Rue de l'Église", 'Beaurieux,02160', [49.39, 3.73], [1, 2, 3]),
      ...street('Rue de Grenelle', 'Beaurieux,02160', [49.39, 3.74], [1]),
      ...street('Rue Haute', 'Oulches,02160', [49.43, 3.75], [1]),
    ]
    const french = (await locatorWith({ fr: rows })).locator
    const find = (line, city) => french.geocode({ country: 'fr', street: line, postalCode: '02160', city })
    expect(await find("1 rue de l'eglise", 'Beaurieux')).toMatchObject({ precision: 'address' })
    expect(await find("1 rue de l'eglise", 'Oulches')).toBeNull()
    expect(await find('1 rue Brovde Grenelle', 'Beaurieux')).toBeNull()
  })

  test('but the street, for `12b3` beside a house 12B', async () => {
    const lettered = (await locatorWith({ be: street('Dorp', 'Halle,1500', [50.7, 4.2], [12, '12B']) })).locator
    expect(await lettered.geocode(halle('Dorp 12b3'))).toMatchObject({ precision: 'street' })
  })

  test('for a number that two houses far apart have', async () => {
    const twice = (await locatorWith({ be: ['1,Dorp,Aalst,9300,50.9,4.0', '1,Dorp,Aalst,9300,50.95,4.0'] })).locator
    expect(await twice.geocode({ country: 'be', street: 'Dorp 1', postalCode: '9300' })).toBeNull()
  })
})

test('a register with no towns and no codes is found around the centre of the typed code', async () => {
  const rows = [...street('Dorp', ',', [50.735, 4.23], [1]), ...street('Dorp', ',', [51.05, 3.72], [1])]
  const bare = (await locatorWith({ be: rows }, { store })).locator
  expect(await bare.geocode(halle('Dorp 1'))).toMatchObject({ precision: 'address', lat: 50.7351 })
  expect(await bare.geocode({ ...halle('Dorp 1'), postalCode: '2980' })).toMatchObject({ source: 'postal' })
})

test('the store is asked before a geocoder, and after the location’s own point', async () => {
  const geocode = vi.fn(async () => ({ lat: 1, lon: 2, precision: 'address' }))
  const both = createLocator({ streets, geocoders: [{ name: 'outside', geocode }] })
  expect(await both.latLonExact(halle('Basiliekstraat 13'))).toEqual({ lat: 50.7313, lon: 4.2301 })
  expect(await both.geocode({ ...halle('Basiliekstraat 13'), lat: 5, lon: 6 })).toMatchObject({ source: 'user' })
  expect(geocode).not.toHaveBeenCalled()
  expect(await both.geocode(halle('Flurbelstraat 1'))).toMatchObject({ geocoder: 'outside' })
})

test('a store that fails leaves the rough point, with the error', async () => {
  const broken = createLocator({ store, streets: { read: () => Promise.reject(new Error('gone')) } })
  expect(await broken.geocode(halle('Basiliekstraat 13'))).toMatchObject({
    source: 'postal',
    errors: [{ message: 'gone' }],
  })
})

test('reverse gives the nearest house, and none far from any', async () => {
  const house = { street: 'Basiliekstraat 21', city: 'Halle', postalCode: '1500', lat: 50.7321 }
  expect(await locator.reverse({ lat: 50.7322, lon: 4.2302 })).toMatchObject(house)
  expect(await locator.reverse({ lat: 44.8105, lon: -73.08 })).toMatchObject({ street: "5 McCabe's Brook Rd" })
  expect(await locator.reverse({ lat: 50.7, lon: 4.3 })).not.toHaveProperty('street')
})

test('clean corrects a street, and calls an unknown one unchecked', async () => {
  expect(await locator.clean(halle('Basiliekstraat 13'))).toMatchObject({ status: 'verified' })
  expect(await locator.clean(halle('Basilikstraat 13 bus 2'))).toMatchObject({
    status: 'corrected',
    location: { street: 'Basiliekstraat 13 bus 2' },
  })
  for (const line of ['Basiliekstraat 17', 'Stationsplein 1']) {
    expect(await locator.clean(halle(line))).toMatchObject({ status: 'unchecked', location: { street: line } })
  }
})
