import '@locative/country-be'
import '@locative/country-us'
import { text } from 'node:stream/consumers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { postalGeoJson, readPoint, readPostalFile, writePostalBackup } from '../../src/import/index.ts'
import { createPostalDataset, postalAreas } from '../../src/index.ts'
import { path, read, summary } from './files.ts'

const square = [
  [4, 50],
  [5, 50],
  [5, 51],
  [4.9, 51],
  [4.8, 51],
  [4, 51],
  [4, 50],
]
const feature = (geometry) => JSON.stringify({ type: 'Feature', properties: { postcode: '1300' }, geometry })
const collection = (...features) => `{"type":"FeatureCollection","features":[${features}]}`

test.each([
  ['one column', 'zip;where\n1300;50.5, 4.5'],
  ['one column with decimal commas', 'zip;gps\n1300;50,5 4,5'],
  ['one column, longitude first', 'zip;coordinates\n1300;4.5,50.5'],
  ['minutes and seconds', "zip;lat;lon\n1300;50°30′00″N;E 4°30'"],
  ['swapped headings', 'zip,lat,lon\n1300,4.5,50.5'],
  ['headings that we do not know', 'zip,city,a,b\n1300,,4.5,50.5'],
  ['degrees beside a grid', 'zip,x,y,Centre latitude,Centre longitude\n1300,167000,156000,50.5,4.5'],
  ['a WKT point', 'zip,WKT\n1300,SRID=4326;POINT Z (4.5 50.5 0)'],
  ['a WKT polygon', `zip;geom\n1300;MULTIPOLYGON (((${square.map((corner) => corner.join(' '))})))`],
  ['a GeoJSON point', collection(feature({ type: 'Point', coordinates: [4.5, 50.5] }))],
  ['a GeoJSON polygon', collection(feature({ type: 'Polygon', coordinates: [square] }))],
  ['GeoJSON in a cell', `zip;shape\n1300;${JSON.stringify({ type: 'Polygon', coordinates: [square.toReversed()] })}`],
  ['features line by line', `${feature({ type: 'Point', coordinates: [4.5, 50.5] })}\n${feature(null)}`],
  [
    'fields that first appear late',
    JSON.stringify([...Array(6000).fill({ zip: 1300 }), { zip: 1300, lat: 50.5, lon: 4.5 }]),
  ],
])('reads coordinates from %s', async (_, content) => {
  expect(summary(await read(content, { country: 'be' }))).toEqual(['1300 | WBR | 50.5 4.5'])
})

test('a polygon’s centre allows for holes and for the antimeridian', () => {
  expect(readPoint('POLYGON((0 0,4 0,4 2,0 2,0 0),(2 0,4 0,4 2,2 2,2 0))')).toEqual({ lat: 1, lon: 1 })
  expect(readPoint('POLYGON((179 0,-177 0,-177 2,179 2,179 0))')).toEqual({ lat: 1, lon: -179 })
})

test.each([
  ['a national grid', 'zip,X,Y\n1300,167000.5,156000.5', /X \(167000.5\) and Y.*national grid/],
  ['a grid in GeoJSON', collection(feature({ type: 'Point', coordinates: [167000, 156000] })), /national grid/],
  ['a grid with no header', '1300,167000,156000', /national grid/],
  ['a form that it cannot read', 'zip,geom\n1300,0101000020E61000', /geom \(0101.*could not be read/],
  ['points abroad', 'zip,lat,lon\n1300,40.5,-3.5', /outside Belgium.*1300 at 40.5, -3.5/],
])('has a message for %s', async (_, content, message) => {
  const { datasets, report } = await read(content, { country: 'be' })
  expect(datasets[0].size).toBe(1)
  expect(report.notes).toContainEqual(expect.stringMatching(message))
})

test('a backup is restored whole, also what the country’s rules would change', async () => {
  const place = fc.record({
    postalCode: fc.constantFrom('1000', '4000', '99', 'OLD'),
    city: fc.constantFrom('', 'Glain', 'Liège', '=A "b", c', '1000 Oaks', 'NULL'),
    province: fc.constantFrom(null, 'VAN', 'Elsewhere'),
    lat: fc.option(fc.double({ min: -90, max: 90, noNaN: true })),
    lon: fc.double({ min: -180, max: 180, noNaN: true }),
  })
  const info = { country: 'xx', source: 'A, "B"', licence: 'L', date: '2020-01-02', coverage: 'partial', credit: 'C' }
  await fc.assert(
    fc.asyncProperty(fc.array(place, { minLength: 1 }), async (places) => {
      const dataset = { ...createPostalDataset(info, places), country: 'be' }
      await writePostalBackup(path, dataset)
      expect((await readPostalFile(path)).datasets).toEqual([dataset])
    }),
    { numRuns: 60 },
  )
})

test('GeoJSON without the descriptions still gives every place', async () => {
  const places = ['Bristol', 'Across'].map((city, at) => ({ postalCode: '24201', city, province: ['VA', 'TN'][at] }))
  const dataset = createPostalDataset({ country: 'us' }, places)
  const { features } = JSON.parse(await text(postalGeoJson([dataset], postalAreas(dataset))))
  expect(summary(await read(JSON.stringify({ features })))).toEqual(['24201 | Bristol VA, Across TN'])
})
