import { describeInBrowser } from '@locative/test-kit/browser'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  buildMap,
  mapViewportHandler,
  registerBehaviour,
  registerLayerType,
  registerStylePlugin,
} from '../dist/index.js'
import { mapSite, poll } from './page.ts'

const handlerFor = (rows) => mapViewportHandler({ filters: {}, run: () => rows })
const ask = async (rows, query) => (await handlerFor(rows)(new Request(`http://localhost/?${query}`))).json()

test('every point in view is drawn, alone or in one cluster', async () => {
  const degrees = (limit) => fc.integer({ min: -limit * 100, max: limit * 100 }).map((value) => value / 100)
  const points = fc.array(fc.record({ lat: degrees(80), lon: degrees(179) }), { maxLength: 300, size: 'max' })
  await fc.assert(
    fc.asyncProperty(points, fc.nat(20), async (rows, zoom) => {
      const spots = await ask([...rows, { lat: null }], `bbox=-180,-90,180,90&zoom=${zoom}`)
      expect(spots.reduce((sum, { count = 1 }) => sum + count, 0)).toBe(rows.length)
    }),
  )
})

test.each([
  ['bbox=-180,-90,180,90&zoom=28', 10_000],
  ['bbox=100,0,-100,90&zoom=20', 2250],
])(
  'an answer stays small for %s, counts every point in view, and holds only the chosen attributes',
  async (view, inView) => {
    const rows = Array.from({ length: 10_000 }, (_, id) => ({
      lat: (id % 100) - 49.5,
      lon: Math.floor(id / 100) * 3.6 - 179.5,
      id,
      secret: 1,
    }))
    rows.push({ lat: 80, lon: 150, id: 'alone', secret: 1 })
    const handler = mapViewportHandler({ filters: {}, run: () => rows, attributes: ({ id }) => ({ key: id }) })
    const spots = await (await handler(new Request(`http://localhost/?${view}`))).json()
    expect(spots.length).toBeLessThanOrEqual(4096)
    expect(spots.reduce((sum, { count = 1 }) => sum + count, 0)).toBe(inView + 1)
    expect(spots).toContainEqual({ lat: 80, lon: 150, attributes: { key: 'alone' } })
  },
)

test('a view may cross the antimeridian', async () => {
  const rows = [179, -179, 0].map((lon) => ({ lat: 0, lon }))
  expect((await ask(rows, 'bbox=170,-5,-170,5&zoom=8')).map(({ lon }) => lon)).toEqual([179, -179])
})

test.each(['', 'bbox=1,2,3&zoom=3', 'bbox=0,5,1,4&zoom=3', 'bbox=0,,1,1&zoom=3', 'bbox=0,0,1,1&zoom=99'])(
  'refuses the view "%s"',
  async (query) => expect((await ask([], query)).error.code).toBe('INVALID_VIEWPORT'),
)

test('a plug-in’s server side reads the map that it is rendered in', () => {
  const plugin = { name: 'reader', title: '', description: '' }
  const render = (_, { map, locale }) => ({
    seen: [map.name, map.projection, map.zoom, map.width, map.layers[0].name, locale].join(' '),
  })
  registerLayerType({ ...plugin, kind: 'vector', render })
  registerBehaviour({ ...plugin, render })
  registerStylePlugin({ ...plugin, properties: ['label'], render })
  const layer = { name: 'own', type: 'reader', style: { label: { plugin: 'reader' } } }
  const { layers, behaviours } = buildMap({ zoom: 5, layers: [layer], behaviours: { reader: {} } }, { locale: 'nl' })
  const seen = [layers[0].options.seen, layers[0].style.label.options.seen, behaviours.reader.seen]
  expect(seen).toEqual(Array(3).fill('default EPSG:3857 5 100% own nl'))
})

describeInBrowser('a viewport layer', () => {
  test('shows thousands of points, splits and lists its clusters, and searches the area in view', async () => {
    const rows = Array.from({ length: 6000 }, (_, key) => ({
      lat: 50,
      lon: key % 2 ? 4.02 : 3.98,
      key,
      name: `Shop ${key}`,
    }))
    const handler = mapViewportHandler({
      filters: { kind: { type: 'text', label: 'Kind', required: true } },
      run: (_, { kind }) => (kind === 'shop' ? rows : []),
    })
    const open = await mapSite(handler)
    const { page, at, color, requests, problems } = await open(
      {
        layers: [{ name: 'shops', type: 'viewport', options: { url: '/shops?kind=shop' }, style: { fill: 'red' } }],
        behaviours: { popup: {}, highlight: {}, cluster: {}, searchArea: { url: '/search?kind=shop&lat=1' } },
      },
      { around: (map) => `${map}<p data-feature="3">Shop 3</p>` },
    )
    await color().toBe('255,0,0')
    expect(requests.filter((url) => url.includes('bbox'))).toHaveLength(1)
    expect(await page.getByRole('link').count()).toBe(0)
    await page.mouse.move(...at())
    await page.locator('.locative-highlighted').waitFor()

    await page.mouse.click(...at())
    await color(240).toBe('255,0,0')
    await page.mouse.click(...at(240))
    await poll(() => page.locator('.locative-map-popup p').allTextContents()).toEqual([
      ...Array.from({ length: 20 }, (_, index) => `Shop ${2 * index + 1}`),
      'and 2980 more',
    ])
    const link = await page.getByRole('link', { name: 'Search this area' }).getAttribute('href')
    expect(link).toMatch(/\/search\?kind=shop&lat=(50\.0|49\.9)\d+&lon=(4\.0|3\.9)\d+&distance=3&unit=km$/)
    expect(problems).toEqual([])
  })
})
