import { distanceBetween } from '@locative/core'
import { expect, test } from 'vitest'
import { belgium, locatorWith, seeded, street, vermont } from './registers.ts'

const paris = street("Avenue de l'Opéra", 'Paris,75002', [48.86, 2.33], [29, 34, '34 bis'])
const { locator } = await locatorWith({ be: belgium, us: vermont, fr: paris })
const search = (text, options) => locator.search(text, { kinds: ['address', 'street'], ...options })
const lines = async (text, options) =>
  (await search(text, options)).map((result) => `${result.street}, ${result.postalCode}`)

test.for([
  ['basiliekstraat 13 hal', 'Basiliekstraat 13, 1500', 'exact'],
  ['13 basil hal', 'Basiliekstraat 13, 1500', 'prefix'],
  ['Halle, Basiliekstraat 13', 'Basiliekstraat 13, 1500', 'exact'],
  ['1500 basiliekstr 13', 'Basiliekstraat 13, 1500', 'prefix'],
  ['basiliekstraat 13 15', 'Basiliekstraat 13, 1500', 'exact'],
  ['13_2 basil hal', 'Basiliekstraat 13, 1500', 'prefix'],
  ['basiliekstraat 13 a', 'Basiliekstraat 13A, 1500', 'exact'],
  ['Basiliekstraat 13 bus 2, 1500 Halle, België', 'Basiliekstraat 13, 1500', 'exact'],
  ['basliekstraat 13', 'Basiliekstraat 13, 1500', 'fuzzy'],
  ['basiliekstraat 14b halle', 'Basiliekstraat 14, 1500', 'fuzzy'],
  ['brusselse steenweg 12', 'Brusselsesteenweg 12, 1500', 'exact'],
  ['rijswijck 9', 'Jan Van Rijswijcklaan 9, 2020', 'prefix'],
  ['kerkstraat 1 gent', 'Kerkstraat 1, 9000', 'exact'],
  ['12 north main street derby vt', '12 N Main St, 05829', 'exact'],
  ['100 rte 5 der', '100 US Route 5, 05829', 'prefix'],
  ['29 av opera', "29 Avenue de l'Opéra, 75002", 'prefix'],
  ["34b avenue del'opera paris", "34 bis Avenue de l'Opéra, 75002", 'exact'],
  ["34 avenue e l'opera 75002", "34 Avenue de l'Opéra, 75002", 'fuzzy'],
])('%s gives its house first', async ([text, line, match]) => {
  const [first] = await search(text)
  expect([first?.kind, `${first?.street}, ${first?.postalCode}`, first?.match]).toEqual(['address', line, match])
})

test('an unfinished name is not taken for the town, a province or a run of words', async () => {
  const names = ['Rue Desaix', 'Rue de Patay', 'Rue des Ardennes', "Rue d'Aubervilliers", 'Rue Daguerre', 'Rue Parisis']
  const rows = names.flatMap((name, at) => street(name, 'Paris,75015', [48.84, 2.3 + at / 100], [12]))
  const french = (await locatorWith({ fr: rows })).locator
  const found = async (text) => (await french.search(text, { kinds: ['address'] })).map((result) => result.street)
  expect(await found('12 rue de p par')).toEqual(['12 Rue de Patay'])
  expect((await found('12 rue des paris'))[0]).toBe('12 Rue des Ardennes')
  expect((await found("12 rue d'aube par"))[0]).toBe("12 Rue d'Aubervilliers")
  expect((await found('12 rue da par'))[0]).toBe('12 Rue Daguerre')
  expect((await found('12 rue paris par'))[0]).toBe('12 Rue Parisis')
  expect(await found('12 rue des paris')).toContain('12 Rue Desaix')
})

test('a result has all the fields of a form', async () => {
  expect(await search('12 n main', { limit: 1 })).toMatchObject([
    { country: 'us', street: '12 N Main St', city: 'Derby', province: 'VT', postalCode: '05829', lat: 44.9512 },
  ])
})

test('a number that is still being typed may go on', async () => {
  expect(await lines('basiliekstraat 13')).toEqual(
    ['13', '13A', '130'].map((number) => `Basiliekstraat ${number}, 1500`),
  )
  expect(await lines('basiliekstraat 13 halle')).not.toContain('Basiliekstraat 130, 1500')
})

test('without a number, or with one that it lacks, the street is given', async () => {
  expect(await search('basili')).toMatchObject([{ kind: 'street', street: 'Basiliekstraat', match: 'prefix' }])
  expect(await search('basiliekstraat 17 halle')).toMatchObject([{ kind: 'street', match: 'fuzzy', lat: 50.7317 }])
  expect(await search('basiliekstraat 17 halle', { kinds: ['address'] })).toEqual([])
  expect(await search('basiliekstraat 13', { kinds: ['street'] })).toMatchObject([{ kind: 'street' }])
})

test('near, and the fields that a form has, choose among namesakes', async () => {
  const first = async (options) => (await lines('kerkstraat 1', options))[0]
  expect(await first({ near: { lat: 51.17, lon: 4.35 } })).toBe('Kerkstraat 1, 2660')
  expect(await first({ near: { lat: 51, lon: 3.7 } })).toBe('Kerkstraat 1, 9000')
  expect(await first({ within: { postalCode: '2060' }, near: { lat: 51, lon: 3.7 } })).toBe('Kerkstraat 1, 2060')
  expect(await first({ within: { city: 'Gent' } })).toBe('Kerkstraat 1, 9000')
})

test.for(['stationsplein 1 halle', 'flurbel 1', '13', '%', 'a', '\0\0 1', 'x '.repeat(900)])(
  '%j gives no house',
  async (text) => {
    expect(await search(text, { kinds: ['address'] })).toEqual([])
  },
)

test('streets come only where they are asked for, and in the allowed countries', async () => {
  expect(await locator.search('basiliekstraat 13 halle')).toEqual([])
  expect(await search('basiliekstraat 13', { countries: ['fr'] })).toEqual([])
})

test('reverse finds the same house as a walk through all of them', async () => {
  const random = seeded(7)
  const point = () => ({
    lat: Number((50.99 + random() * 0.02).toFixed(6)),
    lon: Number((3.99 + random() * 0.02).toFixed(6)),
  })
  const houses = Array.from({ length: 300 }, (_, at) => ({
    ...point(),
    number: at + 1,
    name: `Weg ${'abcdefg'[at % 7]}`,
  }))
  const rows = houses.map(({ number, name, lat, lon }) => `${number},${name},Dorp,${9000 + (number % 3)},${lat},${lon}`)
  const scattered = (await locatorWith({ be: rows })).locator
  for (let round = 0; round < 60; round++) {
    const here = point()
    const least = Math.min(...houses.map((house) => distanceBetween(here, house).distance))
    expect((await scattered.reverse(here)).distance).toBeCloseTo(least, 3)
  }
})
