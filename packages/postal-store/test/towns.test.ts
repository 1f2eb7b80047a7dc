import { distanceBetween } from '@locative/core'
import { placeKeys, typosBetween } from '@locative/core/extend'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  createMemoryStore,
  createPostalDataset,
  createTownDataset,
  createTownIndex,
  leadByPopulation,
} from '../src/index.ts'

const north = createTownDataset({ country: 'xn', credit: 'Made up' }, [
  { name: 'Portby', lat: 10, lon: 10, population: 900, province: 'A' },
  { name: 'Saint Olaf', otherNames: ['Olafsborg', 'Портбург'], lat: 10.1, lon: 10, population: 40_000, province: 'B' },
  { name: 'Port', lat: 12, lon: 10, population: 500, timeZone: 'Europe/Oslo' },
  { name: 'Görlau', lat: 10, lon: 179.99, population: 7000 },
])
const south = createTownDataset({ country: 'xs' }, [{ name: 'Portmouth', lat: 10, lon: -179.99, population: 80_000 }])
const index = createTownIndex([north, south])
const found = (query) => index.find(query).map(({ name, match }) => `${name} ${match}`)

test.each([
  [{ name: 'PORT' }, ['Port exact']],
  [{ name: 'port', completions: 5 }, ['Port exact', 'Portmouth prefix', 'Portby prefix']],
  [{ name: 'port', completions: 1 }, ['Port exact', 'Portmouth prefix']],
  [{ name: 'port', completions: 5, countries: ['xs', 'zz'] }, ['Portmouth prefix']],
  [{ name: 'port', completions: 5, province: 'A' }, ['Portby prefix']],
  [{ name: 'port', completions: 5, around: { lat: 10, lon: 10, distance: 50 } }, ['Portby prefix']],
  [{ name: '', completions: 2 }, ['Portmouth prefix', 'Saint Olaf prefix']],
  [{ name: 'St.-Olaf' }, ['Saint Olaf exact']],
  [{ name: 'портбург' }, ['Saint Olaf exact']],
  [{ name: 'Goerlau' }, ['Görlau exact']],
  [{ name: 'Gorlau' }, ['Görlau exact']],
  [{ name: 'Protby', typos: 1 }, ['Portby fuzzy']],
  [{ name: 'Protby', typos: 1, typosFromPopulation: 1000 }, []],
  [{ name: '?!', completions: 5, typos: 2 }, []],
])('find %j', (query, expected) => {
  expect(found(query)).toEqual(expected)
})

test('within crosses borders and the antimeridian, nearest first', () => {
  const towns = index.within({ lat: 10, lon: -179.995 }, 5)
  expect(towns.map(({ name }) => name)).toEqual(['Portmouth', 'Görlau'])
  expect(towns[1].distance).toBeCloseTo(1.64, 1)
})

test('an index takes more towns, and a later data set replaces its country’s', () => {
  const growing = createTownIndex()
  expect(growing.find({ name: 'port' })).toEqual([])
  growing.add(north)
  expect(growing.find({ name: 'port' })).toMatchObject([{ country: 'xn', timeZone: 'Europe/Oslo', province: null }])
  growing.add([south, createTownDataset({ country: 'xn' }, [])])
  expect(growing.find({ name: 'port', completions: 5 }).map(({ name }) => name)).toEqual(['Portmouth'])
  expect(growing.datasets()).toMatchObject([
    { country: 'xn', coverage: 'none' },
    { country: 'xs', size: 1 },
  ])
})

test('a memory store takes more data after it has been searched', () => {
  const one = (country, postalCode) => createPostalDataset({ country }, [{ postalCode, city: 'A', lat: 1, lon: 1 }])
  const store = createMemoryStore([one('xn', '1')])
  const ids = () => store.within({ lat: 1, lon: 1 }, { distance: 1, unit: 'km', limit: 9 }).map(({ id }) => id)
  expect(ids()).toEqual(['xn1'])
  store.add(one('xs', '2'))
  store.add([one('xn', '3')])
  expect(ids()).toEqual(['xn3', 'xs2'])
  expect(store.find('xn', '1')).toBeNull()
})

test('the wrong kind of data is refused, and changes nothing', () => {
  const postal = createPostalDataset({ country: 'xn' }, [])
  expect(() => createTownIndex([postal])).toThrow(/list of town data sets/)
  expect(() => createTownIndex([[north]])).toThrow(/such a list already/)
  expect(() => createMemoryStore([north])).toThrow(/\/postal/)
  expect(() => index.add([createTownDataset({ country: 'xs' }, []), postal])).toThrow(/town data sets/)
  expect(found({ name: 'Portmouth' })).toEqual(['Portmouth exact'])
  expect(() => createTownDataset({ country: 'xn' }, [{ name: 'Lost', lat: 91, lon: 0 }])).toThrow(
    /"Lost" has no valid lat/,
  )
  expect(() => createTownDataset({ country: 'xn' }, [{ name: ' ', lat: 1, lon: 0 }])).toThrow(/no name/)
})

test('the most populous town leads a shared code, and a namesake elsewhere does not', () => {
  const at = (postalCode, lat, cities) => cities.map((city) => ({ postalCode, city, lat, lon: 10 }))
  const places = [...at('1', 10, ['Aby', 'Portby', 'St Olaf']), ...at('2', 12, ['Aby', 'Saint Olaf', 'Port'])]
  const { columns } = leadByPopulation(createPostalDataset({ country: 'xn' }, places), index)
  expect(columns.city).toEqual(['St Olaf', 'Port'])
  expect(columns.otherPlaces[0].map(({ city }) => city)).toEqual(['Portby', 'Aby'])
})

/** The textbook recursion, with a swap of neighbours as one step. */
function slowTypos(a, b) {
  if (!a || !b) return a.length + b.length
  const steps = [slowTypos(a.slice(1), b) + 1, slowTypos(a, b.slice(1)) + 1]
  steps.push(slowTypos(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1))
  if (a.length > 1 && b.length > 1 && a[0] === b[1] && a[1] === b[0]) steps.push(slowTypos(a.slice(2), b.slice(2)) + 1)
  return Math.min(...steps)
}

// The Latin "a" and the Cyrillic "с" share a bit of the letter sets.
const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'd', 'с'), minLength: 1, maxLength: 5 })
const point = {
  lat: fc.double({ min: -90, max: 90, noNaN: true }),
  lon: fc.double({ min: -180, max: 180, noNaN: true }),
}
const towns = fc
  .array(fc.record({ name: word, ...point }), { maxLength: 30 })
  .map((rows) => rows.map((row, population) => ({ ...row, population })))
const indexOf = (rows) => createTownIndex([createTownDataset({ country: 'xn' }, rows)])
const sizes = (rows) => rows.map(({ population }) => population)

test('typos are counted as the textbook does', () => {
  const agrees = (a, b, most) => typosBetween(a, b, most) === Math.min(slowTypos(a, b), most + 1)
  fc.assert(fc.property(word, word, fc.integer({ min: 0, max: 3 }), agrees), { seed: 1, numRuns: 500 })
})

test('find gives what a scan of all names gives', () => {
  const property = fc.property(towns, word, fc.constantFrom(1, 2), (rows, name, typos) => {
    const keyOf = (row) => placeKeys(row.name)[0]
    const largestFirst = rows.toReversed()
    const exact = largestFirst.filter((row) => keyOf(row) === name)
    const begun = largestFirst.filter((row) => keyOf(row) !== name && keyOf(row).startsWith(name)).slice(0, 3)
    expect(sizes(indexOf(rows).find({ name, completions: 3 }))).toEqual(sizes([...exact, ...begun]))
    const alike = rows.filter((row) => slowTypos(name, keyOf(row)) <= typos)
    expect(new Set(sizes(indexOf(rows).find({ name, typos })))).toEqual(new Set(sizes(alike)))
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})

test('a worldwide search gives what a search of each country gives, before and after its table is built', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'b', 'ж'), minLength: 2, maxLength: 6 })
  const names = fc.sample(name, { seed: 1, numRuns: 600 })
  const countries = [...'abcdefghijklmnopqrst'].map((letter) => `q${letter}`)
  const rowsOf = (country) =>
    names.flatMap((name, population) => (population % 20 === country ? { name, population, lat: 0, lon: 0 } : []))
  const world = createTownIndex(countries.map((country, at) => createTownDataset({ country }, rowsOf(at))))
  for (const name of names.slice(0, 200)) {
    expect(world.find({ name, completions: 4 })).toEqual(world.find({ name, completions: 4, countries }))
  }
})

test('within gives what a scan of all points gives', () => {
  const property = fc.property(towns, fc.record(point), fc.integer({ min: 0, max: 9000 }), (rows, centre, radius) => {
    const inside = rows.filter((row) => distanceBetween(centre, row).distance <= radius)
    expect(new Set(sizes(indexOf(rows).within(centre, radius)))).toEqual(new Set(sizes(inside)))
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})
