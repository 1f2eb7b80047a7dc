import { setTimeout } from 'node:timers/promises'
import { metresBetween } from '@locative/core/extend'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createCatalogue } from '../dist/catalogue/catalogue.js'
import { leased, outlastLeases } from '../dist/site/lease.js'

const anything = { kind: '', from: '', to: '' }
const idsOf = (hits) => hits.map(({ spot }) => spot.listing.id)
const place = (point, country = 'us') => ({ shown: { country }, point, province: null })

/** A seeded stream of numbers from 0 to 1. */
const randomFrom = (seed) => () => {
  seed = (seed * 48_271) % 2_147_483_647
  return seed / 2_147_483_647
}

test('after any changes, tidied or not, the catalogue finds what looking at every listing finds', async () => {
  const run = async (seed, degrees) => {
    const random = randomFrom(seed)
    const one = (list) => list[Math.floor(random() * list.length)]
    // A coarse grid across the antimeridian, so that many listings share a point.
    const step = () => (Math.round(random() * 40) / 20 - 1) * degrees
    const somewhere = () => ({ lat: step() / 2, lon: ((step() + 360) % 360) - 180 })
    const catalogue = createCatalogue()
    const plain = new Map()
    for (let round = 0; round < 4; round++) {
      for (let change = 0; change < 350; change++) {
        const id = `${Math.floor(random() * 900)}`
        const listing = {
          id,
          title: `${one(['Red', 'Blue'])} ${id}`,
          kind: one(['place', 'event']),
          day: one(['1', '2']),
          created: one([0, 1]),
        }
        const places = Array.from({ length: one([1, 1, 1, 3]) }, () =>
          place(random() < 0.1 ? null : somewhere(), one(['us', 'be'])),
        )
        catalogue.put(listing, '', places)
        plain.set(id, { listing, places })
        if (random() < 0.1 && plain.delete(id)) catalogue.remove(id)
      }
      await catalogue.tidy()

      const what = one(['', 'red'])
      const wanted = { ...anything, from: '2', what }
      const fitting = [...plain.values()].filter(
        ({ listing: { kind, day, title } }) => (kind === 'place' || day === '2') && title.toLowerCase().includes(what),
      )
      const [centre, count] = [somewhere(), one([1, 20, 300])]
      const radius = metresBetween(centre, somewhere())
      const expected = fitting
        .map(({ listing, places }) => ({
          ...listing,
          metres: Math.min(...places.map(({ point }) => (point ? metresBetween(centre, point) : Infinity))),
        }))
        .filter(({ metres }) => metres <= radius)
        .sort((a, b) => a.metres - b.metres || b.created - a.created || (a.id < b.id ? -1 : 1))
      const around = catalogue.find(wanted).within(centre, radius)
      expect(around.count()).toBe(expected.length)
      expect(idsOf(around.nearest(centre, count))).toEqual(expected.slice(0, count).map(({ id }) => id))

      const belgian = fitting
        .filter(({ places }) => places.some(({ shown }) => shown.country === 'be'))
        .map(({ listing }) => listing)
      belgian.sort((a, b) => a.title.localeCompare(b.title, 'en', { numeric: true }))
      const region = catalogue.find({ ...wanted, region: { country: 'be', province: null } })
      expect(region.count()).toBe(belgian.length)
      expect(idsOf(region.byTitle(count))).toEqual(belgian.slice(0, count).map(({ id }) => id))

      const box = { south: -degrees / 4, north: degrees / 5, west: somewhere().lon, east: somewhere().lon }
      const isAcross = (lon) =>
        box.west > box.east ? lon >= box.west || lon <= box.east : lon >= box.west && lon <= box.east
      const inBox = fitting
        .flatMap(({ places }) => places)
        .filter(({ point }) => point && point.lat >= box.south && point.lat <= box.north && isAcross(point.lon))
      expect(catalogue.find(wanted).inside(box)).toHaveLength(inBox.length)
    }
  }
  const seeds = fc.integer({ min: 1, max: 2 ** 30 })
  await fc.assert(fc.asyncProperty(seeds, fc.constantFrom(0.01, 3, 180), run), { seed: 18, numRuns: 18 })
})

test.each([
  ['cafe', ['Repair café']],
  ['TOOL lib', ['Tool library', 'Hall']],
  ['libraries', ['Tool library', 'Hall']],
  ['librray', ['Tool library', 'Hall']],
  ['bakery', ['L’Atelier', 'Joe’s 12']],
  ['atelier', ['L’Atelier']],
  ["l'atelier", ['L’Atelier']],
  ['joes', ['Joe’s 12']],
  ['寿司', ['東京寿司店']],
  ['joe 1', []],
  ['tool cafe', []],
  ['zoom', []],
  ['%', []],
])('the words %j find %j, titles and categories first', (what, titles) => {
  const catalogue = createCatalogue()
  const rows = [
    ['Tool library'],
    ['Hall', 'A library of tools. [gmap zoom=3]'],
    ['Repair café'],
    ['L’Atelier', '', 'Bakery'],
    ['Joe’s 12', 'Not a bakery'],
    ['東京寿司店'],
  ]
  for (const [title, description = '', category] of rows)
    catalogue.put({ id: title, title, category, kind: 'place' }, description, [])
  expect(idsOf(catalogue.find({ ...anything, what }).byTitle(10))).toEqual(titles)
})

test('a reading is shared, and a writer that has outlasted the leases is seen, also behind a slow reading', async () => {
  let stored = 'old'
  let readings = 0
  const read = leased(async () => {
    const seen = stored
    if (++readings === 1) await setTimeout(300)
    return seen
  })
  const before = [read(), read()]
  await setTimeout(1)
  stored = 'new'
  await outlastLeases()
  expect(await Promise.all([...before, read(), read()])).toEqual(['old', 'old', 'new', 'new'])
  expect(readings).toBe(2)
})

test('a reading that failed is tried again', async () => {
  let fails = true
  const read = leased(async () => (fails ? Promise.reject(new Error('down')) : 'up'))
  await expect(read()).rejects.toThrow('down')
  fails = false
  await outlastLeases()
  expect(await read()).toBe('up')
})
