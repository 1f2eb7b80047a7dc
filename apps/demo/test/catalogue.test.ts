import { setTimeout } from 'node:timers/promises'
import { metresBetween } from '@locative/core/extend'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createCatalogue, nearest } from '../dist/listings/catalogue.js'
import { leased, outlastLeases } from '../dist/site/lease.js'

const degrees = (most) => fc.integer({ min: -most * 10, max: most * 10 }).map((tenths) => tenths / 10)
const point = fc.record({ lat: degrees(90), lon: degrees(180) })
const change = fc.record({ id: fc.nat(15).map(String), places: fc.option(fc.array(point, { maxLength: 3 })) })

test('after any changes, the catalogue finds what measuring every listing finds', () => {
  const searches = [fc.array(change, { maxLength: 40 }), point, fc.nat(15_000_000), fc.integer({ min: 1, max: 20 })]
  const property = fc.property(...searches, (changes, centre, radius, count) => {
    const catalogue = createCatalogue()
    const plain = new Map()
    for (const { id, places } of changes) {
      if (places) catalogue.put({ id, created: 0 }, places)
      else catalogue.remove(id)
      plain.set(id, places ?? [])
    }
    const expected = [...plain]
      .map(([id, places]) => [id, Math.min(...places.map((place) => metresBetween(centre, place)))])
      .filter(([, metres]) => metres <= radius)
      .sort((a, b) => a[1] - b[1] || (a[0] < b[0] ? -1 : 1))
    const hits = catalogue.around(centre, radius, () => true)
    expect(hits).toHaveLength(expected.length)
    expect(nearest(hits, count).map(({ spot, metres }) => [spot.listing.id, metres])).toEqual(expected.slice(0, count))
  })
  fc.assert(property, { seed: 18, numRuns: 300 })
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
