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
const credit = '<a href="https://example.org/terms">&copy; Surveyors</a> and <b>friends</b>'
const hostileCredit =
  '<img src="/stolen" onerror="stolen()"><a href="javascript:stolen()">Click</a><script>stolen()</script>'
const withSource = (origin, own) => {
  const style = styleFor(origin)
  const layers = own.type === 'raster' ? [{ id: 'photos', type: 'raster', source: 'own' }] : style.layers
  return Response.json({ ...style, layers, sources: { own: { type: 'vector', ...own } } })
}
const referrers = []
const offline = mapOfflineHandler()
const routes = {
  red: ({ url }) => new Response(png(url.endsWith('@2x') ? 512 : 256, [255, 0, 0])),
  vector: () => new Response(vectorTile('parks')),
  'style.json': (_, origin) => Response.json(styleFor(origin)),
  'parks.pmtiles': (request) => rangeResponse(request, pmtilesFile(vectorTile('parks'), 'mvt', 6)),
  'water.pmtiles': (request) => rangeResponse(request, pmtilesFile(vectorTile('water'), 'mvt', 6)),
  'photos.pmtiles': (request) => rangeResponse(request, pmtilesFile(png(256, [255, 0, 0]), 'png', 6)),
  'close.pmtiles': (request) =>
    rangeResponse(request, pmtilesFile(vectorTile('parks'), 'mvt', 9, { minZoom: 8, attribution: credit })),
  'close-photos.pmtiles': (request) =>
    rangeResponse(request, pmtilesFile(png(256, [255, 0, 0]), 'png', 9, { minZoom: 8, attribution: credit })),
  'tiles.json': (_, origin) => Response.json({ ...styleFor(origin).sources.own, attribution: credit }),
  'credited.json': (_, origin) => withSource(origin, { ...styleFor(origin).sources.own, attribution: credit }),
  'hostile.json': (_, origin) => withSource(origin, { ...styleFor(origin).sources.own, attribution: hostileCredit }),
  'by-tilejson.json': (_, origin) => withSource(origin, { url: '/tiles.json' }),
  'archive.json': (_, origin) => withSource(origin, { url: `pmtiles://${origin}/close.pmtiles` }),
  'archive-tiles.json': (_, origin) => withSource(origin, { tiles: ['pmtiles://parks.pmtiles/{z}/{x}/{y}'] }),
  'archive-photos.json': (_, origin) =>
    withSource(origin, { type: 'raster', tileSize: 256, url: 'pmtiles:///close-photos.pmtiles' }),
  'archive-missing.json': (_, origin) => withSource(origin, { url: 'pmtiles:///missing.pmtiles' }),
  wms: ({ headers }) => {
    referrers.push(headers.get('referer'))
    return new Response(png(256, [255, 0, 0]))
  },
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
    ['vectorTiles', { url: '/archive.json' }, blue],
    ['vectorTiles', { url: '/archive-tiles.json' }, blue],
    ['vectorTiles', { url: '/archive-photos.json' }, red],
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

  test.each([
    ['pmtiles', { url: '/close.pmtiles', styleUrl: '/style.json' }, blue],
    ['pmtiles', { url: '/close-photos.pmtiles' }, red],
    ['vectorTiles', { url: '/archive-photos.json' }, red],
  ])('%s %j loads no tile far below its lowest zoom, and asks to zoom in', async (type, options, expected) => {
    const { page, color, requests } = await open({ ...only(type, options), zoom: 3 })
    await poll(() => page.getByRole('status').allTextContents()).toEqual(['Zoom in to see “Base”.'])
    await page.evaluate('map.renderSync()')
    // The header, perhaps twice, and the metadata.
    expect(requests.filter((url) => url.endsWith('.pmtiles')).length).toBeLessThan(4)
    await page.evaluate('map.getView().setZoom(8)')
    await color().toBe(expected)
    expect(await page.getByRole('status').count()).toBe(0)
  })

  test.each([
    ['vectorTiles', { url: '/credited.json' }],
    ['vectorTiles', { url: '/by-tilejson.json' }],
    ['vectorTiles', { url: '/archive.json' }],
    ['pmtiles', { url: '/parks.pmtiles', styleUrl: '/credited.json' }],
    ['pmtiles', { url: '/close-photos.pmtiles' }],
  ])('%s %j shows its own credit while it shows', async (type, options) => {
    const { page } = await open({ ...only(type, { ...options, attribution: 'Ours' }), behaviours: { attribution: {} } })
    const credits = () => page.locator('.locative-map-credit > *').allTextContents()
    await poll(credits).toEqual(['Ours', '© Surveyors and friends'])
    expect(await page.getByRole('link', { name: '© Surveyors' }).getAttribute('href')).toBe('https://example.org/terms')
    await page.evaluate('map.getLayers().item(0).setVisible(false)')
    await poll(credits).toEqual([])
  })

  test('a style’s credit brings no markup but links to the web', async () => {
    const map = { ...only('vectorTiles', { url: '/hostile.json' }), behaviours: { attribution: {} } }
    const { page, requests } = await open(map)
    await poll(() => page.locator('.locative-map-credit').innerHTML()).toBe('<span>Click</span>')
    expect(requests.join()).not.toContain('stolen')
  })

  test('WMS tells the service the site, on a page that sends no referrer', async () => {
    const around = (map) => `<meta name="referrer" content="no-referrer">${map}`
    const { page, color } = await open(only('wms', { url: '/wms', layers: 'roads' }), { around })
    await color().toBe(red)
    expect(new Set(referrers)).toEqual(new Set([page.url()]))
  })

  test('WMTS asks for the tile under the view, in the chosen style', async () => {
    const { requests } = await open(only('wmts', { url: '/wmts', layer: 'photos', style: 'winter' }))
    await poll(() => requests.join()).toContain('/red/winter/level8/130/86')
  })

  test.each([
    ['vectorTiles', { url: '/missing.json' }],
    ['vectorTiles', { url: '/archive-missing.json' }],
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
