import { describeInBrowser } from '@locative/test-kit/browser'
import { beforeAll, expect, test } from 'vitest'
import { buildMap, listLayerOrigins } from '../dist/index.js'
import { mapOfflineHandler } from '../dist/offline/index.js'
import { mapSite, poll, raw } from './page.ts'
import { pmtilesFile, png, rangeResponse, vectorTile, wmtsCapabilities } from './tiles.ts'

const [red, blue, green] = ['255,0,0', '0,0,255', '0,128,0']
const styleFor = (origin) => ({
  version: 8,
  sources: { own: { type: 'vector', tiles: [`${origin}/vector/{z}/{x}/{y}`], maxzoom: 6 } },
  layers: [
    { id: 'paper', type: 'background', paint: { 'background-color': 'green' } },
    { id: 'parks', type: 'fill', source: 'own', 'source-layer': 'parks', paint: { 'fill-color': 'blue' } },
  ],
})
const offline = mapOfflineHandler()
const routes = {
  red: ({ url }) => new Response(png(url.endsWith('@2x') ? 512 : 256, [255, 0, 0])),
  vector: () => new Response(vectorTile('parks')),
  'style.json': (_, origin) => Response.json(styleFor(origin)),
  'parks.pmtiles': (request) => rangeResponse(request, pmtilesFile(vectorTile('parks'), 'mvt', 6)),
  'water.pmtiles': (request) => rangeResponse(request, pmtilesFile(vectorTile('water'), 'mvt', 6)),
  'photos.pmtiles': (request) => rangeResponse(request, pmtilesFile(png(256, [255, 0, 0]), 'png', 6)),
  wmts: (_, origin) => new Response(wmtsCapabilities(origin)),
  maps: offline,
}
const only = (type, options) => ({ layers: [{ name: 'Base', type, options }] })
const zoomOf = (page) => poll(() => page.evaluate('map.getView().getZoom()'))

describeInBrowser('tile layers', () => {
  let open
  beforeAll(async () => {
    open = await mapSite((request) => {
      const { origin, pathname } = new URL(request.url)
      return routes[pathname.split('/')[1]]?.(request, origin)
    })
  })

  test.each([
    ['vectorTiles', { url: '/style.json' }, blue],
    ['pmtiles', { url: '/parks.pmtiles', styleUrl: '/style.json' }, blue],
    ['pmtiles', { url: '/water.pmtiles', styleUrl: '/style.json' }, green],
    ['pmtiles', { url: '/water.pmtiles' }, '128,222,234'],
    ['pmtiles', { url: '/photos.pmtiles' }, red],
    ['wmts', { url: '/wmts', layer: 'photos' }, red],
  ])('%s draws %j, and contacts no other host', async (type, options, expected) => {
    const { color, problems } = await open(only(type, options))
    await color().toBe(expected)
    expect(problems).toEqual([])
  })

  test('WMTS asks for the tile under the view, in the chosen style', async () => {
    const { requests } = await open(only('wmts', { url: '/wmts', layer: 'photos', style: 'winter' }))
    await poll(() => requests.join()).toContain('/red/winter/level8/130/86')
  })

  test.each([
    ['vectorTiles', { url: '/missing.json' }],
    ['pmtiles', { url: '/style.json' }],
    ['wmts', { url: '/wmts', layer: 'unknown' }],
  ])('%s fetches nothing until it shows, and then says that %j failed', async (type, options) => {
    const streets = { name: 'Streets', type: 'xyz', options: { url: '/red/{z}/{x}/{y}' } }
    const { page, color, requests } = await open({
      layers: [streets, { name: 'Other', type, options }],
      behaviours: { layerSwitcher: {} },
    })
    await color().toBe(red)
    expect(requests.filter((url) => url.endsWith(options.url) || /archive-|service-/.test(url))).toEqual([])
    await page.getByRole('button', { name: 'Other' }).click()
    expect(await page.getByRole('alert').textContent()).toBe('“Other” could not be loaded.')
  })

  test.each([
    [1, 256, /\/red\/8\/130\/86$/],
    [2, 256, /\/red\/8\/130\/86@2x$/],
    [1, 512, /\/red\/7\/65\/43$/],
  ])('XYZ on a screen of density %i, with tiles of %i pixels', async (deviceScaleFactor, tileSize, expected) => {
    const map = only('xyz', { url: '/red/{z}/{x}/{y}{r}', tileSize })
    const { color, requests } = await open(map, { screen: { deviceScaleFactor } })
    await color().toBe(red)
    expect(requests.filter((url) => expected.test(url))).toHaveLength(1)
  })

  test('the outline stops where it still shows something, lists a cluster there, and offers streets', async () => {
    const features = [4, 4.001].map((lon) => ({ wkt: `POINT(${lon} 50)`, attributes: { name: `At ${lon}` } }))
    const { page, color, at } = await open(
      {
        layers: ['offline', 'osm', raw(features)],
        zoom: 16,
        behaviours: { cluster: {}, popup: {}, layerSwitcher: {} },
      },
      { settings: { osm: { url: '/red/{z}/{x}/{y}' } } },
    )
    await zoomOf(page).toBe(12)
    await color().toBe('11,125,108')
    await page.mouse.click(...at())
    await poll(() => page.locator('.locative-map-popup strong').allTextContents()).toEqual(['At 4', 'At 4.001'])
    await page.getByRole('button', { name: 'Show streets' }).click()
    await zoomOf(page).toBe(16)
    await color(-200, 50).toBe(red)
    expect(await page.getByRole('button', { name: 'Show streets' }).count()).toBe(0)
    await page.getByRole('button', { name: 'Outline' }).click()
    await zoomOf(page).toBe(12)
  })
})

test.each([
  ['xyz', { url: 'https://{s}.example.org/{z}/{x}/{y}', hosts: 'a b' }, 'https://a.example.org https://b.example.org'],
  ['xyz', { url: 'https://t{1-2}.example.org/{z}/{x}/{y}' }, 'https://t1.example.org https://t2.example.org'],
  [
    'vectorTiles',
    { url: 'https://example.org/s.json', origins: "https://example.net, 'unsafe-inline' https://a;b" },
    'https://example.org https://example.net',
  ],
  ['pmtiles', { url: '/streets.pmtiles' }, ''],
])('the origins of %s %j', (type, options, expected) => {
  expect(buildMap(only(type, options)).layers.flatMap(listLayerOrigins).join(' ')).toBe(expected)
})
