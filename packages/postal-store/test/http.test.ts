import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocator } from '@locative/core'
import { scratchFolder } from '@locative/test-kit/files'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { writeStaticPostalFiles } from '../src/build/index.ts'
import { createHttpStore } from '../src/http/index.ts'
import { createMemoryStore, createPostalDataset } from '../src/index.ts'
import { point, storeContract } from './contract.ts'
import { staticSite } from './static-site.ts'

storeContract(async (datasets) => createHttpStore((await staticSite(datasets)).url))

const description = { country: 'be', credit: 'From a test.', licence: 'CC0', source: 'Test' }
const belgium = (city) =>
  createPostalDataset(
    description,
    Array.from({ length: 400 }, (_, at) => ({ postalCode: 1000 + at, city, lat: 50 + at / 400, lon: 4 })),
  )
const cityOf = async (store, code) => (await store.find('be', code))?.places[0].city
const foldersIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('be-'))

test('answers as the memory store does, with many files, two countries, the poles and the 180th meridian', async () => {
  const word = (minLength) => fc.string({ unit: fc.constantFrom('a', 'b', '1', '𝒳'), minLength, maxLength: 4 })
  const code = (minLength) => fc.string({ unit: fc.constantFrom(...'0123A'), minLength, maxLength: 6 })
  const place = fc
    .tuple(code(1), word(0), fc.option(point))
    .map(([postalCode, city, at]) => ({ postalCode, city, ...at }))
  const pile = Array.from({ length: 400 }, (_, at) => ({ postalCode: `9${at}`, city: 'b', lat: 1, lon: 180 }))
  const datasets = ['xa', 'xb'].map((country, seed) =>
    createPostalDataset({ country }, [...fc.sample(place, { numRuns: 2500, seed }), ...pile]),
  )
  const memory = createMemoryStore(datasets)
  const store = createHttpStore((await staticSite(datasets)).url)
  const limit = fc.constantFrom(1, 4, 90, 700, Number.POSITIVE_INFINITY)
  const country = fc.constantFrom('xa', 'xb', 'xc')
  const prefix = fc.record({ country, key: code(0), name: word(0), limit })
  const radius = fc.record({
    distance: fc.constantFrom(0, 30, 900, 20_100),
    unit: fc.constantFrom('km', 'mile'),
    limit,
    countries: fc.constantFrom(undefined, ['xb'], ['xc']),
  })
  const centre = fc.oneof(point, fc.constant({ lat: 1, lon: -180 }))
  await fc.assert(
    fc.asyncProperty(prefix, centre, radius, async (typed, from, query) => {
      expect(await store.find(typed.country, typed.key)).toEqual(memory.find(typed.country, typed.key))
      expect(await store.startingWith(typed)).toEqual(memory.startingWith(typed))
      expect(JSON.stringify(await store.within(from, query))).toBe(JSON.stringify(memory.within(from, query)))
    }),
  )
  expect(await store.datasets()).toEqual(memory.datasets())
})

test('fetches nothing until it is asked, and each file once', async () => {
  const site = await staticSite([belgium('Old')])
  const store = createHttpStore(new URL(`${site.url}/?key=1`))
  const queries = []
  site.intercept = (_, request) => void queries.push(new URL(request.url).search)
  expect(site.requests).toEqual([])
  await Promise.all(['1000', '1001', '1002'].map((code) => store.find('be', code)))
  expect(await store.startingWith({ country: 'be', key: '100', name: '100', limit: 50 })).toHaveLength(10)
  expect(await store.find('nl', '1000')).toBeNull()
  expect(site.requests.map((path) => path.replace(/^be-\w+/, ''))).toEqual([
    'postal-index.json',
    '/codes.json',
    '/codes/0.json',
  ])
  expect(queries).toEqual(['?key=1', '?key=1', '?key=1'])
})

describe('a file that cannot be fetched', () => {
  const faults = [
    ['status 404', () => new Response('<h1>Not found</h1>', { status: 404 })],
    ['status 503', () => new Response('', { status: 503 })],
    ['an HTML page', () => new Response('\n<!doctype html><title>Shop</title>')],
    ['cut short', () => new Response('{"postalCode":["10')],
    ['not a file that', () => Response.json({ error: 'No such key' })],
  ]
  test.each(faults)('is an error that says "%s", and the next call tries again', async (reason, respond) => {
    const site = await staticSite([belgium('Old')])
    const locator = createLocator({ store: createHttpStore(site.url) })
    const ask = () => locator.nearest({ country: 'be', postalCode: '1000' }, { limit: 1 })
    for (const name of ['postal-index.json', 'codes.json', 'codes/0.json', 'cells.json', 'cells/0.json']) {
      site.intercept = (path) => (path.endsWith(name) ? respond() : undefined)
      await expect(ask()).rejects.toMatchObject({
        code: 'POSTAL_FILE_UNAVAILABLE',
        message: expect.stringMatching(new RegExp(`${site.url}/.*${name} cannot be fetched: .*${reason}`)),
      })
    }
    site.intercept = undefined
    expect(await ask()).toMatchObject([{ postalCode: '1000' }])
  })

  test('names a silent server and a failed connection, and keeps a key out of the message', async () => {
    const site = await staticSite([])
    site.intercept = () => new Promise(() => {})
    await expect(createHttpStore(site.url, { timeout: 20 }).datasets()).rejects.toThrow('no answer came within 20 ms')
    const fetch = () => Promise.reject(new TypeError('fetch failed', { cause: new Error('connect ECONNREFUSED') }))
    await expect(createHttpStore(`${site.url}?key=secret`, { fetch }).datasets()).rejects.toThrow(
      'postal-index.json cannot be fetched: connect ECONNREFUSED.',
    )
  })

  test('is asked for past the browser’s cache the next time', async () => {
    const site = await staticSite([belgium('Old')])
    const modes = []
    const store = createHttpStore(site.url, {
      fetch(url, init) {
        if (url.endsWith('codes.json') && modes.push(init.cache) === 1) return Promise.resolve(new Response('<html>'))
        return fetch(url, init)
      },
    })
    await expect(store.find('be', '1000')).rejects.toThrow('HTML')
    await store.find('be', '1000')
    expect(modes).toEqual([undefined, 'no-cache'])
  })
})

describe('a new export over an old one', () => {
  test('leaves an open store on its edition, and moves it whole once that is gone', async () => {
    const site = await staticSite([belgium('First')])
    const store = createHttpStore(site.url)
    expect(await cityOf(store, '1000')).toBe('First')

    writeStaticPostalFiles(site.folder, [belgium('Second')])
    expect([await cityOf(store, '1100'), store.revision()]).toEqual(['First', 0])
    expect(await cityOf(createHttpStore(site.url), '1100')).toBe('Second')

    writeStaticPostalFiles(site.folder, [belgium('Third')])
    const all = await store.startingWith({ country: 'be', key: '1', name: '', limit: 400 })
    expect([all.length, new Set(all.map(({ places }) => places[0].city))]).toEqual([400, new Set(['Third'])])
    expect([await cityOf(store, '1000'), store.revision()]).toEqual(['Third', 1])
    expect(foldersIn(site.folder)).toHaveLength(2)
  })

  test('changes nothing for the same data, and keeps other countries and other files', async () => {
    const site = await staticSite([belgium('First')])
    const read = (name) => readFileSync(join(site.folder, name), 'utf8')
    writeStaticPostalFiles(site.folder, [belgium('Second')])
    const index = read('postal-index.json')
    writeStaticPostalFiles(site.folder, [belgium('Second')])
    expect(read('postal-index.json')).toBe(index)

    writeFileSync(join(site.folder, 'index.html'), 'Mine')
    writeStaticPostalFiles(site.folder, [createPostalDataset({ country: 'aq' }, [])])
    const store = createHttpStore(site.url)
    expect((await store.datasets()).map(({ country, size }) => country + size)).toEqual(['aq0', 'be400'])
    expect([await store.find('aq', '1'), await cityOf(store, '1399'), read('index.html')]).toEqual([
      null,
      'Second',
      'Mine',
    ])
  })

  test.each([
    ['Not JSON', /not the index of an export/],
    ['{"format":"locative-postal","version":1,"countries":[{"folder":".."}]}', /not the index of an export/],
    ['{"format":"locative-postal","version":2}', /version 2.*Upgrade/],
  ])('refuses a folder whose index is %s', (text, message) => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'postal-index.json'), text)
    expect(() => writeStaticPostalFiles(folder, [belgium('New')])).toThrow(message)
    expect(readdirSync(folder)).toEqual(['postal-index.json'])
  })
})

test('every file carries the credit and the licence', async () => {
  const { folder } = await staticSite([belgium('Old')])
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'))
  expect(files.length).toBeGreaterThan(10)
  for (const name of files)
    expect(readFileSync(join(folder, name), 'utf8')).toMatch(/CC0.*From a test|From a test.*CC0/s)
  expect(existsSync(join(folder, 'postal-credits.txt'))).toBe(true)
})

test('reads version 1 of the format as the manual describes it, and refuses a later one', async () => {
  const info = { country: 'be', source: '', licence: '', date: '', coverage: 'partial', credit: '', size: 1 }
  const otherPlaces = { 0: [{ city: 'Glain', province: 'WLG' }] }
  const rows = { postalCode: ['4000'], city: ['Liège'], province: ['WLG'], lat: [50.6], lon: [5.6], otherPlaces }
  const files = {
    'postal-index.json': { format: 'locative-postal', version: 1, countries: [{ ...info, folder: 'be-0123456789ab' }] },
    'codes.json': { starts: ['4'], nameDigits: '' },
    'codes/0.json': rows,
    'names.json': { starts: ['g', 'l'] },
    'names/0.json': { name: ['glain'], ...rows },
    'cells.json': { cells: [[50.6, 5.6, 0, 1]] },
    'cells/0.json': { ...rows, otherPlaces: {} },
  }
  const fetch = async (url) => Response.json(files[url.replace(/^\/data\/(be-0123456789ab\/)?/, '')])
  const locator = createLocator({ store: createHttpStore('/data', { fetch }) })
  expect(await locator.lookup({ country: 'be', postalCode: '4000' })).toMatchObject({ places: ['Liège', 'Glain'] })
  expect(await locator.suggest({ country: 'be', text: 'gla' })).toMatchObject([{ city: 'Glain' }])
  expect(await locator.nearest({ lat: 50, lon: 5 })).toMatchObject([{ id: 'be4000', lat: 50.6 }])

  files['postal-index.json'].version = 2
  await expect(createHttpStore('/data', { fetch }).datasets()).rejects.toMatchObject({ code: 'UNKNOWN_FORMAT_VERSION' })
  expect(() => createHttpStore(undefined)).toThrow(/URL of the exported folder/)
})
