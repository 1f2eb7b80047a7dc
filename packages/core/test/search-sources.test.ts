import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import '@locative/country-be'
import '@locative/country-gb'
import { createLocator, onMissingCountry, overrideCountry, registerCountry } from '@locative/core'
import { createMemoryStore, createPostalDataset, createTownDataset, createTownIndex } from '@locative/postal-store'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'
import { scratchFolder } from '@locative/test-kit/files'
import { describe, expect, onTestFinished, test } from 'vitest'

onMissingCountry(null)

const townsOf = (country, ...rows) => createTownIndex([createTownDataset({ country }, rows)])
const gent = { name: 'Gent', province: 'VOV', lat: 51.05, lon: 3.72, population: 265_000 }
const codes = (coverage) =>
  createPostalDataset({ country: 'be', coverage }, [{ postalCode: '9000', city: 'Gent', lat: 51.05, lon: 3.72 }])
const labels = async (locator, text, options) => (await locator.search(text, options)).map(({ label }) => label)

test('one locator’s countries take nothing from another’s', async () => {
  const japan = createLocator({ towns: townsOf('jp', { name: 'Nara', lat: 34.69, lon: 135.8 }) })
  const sweden = createLocator({ towns: townsOf('se', { name: 'Lund', lat: 55.7, lon: 13.19 }) })
  expect(await labels(japan, 'Nara Japan')).toEqual(['Nara, Japan'])
  for (const text of ['Lund Sweden', 'Lund SE', 'Lund, Sverige']) {
    expect(await labels(sweden, text)).toEqual(['Lund, Sweden'])
  }
})

test('names follow a country that is registered anew or overridden', async () => {
  const locator = createLocator({ towns: townsOf('xq', { name: 'Harbour', province: 'N1', lat: 1, lon: 1 }) })
  const finds = async (text) => (await locator.search(text))[0]?.match === 'exact'
  registerCountry({ code: 'xq', name: 'Atlantis' })
  expect([await finds('Harbour Atlantis'), await finds('Harbour Lemuria')]).toEqual([true, false])
  registerCountry({ code: 'xq', name: 'Lemuria' })
  expect([await finds('Harbour Lemuria'), await finds('Harbour Uplands')]).toEqual([true, false])
  const undo = overrideCountry('xq', { provinces: [{ code: 'N1', name: 'Uplands' }] })
  expect(await finds('Harbour Uplands')).toBe(true)
  undo()
  expect(await finds('Harbour Uplands')).toBe(false)
})

test('`countries` may be one country, and nothing else but a list', async () => {
  const locator = createLocator({ towns: townsOf('be', gent) })
  expect(await labels(locator, 'Gent', { countries: 'BE' })).toEqual(['Gent, Belgium'])
  expect(await labels(locator, 'Gent', { countries: 'us' })).toEqual([])
  await expect(locator.search('Gent', { countries: 1 })).rejects.toMatchObject({ code: 'INVALID_COUNTRY' })
})

describe('missingPostalData', () => {
  const withCodes = (coverage) => createLocator({ store: createMemoryStore([codes(coverage)]) })

  test.each(['SW1A 1AA', 'sw1a1aa', 'SW1A 1AA, UK'])('%s is a good code of a country without data', async (text) => {
    const missing = [{ country: 'gb', postalCode: 'SW1A 1AA', coverage: 'none' }]
    expect(await withCodes('full').search(text)).toEqual([])
    expect(await withCodes('full').missingPostalData(text)).toEqual(missing)
    expect(await withCodes('full').missingPostalData(text, { countries: ['be'] })).toEqual([])
  })

  test('a code that partial data lacks may be real, and one that full data lacks is not', async () => {
    const missing = [{ country: 'be', postalCode: '2000', coverage: 'partial' }]
    expect(await withCodes('partial').missingPostalData('B-2000')).toEqual(missing)
    expect(await withCodes('full').missingPostalData('2000')).toEqual([])
  })

  test.each(['9000', 'SW1A 1A', 'SW1A 1AA, Belgium', 'London', ''])('%j lacks no data', async (text) => {
    expect(await withCodes('partial').missingPostalData(text)).toEqual([])
  })

  test('the preferred country speaks for all that have such codes', async () => {
    onTestFinished(overrideCountry('gb', { postalCode: { pattern: /^\d{4}$/ } }))
    expect(await withCodes('full').missingPostalData('2000')).toMatchObject([{ country: 'gb' }])
    expect(await withCodes('full').missingPostalData('2000', { country: 'be' })).toEqual([])
  })
})

test('canSearch tells whether there is data', async () => {
  const empty = createMemoryStore([createPostalDataset({ country: 'gb' }, [])])
  expect(await createLocator().canSearch()).toBe(false)
  expect(await createLocator({ store: empty, towns: createTownIndex() }).canSearch()).toBe(false)
  for (const sources of [{ towns: townsOf('be', gent) }, { store: createMemoryStore([codes('full')]) }]) {
    const { canSearch } = createLocator(sources)
    expect([await canSearch(), await canSearch({ countries: ['BE'] })]).toEqual([true, true])
    expect([await canSearch({ countries: ['gb'] }), await canSearch({ kinds: ['street'] })]).toEqual([false, false])
  }
})

test('streets and houses are ranked with the places, for a caller who asks', async () => {
  const file = join(scratchFolder(), 'doors.csv')
  const rows = [
    '5,Kerkstraat,Gent,9000,51.04,3.71',
    '7,Kerkstraat,Gent,9000,51.041,3.71',
    '1,Gentweg,Gent,9000,51.06,3.7',
  ]
  writeFileSync(file, ['number,street,city,postcode,lat,lon', ...rows].join('\n'))
  const db = await openDatabase(':memory:')
  onTestFinished(() => db.destroy())
  const streets = createStreetStore(db)
  await streets.migrate()
  await streets.import(file, { country: 'be' })
  const locator = createLocator({
    towns: townsOf('be', { ...gent, province: undefined, timeZone: 'Europe/Brussels' }),
    streets,
  })
  const kinds = ['town', 'street', 'address']
  const found = async (text, options) => (await locator.search(text, { kinds, ...options })).map(({ kind }) => kind)

  expect(await locator.search('Kerkstraat 5, Gent', { kinds })).toMatchObject([
    { kind: 'address', street: 'Kerkstraat 5', label: 'Kerkstraat 5, 9000 Gent, Belgium', timeZone: 'Europe/Brussels' },
    { kind: 'town' },
  ])
  expect(await found('Kerkstraat 5, 9000 Gent, Belgium', { limit: 1 })).toEqual(['address'])
  expect(await found('Kerkstraat, Gent')).toEqual(['street', 'town'])
  expect((await found('Gent')).slice(0, 2)).toEqual(['town', 'street'])
  expect(await found('Kerkstraat 5, Gent', { kinds: undefined })).toEqual(['town'])
  expect(await found('Kerkstraat 5, Gent, France')).toEqual([])
  expect(await createLocator({ streets }).canSearch({ kinds })).toBe(true)
  expect(await createLocator({ streets }).canSearch()).toBe(false)
})

test('the time zone of a code abroad is not looked for among all the towns of a continent', async () => {
  const index = townsOf('be', { ...gent, province: undefined, timeZone: 'Europe/Brussels' })
  const radii = []
  const towns = { ...index, within: (centre, km) => radii.push(km) && index.within(centre, km) }
  const rows = [
    { postalCode: '4090', city: 'Garrison', lat: 52.5, lon: 13.4 },
    { postalCode: '6700', city: 'Arlon', lat: 49.68, lon: 5.81 },
  ]
  const locator = createLocator({ towns, store: createMemoryStore([createPostalDataset({ country: 'be' }, rows)]) })
  expect([(await locator.search('4090'))[0].timeZone, Math.max(...radii)]).toEqual([null, 40])
  expect((await locator.search('6700'))[0].timeZone).toBe('Europe/Brussels')
})
