import '@locative/country-ca'
import '@locative/country-de'
import '@locative/country-gb'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { overrideCountry, registerCountry } from '@locative/core'
import { scratchFolder } from '@locative/test-kit/files'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readPostalFile, streamPostalFile } from '../../src/import/index.ts'
import { postalAreas } from '../../src/index.ts'

const row = (country, code, place, { admin1 = ['', ''], admin2 = '', admin3 = '', at = [50, 8] } = {}) =>
  [country, code, place, ...admin1, admin2, '', admin3, '', ...at, ''].join('\t')

function fileOf(rows) {
  const file = join(scratchFolder(), 'codes.txt')
  writeFileSync(file, rows.join('\n'))
  return file
}
const read = async (rows) => (await readPostalFile(fileOf(rows))).datasets[0]
const areasOf = async (rows) =>
  Object.fromEntries([...postalAreas(await read(rows))].map((area) => [area.postalCode, area]))
const citiesOf = ({ places }) => places.map(({ city }) => city)

describe('a German company’s code', () => {
  const town = (code, name, at) => row('DE', code, name, { admin1: ['Hessen', 'HE'], at })
  const company = (code, name, at, admin1 = ['Hessen', '05']) => row('DE', code, name, { admin1, at })
  const rows = [
    company('34112', 'Erste Werke AG', [51.31, 9.49]),
    company('34114', 'Zweite Werke AG', [48.14, 11.58], ['Bavaria', '02']),
    company('34117', 'Stadtverwaltung', [51.31, 9.49]),
    company('34195', 'Dritte Werke', [51.3, 9.48]),
    company('34210', 'Vierte Werke', [51.13, 9.55]),
    company('34999', 'Fünfte Werke', [51.13, 9.55]),
    town('34117', 'Kassel Mitte', [51.31, 9.49]),
    town('34117', 'Kassel', [51.32, 9.5]),
    town('34134', 'Kassel', [51.29, 9.47]),
    town('34212', 'Melsungen', [51.13, 9.55]),
    town('35037', 'Marburg', [50.81, 8.77]),
  ]

  test.each([
    ['34112', 'Kassel', 'before its town’s codes'],
    ['34195', 'Kassel', 'after its town’s codes'],
    ['34210', 'Melsungen', 'in the same gap as one of the town before'],
    ['34999', 'Melsungen', 'at the end of its region'],
  ])('%s is in %s: %s', async (code, city) => {
    expect(citiesOf((await areasOf(rows))[code])).toEqual([city])
  })

  test('keeps its point near the town, and takes the town’s for a head office far away', async () => {
    const areas = await areasOf(rows)
    expect(areas[34195]).toMatchObject({ lat: 51.3, lon: 9.48 })
    expect(areas[34114]).toMatchObject({ lat: 51.32, lon: 9.5, places: [{ city: 'Kassel', province: 'HE' }] })
  })

  test('adds no place to a code that has streets', async () => {
    expect(citiesOf((await areasOf(rows))[34117]).sort()).toEqual(['Kassel', 'Kassel Mitte'])
  })

  test('is read alike from a copy with headings, and from a stream', async () => {
    const headings = 'country_code zipcode place state state_code province province_code community community_code'
    const copy = [`${headings} latitude longitude accuracy`.replaceAll(' ', '\t'), ...rows]
    expect(citiesOf((await areasOf(copy))[34195])).toEqual(['Kassel'])
    const streamed = new Set()
    for await (const { city } of streamPostalFile(fileOf(rows))) streamed.add(city)
    expect([...streamed].sort()).toEqual(['Kassel', 'Kassel Mitte', 'Marburg', 'Melsungen'])
  })

  test('is not looked for in an edition that numbers the state of every row', async () => {
    const areas = await areasOf([company('34117', 'Kassel'), company('34212', 'Melsungen')])
    expect(Object.values(areas).flatMap(citiesOf)).toEqual(['Kassel', 'Melsungen'])
  })
})

test.each([
  ['M5V', 'Downtown Toronto (CN Tower / Railway Lands)', 'Toronto', 'Toronto'],
  ['M2N', 'Willowdale South', 'Willowdale', 'Toronto'],
  ['M1R', 'Scarborough (Wexford / Maryvale)', 'Scarborough', 'Scarborough'],
  ['H5B', 'Place Desjardins', 'Place', 'Montréal'],
  ['H7V', 'Chomedey East', 'Chomedey', 'Laval'],
  ['H3Z', 'Westmount East', '', 'Westmount'],
  ['J2G', 'Granby Central', 'Montérégie', 'Granby'],
  ['N3P', 'Brantford Northeast', 'Brant', 'Brantford'],
  ['P6A', 'Sault Ste. Marie East', 'Sault Ste.', 'Sault Ste. Marie'],
  ['V7G', 'North Vancouver Outer East', 'Vancouver', 'North Vancouver'],
  ['R2E', 'East St. Paul', '', 'East St. Paul'],
  ['B3M', 'Halifax Bedford Basin', 'Halifax', 'Halifax'],
  ['B0J', 'Mainland east shore (Lunenburg)', '', 'Lunenburg'],
])('Canada’s %s, described as %s, is in its town', async (code, place, admin2, city) => {
  expect(citiesOf((await areasOf([row('CA', code, place, { admin2 })]))[code])).toEqual([city])
})

test('a London district has London first, and then its own place', async () => {
  const areas = await areasOf([row('GB', 'E13', 'Plaistow'), row('GB', 'EX1', 'Exeter')])
  expect([citiesOf(areas.E13), citiesOf(areas.EX1)]).toEqual([['London', 'Plaistow'], ['Exeter']])
})

test('whole British codes credit Royal Mail, and their first parts do not', async () => {
  expect((await read([row('GB', 'EX1 1AA', 'Exeter')])).credit).toMatch(/GeoNames.*Royal Mail copyright/)
  expect((await read([row('GB', 'EC1A', 'London')])).credit).not.toContain('Royal Mail')
})

test.each([
  ['CL', '8320000', 'partial'],
  ['CN', '100000', 'partial'],
  ['AR', '3636', 'partial'],
  ['LT', '01001', 'partial'],
  ['SE', '114 55', 'full'],
  ['CA', 'K1A', 'full'],
])('GeoNames’ file for %s, with %s, is %s', async (country, code, coverage) => {
  expect(await read([row(country, code, 'Town')])).toMatchObject({ coverage })
})

test('a country’s own word on its coverage counts first', async () => {
  registerCountry({ code: 'uy', name: 'Uruguay' })
  onTestFinished(overrideCountry('uy', { geonames: { coverage: 'full' } }))
  expect(await read([row('UY', '11000', 'Montevideo')])).toMatchObject({ coverage: 'full' })
})
