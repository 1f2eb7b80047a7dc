import { expect, test } from 'vitest'
import { distanceSql, nearestRows } from '../src/distance/index.ts'

const here = { lat: 50.85, lon: 4.35 }
const columns = { lat: 'lat', lon: 'lon' }
const failure = (code) => expect.objectContaining({ code })

test.each(['lat', 'shop.lat', 'public."Shop"."Geo lat"', '`shop`.`lat`', 'größe_2'])('%s is a column', (lat) => {
  expect(distanceSql.distanceFrom(here, { ...columns, lat })).toContain(`radians(${lat})`)
})

test.each(['', 'lat; drop table shop', '"lat" or "1"', 'lat--', '?', '$1', 'a\0b', undefined])('%j is none', (lat) => {
  expect(() => distanceSql.distanceFrom(here, { ...columns, lat })).toThrow(failure('INVALID_COLUMN'))
})

test('nothing but numbers gets into the text', () => {
  const { withinDistance, insideBounds } = distanceSql
  expect(() => withinDistance({ lat: '1 or 1', lon: 0 }, columns, { distance: 1 })).toThrow(failure('INVALID_POINT'))
  expect(() => withinDistance(here, columns, { distance: '1 or 1' })).toThrow(failure('INVALID_DISTANCE'))
  expect(() => insideBounds({ south: 0, west: Number.NaN, north: 1, east: 1 }, columns)).toThrow(
    failure('INVALID_POINT'),
  )
})

test('nearestRows stops at the first radius that has enough rows, or at the farthest', async () => {
  const search = async (options) => {
    const asked = []
    const rows = await nearestRows(options, ({ distance }) => {
      asked.push(distance)
      return [1, 15, 18, 70].filter((away) => away <= distance)
    })
    return { rows, farthest: asked.at(-1) }
  }
  expect(await search({ limit: 2 })).toEqual({ rows: [1, 15], farthest: 20 })
  expect(await search({ limit: 9, distance: 16 })).toEqual({ rows: [1, 15], farthest: 16 })
  expect(await search({ limit: 9 })).toEqual({ rows: [1, 15, 18, 70], farthest: 20_100 })
  await expect(search({ limit: -1 })).rejects.toMatchObject({ code: 'INVALID_LIMIT' })
})
