import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInBrowser } from '@locative/test-kit/browser'
import { scratchFolder } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { writeOfflineMap } from '../dist/offline/index.js'
import { mapSite } from './page.ts'

const folder = scratchFolder()
beforeAll(() => writeOfflineMap(join(folder, 'map'), { around: [{ lat: -17, lon: 179.9 }], mostTiles: 40 }))

test('writes the world, and whole levels around a point on both sides of the 180th meridian', () => {
  const { tiles } = JSON.parse(readFileSync(join(folder, 'map/tiles.json'), 'utf8'))
  expect(tiles).toHaveLength(1 + 4 + 16 + 9 + 9)
  expect(tiles).toEqual(expect.arrayContaining(['2/0/0', '4/15/8', '4/0/8']))
  expect(tiles.filter((name) => !existsSync(join(folder, `map/${name}.json`)))).toEqual([])
})

describeInBrowser('a base from files', () => {
  test('enlarges the right part of a coarse tile, and asks for no file that is not there', async () => {
    const open = await mapSite(({ url }) => {
      const path = join(folder, new URL(url).pathname)
      return existsSync(path) ? new Response(readFileSync(path)) : undefined
    })
    // The coast of Namibia runs through the middle.
    const { color, problems } = await open(
      {
        layers: [{ name: 'base', type: 'offline', options: { labels: false } }],
        center: { lat: -24, lon: 14.4 },
        zoom: 7,
      },
      { settings: { offline: { url: './map/tiles.json' } } },
    )
    await color(-100, 0).toBe('188,217,230')
    await color(100, 0).toBe('245,243,236')
    expect(problems).toEqual([])
  })
})
