import { readFileSync } from 'node:fs'
import { openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { transformSync } from 'esbuild'
import { expect } from 'vitest'
import { renderMap } from '../dist/index.js'

/** The server and browser examples of the plug-in guide, as JavaScript. */
export const examples = [
  ...readFileSync(new URL('../help/plugins.md', import.meta.url), 'utf8').matchAll(/```ts\n(.*?)```/gs),
].map(([, code]) => transformSync(code, { loader: 'ts' }).code)

/** Serves maps beside a handler's files, and gives a function that opens one. Its middle is at 50 N, 4 E. */
export async function mapSite(handler) {
  const script = `${examples[1]}; import '../style.css'; import { getMap, mountMaps } from '@locative/maps/client'
    mountMaps(); window.getMap = getMap`
  let body
  const origin = await serveBundle(script, import.meta.dirname, (request) =>
    new URL(request.url).pathname === '/' ? pageResponse(body) : handler(request),
  )
  return async (definition, { around = (map) => map, settings = {}, screen = {} } = {}) => {
    body = around(
      renderMap({ center: { lat: 50, lon: 4 }, zoom: 8, width: 600, layers: [], ...definition }, { settings }),
    )
    const { page, problems } = await openPage({ reducedMotion: 'reduce', ...screen })
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.goto(origin)
    await page.evaluate(
      `getMap(document.querySelector('.locative-map')).then((map) => { window.map = map; map.renderSync() })`,
    )
    const box = await page.locator('.locative-map').boundingBox()
    const at = (x = 0, y = 0) => [box.x + 300 + x, box.y + 200 + y]
    /** The colour that is drawn at an offset from the middle. */
    const color = (x = 0, y = 0) =>
      poll(async () => {
        const [left, top] = at(x, y)
        const png = await page.screenshot({ clip: { x: left, y: top, width: 1, height: 1 } })
        return page.evaluate(
          async (bytes) => {
            const pen = new OffscreenCanvas(1, 1).getContext('2d')
            pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0)
            return pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join()
          },
          [...png],
        )
      })
    return { page, problems, requests, at, color }
  }
}

export const poll = (read) => expect.poll(read, { timeout: 20_000 })
export const raw = (features, rest) => ({ name: 'raw', type: 'features', options: { features }, ...rest })
