import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInBrowser } from '@locative/test-kit/browser'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, test } from 'vitest'
import { pmtilesFile, png } from '../../../packages/maps/test/tiles.ts'
import { demoToBrowse } from './browse.ts'
import { listing, visitor } from './demo.ts'

const poll = (read) => expect.poll(read, { timeout: 20_000 })
const mapsIn = ({ text }) =>
  [...text.matchAll(/data-map="([^"]*)"/g)].map(([, json]) => JSON.parse(json.replaceAll('&quot;', '"')))

describeInBrowser('the demo’s maps', () => {
  let origin, admin, openAsAdmin, mapFiles
  beforeAll(async () => {
    ;({ origin, admin, openAsAdmin, mapFiles } = await demoToBrowse())
  })
  const open = (path) => openAsAdmin(path, { viewport: { width: 1200, height: 1100 } })

  /** Where on a map the markers of one colour are drawn: the mean of their pixels, from its middle. */
  const drawn = (map, color) =>
    map.evaluate((element, color) => {
      const found = [...element.querySelectorAll('canvas')].flatMap((canvas) => {
        const { data, width, height } = canvas
          .getContext('2d')
          .getImageData(0, 0, canvas.width || 1, canvas.height || 1)
        const points = []
        for (let at = 0; at < data.length; at += 4)
          if (color.every((value, band) => data[at + band] === value))
            points.push([((at / 4) % width) - width / 2, at / 4 / width - height / 2])
        return points
      })
      return found.length > 20
        ? [0, 1].map((axis) => found.reduce((sum, point) => sum + point[axis], 0) / found.length)
        : null
    }, color)
  const [green, orange] = [
    [11, 125, 108, 255],
    [194, 65, 12, 255],
  ]

  test('the list and the map highlight each other', async () => {
    const { page, problems } = await open('/search?country=us&q=94063&distance=5')
    const map = page.locator('.locative-map')
    await poll(() => drawn(map, green)).not.toBeNull()
    await page.getByRole('link', { name: 'Tool library' }).hover()
    await poll(() => drawn(map, orange)).not.toBeNull()
    await page.locator('h1').hover()
    await map.hover()
    await poll(() => page.locator('.locative-highlighted').textContent()).toContain('Tool library')
    expect(problems).toEqual([])
  })

  test('a moved map offers to search its area, with the same filters', async () => {
    const { page, problems } = await open('/search?q=94063&distance=1&kind=event')
    await page.getByText('No listing is this near').waitFor()
    for (const _ of [0, 1, 2]) await page.getByRole('button', { name: 'Zoom out' }).click()
    const offer = page.getByRole('link', { name: 'Search this area' })
    await poll(async () => Number(/distance=(\d+)/.exec(await offer.getAttribute('href'))[1])).toBeGreaterThan(8)
    await offer.click()
    await page.locator('#listings').getByRole('link', { name: 'Seed swap' }).waitFor()
    expect(await page.getByRole('link', { name: 'Tool library' }).count()).toBe(0)
    expect(problems).toEqual([])
  })

  test('an admin adds satellite imagery, which a macro’s type selects, and removes it', async () => {
    const headers = { 'content-type': 'image/png', 'access-control-allow-origin': '*' }
    let tiles = 0
    const remote = await serve(() => {
      tiles++
      return new Response(png(256, [10, 60, 20]), { headers })
    })
    expect((await admin('/admin/maps/satellite', { type: 'xyz', url: remote })).text).toContain('has {z}, {x} and {y}')
    await admin('/admin/maps/satellite', { type: 'xyz', url: `${remote}/{z}/{x}/{y}.png`, attribution: 'Test imagery' })
    const { location } = await admin('/listings/new', {
      ...listing,
      description: '[gmap zoom=5|center=50,4|type=Satellite]',
    })
    const { page, problems } = await open(location)
    await page.locator('.prose').getByText('Test imagery').waitFor()
    await poll(() => tiles).toBeGreaterThan(0)
    expect(problems).toEqual([])

    await admin('/admin/maps/satellite', { type: 'xyz', url: '' })
    const after = await admin(location)
    expect([mapsIn(after).length > 1, after.headers.get('content-security-policy').includes(remote)]).toEqual([
      true,
      false,
    ])
  })

  test('the site serves its own streets from a PMTiles file, and contacts nobody', async () => {
    writeFileSync(join(mapFiles, 'town.pmtiles'), pmtilesFile(png(256, [200, 30, 90]), 'png', 14))
    writeFileSync(join(mapFiles, 'notes.txt'), 'not a map')
    expect((await admin('/maps/files/notes.txt')).status).toBe(404)
    await admin('/admin/maps/streets', { type: 'pmtiles', url: '/maps/files/town.pmtiles' })
    const { page, problems } = await open('/search?q=94063&distance=5')
    await page.locator('.locative-map').getByText('Streets', { exact: true }).click()
    await poll(() => drawn(page.locator('.locative-map'), [200, 30, 90, 255])).not.toBeNull()
    expect(problems).toEqual([])
    await admin('/admin/maps/streets', { type: 'pmtiles', url: '' })
    await admin('/admin/maps/map/default/revert', {})
  })

  test('a macro from the builder shows the same map in a listing', async () => {
    const { page, problems } = await open('/maps/builder')
    const [map, macro] = [page.locator('.locative-map'), page.getByLabel('Macro', { exact: true })]
    await poll(() => page.getByLabel('Centre').inputValue()).toBe('50.85,4.35')
    await macro.fill('[gmap zoom=8|center=50.85,4.35|width=400px]')
    expect(await page.getByLabel('Width').inputValue()).toBe('400px')
    await page.getByLabel('Height').fill('300')
    await poll(async () => (await map.boundingBox())?.height).toBe(300)
    await page.getByRole('button', { name: 'Zoom in' }).click()
    await poll(() => page.getByLabel('Zoom', { exact: true }).inputValue()).toBe('9')
    await page.getByRole('button', { name: 'Point' }).click()
    await map.click({ position: { x: 260, y: 110 } })
    await page.getByRole('button', { name: 'Move' }).click()
    await poll(() => drawn(map, green)).not.toBeNull()
    const before = await drawn(map, green)
    const description = await macro.inputValue()
    expect(description).toMatch(
      /^\[gmap zoom=9\|center=50.85,4.35\|width=400px\|height=300px\|markers=50.9\d+,4.5\d+\]$/,
    )
    await page.goto(
      (await admin('/listings/new', { ...listing, description: `${description} [gmap zoom=x]` })).location,
    )
    await poll(async () =>
      (await drawn(page.locator('.prose .locative-map'), green))?.map((at, axis) => Math.abs(at - before[axis]) < 1),
    ).toEqual([true, true])
    expect(await page.locator('.prose').textContent()).toContain('[gmap zoom=x]')
    expect(problems).toEqual([])
  })

  test('a pin is saved, shown and removed, and an author’s map has only the town', async () => {
    await admin('/profile', {
      'location[country]': 'us',
      'location[street]': '1 Elm St',
      'location[city]': 'Redwood City',
      'location[province]': 'us-CA',
      'location[postalCode]': '94063',
    })
    const { location } = await admin('/listings/new', listing)
    const [place, author] = mapsIn(await admin(location)).map(({ layers }) => layers.at(-1).options.features[0].wkt)
    expect(author).not.toBe(place)
    expect(author).toMatch(/POINT\(-122.2\d+ 37.4/)
    const { page } = await open(`${location}/edit`)
    const save = async (source) => {
      await page.getByRole('button', { name: 'Save place' }).click()
      await page.getByText(`Placed ${source}`).waitFor()
      await page.goto(`${location}/edit`)
    }
    await page.getByRole('button', { name: 'Remove the pin' }).waitFor()
    await page.locator('.locative-map').click({ position: { x: 200, y: 200 } })
    await poll(() => page.getByLabel('Latitude').inputValue()).not.toBe('37.4815')
    await save('by its owner')
    await page.getByRole('button', { name: 'Remove the pin' }).click()
    await save('at the centre')
  })

  test('the style editor swaps in a plug-in’s form, and previews it', async () => {
    const { page, problems } = await open('/admin/maps/style/default')
    await page.getByLabel('Fill from').selectOption('colorByAttribute')
    await page.getByLabel('Other values').fill('#ff0000')
    await poll(() => drawn(page.locator('.locative-map'), [255, 0, 0, 255])).not.toBeNull()
    await page.getByRole('button', { name: 'Save' }).click()
    await page.getByText('Saved.').waitFor()
    expect((await admin('/admin/maps/style/default/export')).text).toContain('"fallback": "#ff0000"')
    await admin('/admin/maps/style/default/revert', {})
    expect((await admin('/admin/maps')).text).not.toContain('Overridden')
    expect(problems).toEqual([])
  })

  test('saving a map untouched changes nothing, and a broken one is refused', async () => {
    const before = mapsIn(await admin('/admin/maps/map/search'))
    const { page } = await open('/admin/maps/map/default')
    for (const name of ['default', 'search']) {
      await page.goto(`/admin/maps/map/${name}`)
      await page.getByRole('button', { name: 'Save' }).click()
      await page.getByText('Saved.').waitFor()
    }
    expect(mapsIn(await admin('/admin/maps/map/search'))).toEqual(before)
    await page.getByLabel('Projection', { exact: true }).fill('4326')
    await page.getByRole('button', { name: 'Save' }).click()
    expect(await page.getByRole('alert').textContent()).toContain('"osm" does not fit')
  })

  test('a cloned layer is edited, proxied, exported and imported', async () => {
    const remote = await serve(() => new Response('<kml/>'))
    const proxied = async () => (await admin(`/maps/proxy?url=${remote}/a.kml`)).status
    expect(await proxied()).toBe(403)
    const { location } = await admin('/admin/maps/layer/osm/clone', { copy: 'trails' })
    await admin(location, {
      title: 'Trails',
      type: 'kml',
      shown: 'options-kml',
      'options-kml[url]': `${remote}/a.kml`,
      'options-kml[proxy]': '1',
      save: '',
    })
    const form = new FormData()
    form.set('file', new Blob([(await admin(`${location}/export`)).text]))
    await admin(`${location}/revert`, {})
    expect(await proxied()).toBe(403)
    expect((await admin('/admin/maps', form)).text).toContain('Presets imported: 1')
    expect(await proxied()).toBe(200)
    for (const path of ['/admin/maps', location]) expect((await visitor(origin)(path)).location).toMatch(/^\/sign-in/)
  })

  test('streets can be the default, and maps can be off', async () => {
    let tiles = 0
    const remote = await serve(() => {
      tiles++
      return new Response('<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>', {
        headers: { 'content-type': 'image/svg+xml' },
      })
    })
    await admin('/admin/maps/settings', { enabled: '1', streets: '1', 'osm[url]': `${remote}/{z}/{x}/{y}` })
    const { problems } = await open('/listings/sample-0')
    await poll(() => tiles).toBeGreaterThan(0)
    expect(problems).toEqual([])
    await admin('/admin/maps/settings', {})
    const { location } = await admin('/listings/new', { ...listing, description: '[gmap zoom=3]' })
    for (const path of [location, `${location}/edit`, '/search?q=94063']) {
      const answer = await admin(path)
      expect([answer.status, mapsIn(answer), answer.text.includes('Chess')]).toEqual([200, [], true])
    }
  })
})
