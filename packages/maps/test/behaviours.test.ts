import { distanceBetween } from '@locative/core'
import { locationForm } from '@locative/forms'
import { axeViolations, describeInBrowser } from '@locative/test-kit/browser'
import { toLonLat } from 'ol/proj.js'
import { beforeAll, expect, test } from 'vitest'
import { mapSite, poll, raw } from './page.ts'

describeInBrowser('behaviours', () => {
  let open
  beforeAll(async () => {
    open = await mapSite(() => undefined)
  })

  test('a map that arrives in a dialog is mounted, and Escape closes its pop-up before the dialog', async () => {
    const { page, problems } = await open({
      layers: [raw([{ wkt: 'POINT(4 50)', attributes: { name: 'Here' } }])],
      behaviours: { navigation: {}, popup: {} },
    })
    await page.evaluate(async () => {
      const dialog = document.body.appendChild(document.createElement('dialog'))
      dialog.append(document.querySelector('.locative-map').cloneNode())
      dialog.showModal()
    })
    const dialog = page.getByRole('dialog')
    await dialog.locator('canvas').click()
    await dialog.getByText('Here').waitFor()
    await page.keyboard.press('Escape')
    expect([await dialog.getByText('Here').isVisible(), await dialog.isVisible()]).toEqual([false, true])
    await page.keyboard.press('Escape')
    await poll(() => dialog.isVisible()).toBe(false)
    expect(problems).toEqual([])
  })

  test('controls work and are accessible, and a removed map is disposed of', async () => {
    const behaviours = {
      navigation: {},
      keyboard: {},
      zoomBar: { slider: true },
      scale: {},
      fullScreen: {},
      coordinates: {},
      layerSwitcher: {},
    }
    const { page, at, color, problems } = await open({
      layers: [raw([{ wkt: 'POINT(4 50)' }], { active: false, style: 'attributes' })],
      behaviours,
    })
    await color().toBe('228,228,226')
    await page.getByRole('button', { name: 'raw' }).click()
    await color().toBe('11,125,108')
    await page.getByRole('button', { name: 'Zoom in' }).click()
    await page.keyboard.press('+')
    await poll(() => page.evaluate('map.getView().getZoom()')).toBe(10)
    await page.mouse.move(...at())
    expect(await page.locator('.locative-map-coordinates').textContent()).toMatch(/^(50.00|49.99)\d+, (4.00|3.99)/)
    expect(await page.locator('.locative-map-scale').textContent()).toBe('10 km')
    expect(await axeViolations(page)).toEqual([])
    await page.getByRole('button', { name: 'Full screen' }).click()
    await page.waitForFunction(() => document.fullscreenElement)
    await page.evaluate(`document.querySelector('.locative-map').remove()`)
    await poll(() => page.evaluate('map.getTarget()')).toBeFalsy()
    expect(problems).toEqual([])
  })

  test('a cluster highlights its items, splits, and lists what shares a spot', async () => {
    const features = [4, 4, 4.01].map((lon, key) => ({
      wkt: `POINT(${lon} 50)`,
      attributes: { key, name: `Place ${key}` },
    }))
    const { page, at, color } = await open(
      {
        layers: [raw(features, { style: 'cluster', selectedStyle: { fill: 'red' } })],
        behaviours: { cluster: {}, popup: {}, highlight: {} },
      },
      { around: (map) => `${map}<p data-feature="2">Two</p><p data-feature="9">Nine</p>` },
    )
    await color(0, 9).toBe('11,125,108')
    await page.getByText('Two').hover()
    await color(0, 9).toBe('255,0,0')
    await page.getByText('Nine').hover()
    await page.mouse.move(...at())
    await poll(() => page.locator('.locative-highlighted').allTextContents()).toEqual(['Two'])
    await page.mouse.click(...at())
    await color(-240, 8).toBe('11,125,108')
    await page.mouse.click(...at(-240))
    await poll(() => page.locator('.locative-map-popup p').allTextContents()).toEqual(['Place 0', 'Place 1'])
  })

  test('markers that share a spot are spread, the first stays, and a lone one is left alone', async () => {
    const features = [4, 4, 4, 5].map((lon, key) => ({ wkt: `POINT(${lon} 50)`, attributes: { key } }))
    const { page } = await open({ layers: [raw(features)], behaviours: { spread: { distance: 30 } } })
    const read = (name) =>
      `map.getAllLayers().find((layer) => layer.get('name') === '${name}').getSource().getFeatures()`
    await poll(() => page.evaluate(`${read('spread')}.length`)).toBe(2)
    const pixels = await page.evaluate(
      `${read('raw')}.sort((a, b) => a.get('key') - b.get('key')).map((one) => map.getPixelFromCoordinate(one.getGeometry().getCoordinates()))`,
    )
    expect([pixels[0], pixels[3]].map((pixel) => pixel.map(Math.round))).toEqual([
      [300, 200],
      [482, 200],
    ])
    for (const [a, b] of [
      [0, 1],
      [0, 2],
      [1, 2],
    ])
      expect(Math.hypot(pixels[a][0] - pixels[b][0], pixels[a][1] - pixels[b][1])).toBeGreaterThan(29.9)
  })

  test('a map starts with a box in view, also across the antimeridian', async () => {
    const { page } = await open({ behaviours: { zoomToBounds: { south: -21, west: 176, north: -12, east: -178 } } })
    const [lon, lat] = toLonLat(await page.evaluate('map.getView().getCenter()'))
    expect([Math.round(lon), Math.round(lat), Math.round(await page.evaluate('map.getView().getZoom()'))]).toEqual([
      179, -17, 6,
    ])
  })

  test('the radius is the search’s own distance', async () => {
    const { page } = await open({ behaviours: { radius: { distance: 100, unit: 'mile' } } })
    const [ring] = await page.evaluate(
      'map.getAllLayers()[0].getSource().getFeatures()[0].getGeometry().getCoordinates()',
    )
    for (const [lon, lat] of ring.map((point) => toLonLat(point)))
      expect(distanceBetween({ lat, lon }, { lat: 50, lon: 4 }, 'mile').distance).toBeCloseTo(100, 2)
  })

  test.each([6000, 17_000])('a radius of %i km covers its centre, though it passes a pole', async (distance) => {
    await (await open({ behaviours: { radius: { distance, fit: false } } })).color().toMatch(/^21\d,22\d,22\d$/)
  })

  test('draws and erases each shape', async () => {
    const { page, at, color } = await open(
      { behaviours: { navigation: {}, draw: { field: 'out' } } },
      { around: (map) => `${map}<input id="out">` },
    )
    const shapes = async () =>
      JSON.parse((await page.inputValue('#out')) || '[]').map(
        ({ wkt, radius }) => wkt.split('(')[0] + (radius ? Math.round(radius / 1e4) : ''),
      )
    const clicks = {
      Point: [[0, 0]],
      Line: [
        [-200, 0],
        [-100, 0],
        [-100, 0],
      ],
      Polygon: [
        [50, 0],
        [150, 0],
        [150, 50],
        [50, 0],
      ],
      Circle: [
        [0, -120],
        [50, -120],
      ],
    }
    for (const [name, points] of Object.entries(clicks)) {
      await page.getByRole('button', { name }).click()
      for (const point of points) await page.mouse.click(...at(...point))
    }
    await poll(shapes).toEqual(['POINT', 'LINESTRING', 'POLYGON', 'POINT2'])
    await page.getByRole('button', { name: 'Erase' }).click()
    await color().toBe('11,125,108')
    await page.mouse.click(...at())
    await poll(shapes).toEqual(['LINESTRING', 'POLYGON', 'POINT2'])
  })

  test('the pin and the form follow each other', async () => {
    const { page, at, color } = await open(
      { behaviours: { navigation: {}, pin: { zoom: 8 } } },
      { around: (map) => `<form>${map}${locationForm({ fields: ['lat', 'lon'] })}</form>` },
    )
    await page.getByLabel('Latitude').fill('40')
    await page.getByLabel('Longitude').fill('-3,5')
    await color().toBe('194,65,12')
    await page.mouse.move(...at())
    await page.mouse.down()
    await page.mouse.move(...at(91), { steps: 4 })
    await page.mouse.up()
    expect(Number(await page.getByLabel('Longitude').inputValue())).toBeCloseTo(-3, 2)
    await page.getByRole('button', { name: 'Remove the pin' }).click()
    expect(await page.getByLabel('Latitude').inputValue()).toBe('')
  })
})
