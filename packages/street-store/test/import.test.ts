import { gzipSync } from 'node:zlib'
import { createLocator } from '@locative/core'
import { createMemoryStore, createPostalDataset, postalAreas } from '@locative/postal-store'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { createSorter } from '../src/import/sorter.ts'
import { packHouses, unpackHouses } from '../src/sql/pack.ts'
import { belgium, csv, emptyStore, file, locatorWith, seeded } from './registers.ts'

const openAddresses =
  'LON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT,REGION,POSTCODE,ID,HASH\n5.57,50.64,4,Rue Léopold,,Liège,,,4000,,\n'
const properties = { id: '', number: '4', street: 'Rue Léopold', unit: '', city: 'Liège', postcode: '4000' }
const feature = JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Point', coordinates: [5.57, 50.64] } })
const german =
  'Adressen 2026\n\nStraße;Haus-Nr.;PLZ;Ort;Breitengrad;Längengrad\n;;;;;\nRue Léopold;4;4000;Liège;50,64;5,57\n'

test.for([
  ['oa.csv', openAddresses],
  ['oa.csv.gz', gzipSync(openAddresses)],
  ['oa.zip', zipSync({ 'summary/be.csv': Buffer.from('count,area\n1,2\n'), 'be/wal.csv': Buffer.from(openAddresses) })],
  ['oa.geojson', `${feature}\n${feature}\n`],
  ['collection.geojson', `{"type":"FeatureCollection","features":[${feature}]}`],
  ['titled.csv', german],
  ['legacy.csv', Buffer.from(german, 'latin1')],
  ['floats.csv', openAddresses.replace(',4,', ',4.0,').replace('4000', '4000.0').normalize('NFD')],
  ['joined.csv', openAddresses + openAddresses],
])('%s is read', async ([name, content]) => {
  const streets = await emptyStore()
  const { source, skipped } = await streets.import(file(name, content), { country: 'BE' })
  expect([source.houses, skipped]).toEqual([1, []])
  const house = { street: 'Rue Léopold 4', city: 'Liège', postalCode: '4000', lat: 50.64, lon: 5.57 }
  expect(await createLocator({ streets }).reverse(house)).toMatchObject(house)
})

test('skipped rows are counted by reason, with their lines', async () => {
  const rows = [
    'number,street,postcode,lat,lon,status,demolished',
    '1,Dorp,9000,51,3.7,current,',
    '2,Dorp,9000,51,3.7,retired,',
    '3,Dorp,9000,51,3.7,,2019',
    ',Dorp,9000,51,3.7,,',
    '5,,9000,51,3.7,,',
    '6,Dorp,9000,,,,',
    '7,Dorp,9000,3.7,51,,',
    '8,Dorp,9000,190000,104000,,',
    `9,${'x'.repeat(300)},9000,51,3.7,,`,
  ]
  const { addresses, skipped } = await (await emptyStore()).import(file('skips.csv', rows.join('\n')), {
    country: 'be',
  })
  expect(addresses).toBe(1)
  expect(skipped.map(({ reason, count, lines }) => [reason, count, lines])).toEqual([
    ['retired', 2, [3, 4]],
    ['no house number', 1, [5]],
    ['no street', 1, [6]],
    ['no position', 1, [7]],
    ['the position is outside the country', 1, [8]],
    ['the position is not in degrees of latitude and longitude', 1, [9]],
    ['a name is longer than 200 characters', 1, [10]],
  ])
})

test('columns can be named', async () => {
  const path = file('odd.csv', 'a,b,lat,lon\n1,Dorp,51,3.7')
  const { addresses } = await (await emptyStore()).import(path, {
    country: 'be',
    columns: { number: 'A', street: 'b' },
  })
  expect(addresses).toBe(1)
})

test.for([
  ['UNKNOWN_LAYOUT', /no column for: number, street\. Its headings are: a, b, lat, lon/, 'a,b,lat,lon\n1,2,3,4'],
  ['NO_ADDRESSES', /has no addresses/, ''],
  ['NO_ADDRESSES', /outside the country/, csv(['1,Dorp,Gent,9000,3.7,51'])],
  ['UNREADABLE_FILE', /cannot be read/, gzipSync(csv(belgium)).subarray(0, 200)],
  ['UNKNOWN_COLUMN', /"door"/, csv(belgium), { columns: { door: 'x' } }],
  ['UNKNOWN_LAYOUT', /no column for: city/, csv(belgium), { columns: { city: 'x' } }],
  ['INVALID_SOURCE', /no date/, csv(belgium), { date: 'May' }],
  ['INVALID_COUNTRY', /no country/, csv(belgium), { country: undefined }],
])('%s %s leaves the old data', async ([code, message, content, options]) => {
  const { streets } = await locatorWith({ be: belgium })
  const before = await streets.sources()
  const failure = streets.import(file('be.csv', content), { country: 'be', ...options })
  await expect(failure).rejects.toMatchObject({ code, message: expect.stringMatching(message) })
  expect(await streets.sources()).toEqual(before)
})

test('progress goes through both steps, and ends at 1', async () => {
  const seen = []
  const onProgress = (progress) => seen.push(progress)
  await (await emptyStore()).import(file('be.csv', csv(belgium)), { country: 'be', onProgress })
  expect(seen.filter(({ step }) => step === 'reading').at(-1)).toEqual({
    step: 'reading',
    rows: belgium.length,
    done: 1,
  })
  expect(seen.at(-1)).toEqual({ step: 'writing', rows: belgium.length, done: 1 })
})

test('a register gives the postal codes that a store lacks, at the middle of their houses', async () => {
  const rows = [
    '1,Dorp,Lede,9340,51,4',
    '2,Dorp,Lede,9340,51,4',
    '1,Veld,Impe,9340,50.97,4',
    '1,Kouter,Gent,9000,51,3.7',
    '1,Weg,Gent,99,51,3.7',
  ]
  const { streets } = await locatorWith({ be: rows })
  const missingFrom = createMemoryStore([createPostalDataset({ country: 'be' }, [{ postalCode: '9000' }])])
  const dataset = await streets.postalCodes('be', { missingFrom })
  expect(dataset).toMatchObject({ source: 'be.csv', coverage: 'partial' })
  expect([...postalAreas(dataset)]).toMatchObject([
    { postalCode: '9340', lat: expect.closeTo(50.99), places: [{ city: 'Lede' }, { city: 'Impe' }] },
  ])
})

test('the sorter gives each street once, in order, however many runs it needs', () => {
  const random = seeded(3)
  const addresses = Array.from({ length: 6000 }, (_, at) => ({
    street: `é${'😀'.repeat(Math.floor(random() * 4))}${Math.floor(random() * 40)}`,
    number: String(at),
    lat: -at / 1e3,
    lon: 1,
    postalCode: null,
  }))
  const keys = [...new Set(addresses.map(({ street }) => street))].sort()
  const expected = keys.map((key) => [
    key,
    addresses.filter(({ street }) => street === key).map(({ number }) => number),
  ])
  for (const runSize of [7, 2500, 10_000]) {
    const sorter = createSorter(runSize)
    for (const address of addresses) sorter.add(address)
    expect([...sorter.streets()].map(({ key, houses }) => [key, houses.map(({ number }) => number)])).toEqual(expected)
    sorter.close()
  }
})

test('houses anywhere on earth are unpacked as they were packed', () => {
  const random = seeded(5)
  const degrees = (most) => Math.round((random() * 2 - 1) * most * 1e6) / 1e6
  const points = [
    { lat: -90, lon: -180 },
    { lat: 90, lon: 180 },
    ...Array.from({ length: 200 }, () => ({ lat: degrees(90), lon: degrees(180) })),
  ]
  const houses = points.map((point, at) => ({ number: `${at} bis`, ...point, postalCode: at % 2 ? '1000 AB' : '1000' }))
  const unpacked = unpackHouses(packHouses(houses), { postalCode: '1000' })
  expect(houses.map((_, at) => unpacked.at(at))).toEqual(houses)
})

test('the stored format stays as it is', () => {
  const houses = [
    { number: '1', lat: 0.000001, lon: -0.000016, postalCode: null },
    { number: '2a', lat: 0.000017, lon: -0.000016, postalCode: null },
  ]
  expect(packHouses(houses)).toEqual({ numbers: '1\t2a', points: '2OP10', codes: '' })
})
