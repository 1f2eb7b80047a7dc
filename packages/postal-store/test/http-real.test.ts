import '@locative/country-us'
import '@locative/country-ca'
import '@locative/country-be'
import '@locative/country-au'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createLocator } from '@locative/core'
import { postalAreaCode } from '@locative/core/extend'
import usPostal from '@locative/country-us/postal'
import usTowns from '@locative/country-us/towns'
import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { writeStaticPostalFiles } from '../src/build/index.ts'
import { openCountryFiles } from '../src/http/country-files.ts'
import { createHttpStore } from '../src/http/index.ts'
import { remember } from '../src/http/remember.ts'
import { readPostalFile } from '../src/import/index.ts'
import { createMemoryStore, createTownIndex, postalAreas } from '../src/index.ts'
import { fileResponse, staticSite } from './static-site.ts'

const budget = 10_000
let site
const sizes = new Map()

function gzipped(paths) {
  for (const path of paths)
    if (!sizes.has(path)) sizes.set(path, gzipSync(readFileSync(join(site.folder, path))).length)
  return [...new Set(paths)].reduce((sum, path) => sum + sizes.get(path), 0)
}

beforeAll(async () => {
  site = await staticSite([usPostal])
})

/** What a new store fetches for a question. */
async function fetchedFor(ask) {
  const paths = []
  async function fetch(url) {
    paths.push(url.slice(1))
    return fileResponse(site.folder, url)
  }
  await ask(createLocator({ store: createHttpStore('/', { fetch }) }))
  return paths
}

test('any first ZIP code costs at most 10 kB gzipped, with a look-up and suggestions at each digit', async () => {
  const read = remember(async (path) => JSON.parse(readFileSync(join(site.folder, path), 'utf8')))
  const [edition] = (await read('postal-index.json')).countries
  const pathsAt = remember(async (text) => {
    const paths = ['postal-index.json']
    const files = openCountryFiles(edition, (path) => paths.push(path) && read(path))
    await files.find(postalAreaCode('us', text))
    await files.startingWith({ country: 'us', key: text, name: text, limit: 8 })
    return paths
  })
  let [most, mostPasted] = [0, 0]
  for (const code of usPostal.columns.postalCode) {
    const typed = await Promise.all([1, 2, 3, 4, 5].map((length) => pathsAt(code.slice(0, length))))
    most = Math.max(most, gzipped(typed.flat()))
    mostPasted = Math.max(mostPasted, gzipped(typed[4]))
  }
  expect(usPostal.size).toBeGreaterThan(40_000)
  expect(most).toBeLessThanOrEqual(budget)
  expect(mostPasted).toBeLessThanOrEqual(budget / 2)
})

test('the nearest codes take a small part of the files, even from far away', async () => {
  for (const origin of [
    { lat: 40.7, lon: -74 },
    { lat: -30, lon: -100 },
  ])
    expect(gzipped(await fetchedFor((locator) => locator.nearest(origin)))).toBeLessThan(50_000)
})

describeInBrowser('in Chromium', () => {
  test('<locative-address> fills the town from at most 10 kB, and again after a failure', async () => {
    const script = `import '@locative/country-us'
      import '@locative/forms/element'
      import '@locative/forms/style.css'
      import { createLocator } from '@locative/core'
      import { createHttpStore } from '@locative/postal-store/http'
      document.querySelector('locative-address').locator = createLocator({ store: createHttpStore('postal') })
      addEventListener('locative-error', ({ detail }) => { document.title = detail.code })`
    const paths = []
    let isUp = true
    const origin = await serveBundle(script, import.meta.dirname, (request) => {
      const [, path] = new URL(request.url).pathname.split('/shop/postal/')
      if (!path || !isUp)
        return pageResponse('<form><locative-address country="us" validate></locative-address></form>')
      paths.push(path)
      return fileResponse(site.folder, path)
    })
    const { page, problems } = await openPage()
    await page.goto(`${origin}/shop/`)
    const city = () => page.getByLabel('City').inputValue()
    await page.getByLabel('ZIP code').pressSequentially('57763', { delay: 250 })
    await expect.poll(city).toBe('Oelrichs')
    await page.getByLabel('ZIP code').blur()
    expect(gzipped(paths)).toBeLessThanOrEqual(budget)

    isUp = false
    await page.getByLabel('ZIP code').fill('10001')
    await expect.poll(() => page.title()).toBe('POSTAL_FILE_UNAVAILABLE')
    isUp = true
    await page.getByLabel('ZIP code').fill('10002')
    await expect.poll(city).toBe('New York')
    expect(problems).toEqual([])
  })
})

describeWithReferenceData('with four countries in one folder', () => {
  let datasets
  beforeAll(async () => {
    const others = await readPostalFile(['BE', 'CA', 'AU'].map((name) => referenceData(`geonames/${name}.txt`)))
    datasets = [usPostal, ...others.datasets]
    writeStaticPostalFiles(site.folder, others.datasets)
  })

  test('the locator answers as it does from memory', async () => {
    const towns = createTownIndex([usTowns])
    const [memory, http] = [createMemoryStore(datasets), createHttpStore(site.url)].map((store) =>
      createLocator({ store, towns }),
    )
    async function compare(method, ...parameters) {
      const answer = await http[method](...parameters)
      expect(answer, `${method} ${JSON.stringify(parameters)}`).toEqual(await memory[method](...parameters))
      return answer
    }
    const areas = datasets.flatMap((dataset) => {
      const all = [...postalAreas(dataset)]
      return fc.sample(fc.nat(all.length - 1), 6).map((row) => all[row])
    })
    for (const [at, { country, postalCode, places }] of areas.entries()) {
      const location = { country, postalCode, ...places[0] }
      expect(await compare('lookup', location)).toMatchObject({ postalCode })
      await compare('nearby', location, { distance: 40, unit: 'mile' })
      await compare('nearest', location, { countries: ['ca', 'au'] })
      for (const text of [postalCode.slice(0, 2), location.city.slice(0, 3)])
        await compare('suggest', { country, text, limit: 30 })
      for (const text of [postalCode, location.city, location.city.replace(/.(.)$/, '$1')])
        await compare('search', text)
      await compare('verify', location)
      await compare('verify', { ...location, city: areas.at(at - 1).places[0].city })
    }

    // From the Aleutians' far end, and from east of Australia, the nearest codes lie across the 180th meridian.
    const aleutians = await compare('nearby', { lat: 52, lon: 179 }, { distance: 900 })
    const [australian] = await compare('nearest', { lat: -30, lon: -179.5 })
    expect([aleutians.some(({ lon }) => lon < 0), australian.country, australian.lon > 0]).toEqual([true, 'au', true])
  })
})
