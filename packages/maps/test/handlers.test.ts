import { gzipSync } from 'node:zlib'
import '@locative/country-us'
import us from '@locative/country-us/postal'
import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
import { serve } from '@locative/test-kit/server'
import { expect, test } from 'vitest'
import { mapProxyHandler } from '../dist/index.js'
import { mapOfflineHandler } from '../dist/offline/index.js'

const ask = (handler, query) => handler(new Request(`http://localhost/?${new URLSearchParams(query)}`))

test('the proxy serves only its sources, within its limits', async () => {
  let strays = 0
  const other = await serve(() => new Response(`${++strays}`))
  const routes = {
    '/file': () => new Response('<kml/>', { headers: { 'content-type': 'text/html' } }),
    '/moved': () => Response.redirect(`${origin}/file`),
    '/away': () => Response.redirect(other),
    '/loop': () => Response.redirect(`${origin}/loop`),
    '/large': () => new Response(gzipSync('x'.repeat(5000)), { headers: { 'content-encoding': 'gzip' } }),
    '/slow': () => new Response(new ReadableStream({ start: (stream) => stream.enqueue(new Uint8Array(1)) })),
    '/gone': () => new Response('', { status: 404 }),
  }
  const origin = await serve((request) => routes[new URL(request.url).pathname]())
  const proxy = mapProxyHandler({
    sources: Object.keys(routes).map((path) => origin + path),
    maxBytes: 1000,
    timeout: 2000,
  })
  const moved = await ask(proxy, { url: `${origin}/moved` })
  expect([await moved.text(), moved.headers.get('content-type')]).toEqual(['<kml/>', 'application/octet-stream'])
  const codes = []
  for (const url of [other, ...['/file?x', '/away', '/loop', '/large', '/slow', '/gone'].map((path) => origin + path)])
    codes.push((await (await ask(proxy, { url })).json()).error.code)
  expect(codes.join(' ')).toBe(
    'UNKNOWN_SOURCE UNKNOWN_SOURCE REDIRECT_REFUSED REDIRECT_REFUSED SOURCE_TOO_LARGE SOURCE_TIMEOUT SOURCE_FAILED',
  )
  expect(strays).toBe(0)
})

test('the offline base sends the detail of each level', async () => {
  const handler = mapOfflineHandler({ store: createMemoryStore([us]) })
  const tile = async (address) => (await ask(handler, { tile: address })).json()
  const world = await tile('0/0/0')
  expect(world.paths.counties).toBe('')
  expect(JSON.stringify(world).length).toBeLessThan(200_000)
  const close = await tile('11/328/793')
  const names = close.labels.map(({ text }) => text)
  expect(names.filter((name) => name === 'Redwood City' || name === '94063')).toEqual(['Redwood City', '94063'])
  expect(JSON.stringify(close).length).toBeLessThan(20_000)
  const brussels = (await tile('10/524/343')).labels.map(({ text }) => text)
  expect([brussels.includes('Bruxelles'), brussels.includes('APO')]).toEqual([true, false])
  for (const bad of ['', '1/2/0', '13/0/0', '-1/0/0']) expect((await tile(bad)).error.code).toBe('INVALID_TILE')
})

test.each([
  ['de', ['München', 'Munich'], 48.16, 11.5, '9/272/177', /^(München|Munich)$/],
  ['cz', ['Praha', 'Prag'], 50.05, 14.5, '9/276/173', /^(Praha|Prag|Prague)$/],
  ['us', ['San Juan', 'San Juan'], 18.42, -66.05, '9/161/229', /^San Juan$/],
])('the offline base labels a town once, whatever the postal data of %s calls it', async (...row) => {
  const [country, names, lat, lon, tile, anyName] = row
  const places = names.map((city, at) => ({ postalCode: `1000${at}`, city, lat, lon: lon + at / 100 }))
  const handler = mapOfflineHandler({ store: createMemoryStore([createPostalDataset({ country }, places)]) })
  const { labels } = await (await ask(handler, { tile })).json()
  expect(labels.filter(({ text }) => anyName.test(text))).toHaveLength(1)
})
