import { describeInBrowser } from '@locative/test-kit/browser'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, test } from 'vitest'
import { demoToBrowse } from './browse.ts'

describeInBrowser('the demo', () => {
  let admin, open, openAsAdmin
  beforeAll(async () => {
    ;({ admin, open, openAsAdmin } = await demoToBrowse())
  })

  test.each([true, false])('finds what is near a postal code (JavaScript: %s)', async (javaScriptEnabled) => {
    const { page, problems } = await open('/', { javaScriptEnabled })
    await page.getByLabel('Postal code or town').fill('94063-1234')
    await page.getByText('Filters:').click()
    await page.getByLabel('Unit').selectOption('mile')
    await page.getByLabel('Distance').fill('10')
    await page.keyboard.press('Enter')
    await page.getByRole('link', { name: 'Postal codes' }).click()
    expect(await page.locator('#areas li').first().textContent()).toBe('0.0 mi94063 Redwood City, CaliforniaDirections')
    expect(problems).toEqual([])
  })

  test('suggests towns while one types, and searches the chosen one', async () => {
    const { page, problems } = await open('/')
    await page.getByLabel('Postal code or town').pressSequentially('Portl')
    await page.getByRole('option', { name: /^Portland, (ME|Maine)/ }).click()
    await page.getByRole('heading', { name: /Within 25 km of Portland, Maine/ }).waitFor()
    expect(page.url()).not.toMatch(/kind=|from=/)
    expect(problems).toEqual([])
  })

  test('on a phone, the first result and the verdict show without scrolling', async () => {
    const { page } = await openAsAdmin('/search?q=san+fransisco', { viewport: { width: 390, height: 664 } })
    const bottomOf = async (selector) => {
      const { y, height } = await page.locator(selector).first().boundingBox()
      return y + height
    }
    expect(await bottomOf('#listings .title')).toBeLessThan(664)
    await page.goto('/address?text=2010+Broadway+St,+Redwood+City,+CA+94063')
    await page.getByLabel('City').fill('Fresno')
    await page.getByLabel('Street address').press('Enter')
    await page.getByText('does not match the postal data').waitFor()
    expect(await bottomOf('#verdict .notice')).toBeLessThan(664)
    expect(await page.locator('.notice.good').count()).toBe(0)
  })

  test('Save, Back, Save makes one listing, with its province', async () => {
    const { page } = await openAsAdmin('/listings/new')
    await page.getByLabel('Title').fill('Only once')
    await page.getByLabel('ZIP code').fill('89501')
    await expect.poll(() => page.getByLabel('City').inputValue(), { timeout: 10_000 }).toBe('Reno')
    for (const goesBack of [true, false]) {
      await page.getByLabel('Title').press('Enter')
      await page.getByRole('heading', { name: 'Only once' }).waitFor()
      expect(await page.locator('dl.location').textContent()).toMatch(/Reno,\sNV/)
      if (goesBack) await page.goBack()
    }
    expect((await admin('/profile')).text.split('>Only once<')).toHaveLength(2)
  })

  test('a search’s page fits in 200 kB and 15 requests, and its files are cached', async () => {
    const { page } = await open('about:blank', { viewport: { width: 1280, height: 1000 } })
    const requests = []
    page.on('request', (request) => requests.push(request))
    await page.goto('/search?country=us&q=94063&distance=10&unit=mile')
    for (const part of ['/maps/listings', '/maps/offline'])
      await expect.poll(() => requests.some((request) => request.url().includes(part)), { timeout: 30_000 }).toBe(true)
    await page.waitForLoadState('networkidle')
    const sizes = await Promise.all(requests.map((request) => request.sizes()))
    expect(requests.length).toBeLessThanOrEqual(15)
    expect(sizes.reduce((sum, size) => sum + size.responseHeadersSize + size.responseBodySize, 0)).toBeLessThan(200_000)
    for (const request of requests.filter((one) => one.url().includes('/assets/')))
      expect((await request.response()).headers()['cache-control']).toContain('immutable')
  })

  test('searches from the visitor’s position', async () => {
    const { page } = await open('/', {
      permissions: ['geolocation'],
      geolocation: { latitude: 50.85, longitude: 4.35 },
    })
    await page.getByRole('button', { name: 'Use my position' }).click()
    await page.waitForURL(/lat=50.850/)
    expect(await page.locator('.results .title').first().textContent()).toBe('Repair café')
  })

  test.each([true, false])(
    'checks an address in the dialog, by keyboard (JavaScript: %s)',
    async (javaScriptEnabled) => {
      const { page } = await open('/address', { javaScriptEnabled })
      await page.getByRole('link', { name: 'Open in a dialog' }).press('Enter')
      await page.locator('[name="dialog[street]"]').focus()
      for (const text of ['2010 Broadway St', '', 'Redwood City', 'Calif']) {
        await page.keyboard.type(text)
        await page.keyboard.press('Tab')
      }
      await page.keyboard.type('940631234\n')
      await expect
        .poll(() => page.locator('#verdict').textContent(), { timeout: 10_000 })
        .toMatch(/agrees with the data.*REDWOOD CITY, CA 94063-1234/s)
    },
  )

  test('a profile’s address is geocoded, and nothing is lost on editing', async () => {
    const nominatimUrl = await serve(() => Response.json([{ lat: '50.846', lon: '4.366', place_rank: 30 }]))
    await admin('/admin/services', { contact: 'admin@example.org', nominatimUrl })
    await admin('/admin/country?code=be', { geocoders: 'nominatim', providers: 'openstreetmap' })
    const { page } = await openAsAdmin('/profile')
    await page.getByLabel('Country').selectOption('be')
    await page.getByLabel('Street address').fill('Rue de la Loi 16')
    await page.getByLabel('Postal code').fill('1000')
    await expect.poll(() => page.getByLabel('City').inputValue(), { timeout: 10_000 }).toBe('Bruxelles')
    await page.getByLabel('Postal code').blur()
    await page.getByRole('button', { name: 'Save address' }).click()
    await page.getByText('Placed at the address. © OpenStreetMap contributors.').waitFor()
    await page.getByLabel('Address line 2').fill('bte 2')
    await page.getByRole('button', { name: 'Save address' }).click()
    await page.locator('.location-additional').waitFor()
    expect(await page.locator('dl.location').textContent()).toMatch(/Rue de la Loi 16\sbte 2\s1000 Bruxelles/)
    expect(await page.getByRole('link', { name: 'OpenStreetMap' }).getAttribute('href')).toContain('mlat=50.846')
  })

  test('a listing with two locations is found from a neighbouring code, and can be deleted', async () => {
    const { page } = await openAsAdmin('/listings/new')
    await page.getByLabel('Title').fill('Pottery studio')
    await page.getByRole('button', { name: 'Add a location' }).click()
    for (const [at, code] of ['10001', '60601'].entries()) {
      await page.locator(`[name="at${at}[postalCode]"]`).fill(code)
      await expect.poll(() => page.locator(`[name="at${at}[city]"]`).inputValue(), { timeout: 10_000 }).not.toBe('')
    }
    await page.getByLabel('Title').press('Enter')
    await page.getByRole('heading', { name: 'Pottery studio' }).waitFor()
    await page.goto('/search?country=us&q=60602&distance=5')
    await page.getByRole('link', { name: 'Pottery studio' }).click()
    await page.getByRole('link', { name: 'Delete' }).click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await page.waitForURL('**/profile')
    expect((await admin('/search?q=60602')).text).not.toContain('Pottery')
  })
})
