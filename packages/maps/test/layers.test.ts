import { describeInBrowser } from '@locative/test-kit/browser'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, test } from 'vitest'
import * as maps from '../dist/index.js'
import { mapOfflineHandler } from '../dist/offline/index.js'
import { examples, mapSite, poll, raw } from './page.ts'

const [red, blue, none] = ['255,0,0', '0,0,255', '228,228,226']
const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0H256V256H0z" fill="${fill}"/></svg>`
const kml = `<?xml version="1.0" encoding="ISO-8859-1"?><kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>Café</name>
  <description><![CDATA[<img src=x onerror="document.title='ran'">]]></description><Point><coordinates>4,50</coordinates></Point></Placemark></kml>`

describeInBrowser('layers', () => {
  let open
  let remote
  beforeAll(async () => {
    remote = await serve(({ url }) =>
      url.endsWith('.kml')
        ? new Response(Buffer.from(kml, 'latin1'))
        : new Response(square(url.includes('WMS') ? 'blue' : 'red'), { headers: { 'content-type': 'image/svg+xml' } }),
    )
    const routes = {
      '/maps/offline': mapOfflineHandler(),
      '/maps/proxy': maps.mapProxyHandler({ sources: [`${remote}/a.kml`] }),
      '/query': maps.mapQueryHandler({
        filters: { kind: { type: 'text', label: 'Kind' } },
        run: ({ kind }) => [{ lat: 50, lon: 4, kind }, { lat: null }],
      }),
    }
    open = await mapSite((request) => routes[new URL(request.url).pathname]?.(request))
  })

  test('the default map asks for no tile and no code that it does not use, until Streets is clicked', async () => {
    const { page, color, requests, problems } = await open(
      { layers: undefined, zoom: 4, center: { lat: 24, lon: 10 } },
      { settings: { osm: { url: `${remote}/{z}/{x}/{y}` } } },
    )
    await color(0, -30).toBe('245,243,236')
    expect(requests.join()).toMatch(/zoom-bar/)
    expect(requests.join()).not.toMatch(new RegExp(`${remote}|/(kml|wms|cluster|draw|popup|apply)-`))
    await page.getByRole('button', { name: 'Streets' }).click()
    await color().toBe(red)
    expect(await page.locator('.locative-map-credit').textContent()).toBe('© OpenStreetMap contributors')
    expect(problems).toEqual([])
  })

  test('XYZ uses each host', async () => {
    const { color, requests } = await open({
      layers: [{ name: 'a', type: 'xyz', options: { url: `${remote}/{s}/{z}/{x}/{y}`, hosts: 'one two' } }],
    })
    await color().toBe(red)
    await poll(() => ['/one/8/', '/two/8/'].every((part) => requests.join().includes(part))).toBe(true)
  })

  test('WMS, WKT and the offline base fit EPSG:4326', async () => {
    const layers = [
      { name: 'a', type: 'wms', options: { url: remote, layers: 'roads' } },
      raw([{ wkt: 'POINT(445278 6446276)', projection: 900913 }], { style: { fill: 'red' } }),
    ]
    const { color, requests } = await open({ projection: 4326, layers })
    await color().toBe(red)
    await color(50).toBe(blue)
    expect(requests.join()).toMatch(/LAYERS=roads.*CRS=EPSG%3A4326/)
    await (await open({ projection: 4326, layers: ['offline'], zoom: 4, center: { lat: 24, lon: 10 } }))
      .color(0, -30)
      .toBe('245,243,236')
  })

  test('KML comes through the proxy, and its text stays text', async () => {
    const layers = [
      {
        name: 'a',
        type: 'kml',
        options: { url: `${remote}/a.kml`, proxy: true },
        style: { fill: 'red' },
        selectedStyle: { fill: 'blue' },
      },
    ]
    const { page, color, at, problems } = await open({ layers, behaviours: { popup: {}, tooltip: {}, keyboard: {} } })
    await color().toBe(red)
    await page.mouse.move(...at())
    expect(await page.getByRole('tooltip').textContent()).toBe('Café')
    await page.mouse.click(...at())
    await color().toBe(blue)
    expect(await page.locator('.locative-map-popup p').textContent()).toMatch(/^Café<img src=x/)
    expect([await page.locator('img').count(), problems]).toEqual([0, []])
  })

  test('GeoJSON is drawn, and a file that fails is named', async () => {
    const layers = [
      {
        name: 'a',
        type: 'geojson',
        options: { url: '/query' },
        style: { icon: `${remote}/icon`, iconWidth: 20, iconOffsetX: 40 },
      },
      { name: 'Trails', type: 'kml', options: { url: '/query' } },
    ]
    const { page, color } = await open({ layers })
    await color(40).toBe(red)
    await color().toBe(none)
    expect(await page.getByRole('alert').textContent()).toBe('“Trails” could not be loaded.')
  })

  test('a data layer follows its form, coloured by attribute', async () => {
    const style = { fill: { plugin: 'colorByAttribute', options: { colors: 'a = red\nb = blue' } } }
    const { page, color } = await open(
      {
        layers: [{ name: 'a', type: 'data', options: { url: '/query', form: 'f' }, style }],
        center: { lat: 0, lon: 0 },
        behaviours: { zoomToFeatures: {} },
      },
      { around: (map) => `${map}<form id="f"><select name="kind"><option>a<option>b</select></form>` },
    )
    await color().toBe(red)
    await page.selectOption('select', 'b')
    await color().toBe(blue)
  })

  test('the guide’s plug-ins work', async () => {
    new Function('maps', examples[0].replace(/import (\{.*?\}) from .*/, 'const $1 = maps'))(maps)
    const layers = [
      {
        name: 'a',
        type: 'meridian',
        options: { lon: 4 },
        style: { stroke: 'red', strokeWidth: { plugin: 'scaled', options: { factor: 4 } } },
      },
    ]
    const { page, color } = await open({ layers, behaviours: { zoomTitle: {} } })
    await color(8).toBe(red)
    await color(12).toBe(none)
    await poll(() => page.title()).toBe('Zoom 8')
  })
})
