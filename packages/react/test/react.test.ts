import * as loader from '@locative/country-world/lazy'
import { addressHandler, searchHandler } from '@locative/forms'
import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { renderToString } from 'react-dom/server'
import { beforeAll, expect, test } from 'vitest'
import { locator } from '../../forms/test/places.ts'
import { withStreets } from '../../forms/test/streets.ts'
import { page as element } from './pages.tsx'

// The server has three countries. The browser has none, or with `imported` two.
const script = `import '@locative/forms/style.css'
  import * as loader from '@locative/country-world/lazy'
  import { hydrateRoot } from 'react-dom/client'
  import { useEffect, createElement } from 'react'
  import { page } from './pages.tsx'
  const { name, props, imported, lazy } = JSON.parse(new URLSearchParams(location.search).get('page'))
  if (imported) await Promise.all([import('@locative/country-us'), import('@locative/country-be')])
  window.hydrate = () => new Promise((resolve) => {
    const Root = () => (useEffect(() => void setTimeout(resolve), []), page(name, { ...props, ...(lazy && { loader }) }))
    hydrateRoot(document.querySelector('#root'), createElement(Root))
  })`

let origin
beforeAll(async () => {
  origin = await serveBundle(script, import.meta.dirname, (request) => {
    const { pathname, searchParams } = new URL(request.url)
    if (pathname === '/address') return addressHandler(locator)(request)
    if (pathname === '/streets') return addressHandler(withStreets)(request)
    if (pathname === '/down') return new Response('', { status: 503 })
    if (pathname === '/search') return searchHandler(locator)(request)
    const { name, props, lazy } = JSON.parse(searchParams.get('page'))
    const markup = renderToString(element(name, { ...props, ...(lazy && { loader }) }))
    // React adds an inline script to a form with an action, which the page's policy forbids.
    return pageResponse(`<div id="root">${markup.replace(/<script>.*<\/script>/s, '')}</div>`)
  })
})

async function open(name, props, { beforeHydration = async (_page) => {}, ...how } = {}) {
  const { page, problems } = await openPage({ permissions: ['clipboard-read', 'clipboard-write'] })
  await page.goto(`${origin}/?${new URLSearchParams({ page: JSON.stringify({ name, props, ...how }) })}`)
  await beforeHydration(page)
  await expect.poll(() => page.evaluate(() => 'hydrate' in window), { timeout: 30_000 }).toBe(true)
  await page.evaluate(() => window.hydrate())
  return {
    page,
    problems,
    field: (field) => page.locator(`[name="location[${field}]"]`),
    output: () => expect.poll(async () => JSON.parse(await page.locator('output').textContent()), { timeout: 20_000 }),
  }
}

const src = '/address'
const redwood = { country: 'us', street: '2010 Broadway St', city: 'Redwood City', province: 'CA', postalCode: '94063' }

test('a server renders the country’s fields, values and errors', () => {
  const props = { defaultValue: redwood, name: 'ship', errors: { city: '<b>' }, overrides: { country: 'hidden' } }
  const markup = renderToString(element('Frozen', props))
  expect(markup).toContain('<input type="hidden" name="ship[country]" value="us"/>')
  expect(markup).toMatch(/>&lt;b&gt;<\/p>.*<option value="us-CA" selected="">California.*>ZIP code/)
})

describeInBrowser('<AddressFields>', () => {
  test.each([false, true])('hydrates, fills and follows the country (imported: %s)', async (imported) => {
    const initial = { country: 'us', street: redwood.street, province: 'NY' }
    const { page, problems, field, output } = await open('Controlled', { src, initial }, { imported })
    expect(await field('province').inputValue()).toBe('us-NY')
    await field('province').selectOption('')
    await page.locator('.mine[name$="[postalCode]"]').pressSequentially('94063')
    await output().toEqual(redwood)
    await field('postalCode').fill('4000')
    await field('country').selectOption('be')
    await page.getByRole('button', { name: 'Glain' }).click()
    await output().toEqual({ ...initial, country: 'be', postalCode: '4000', city: 'Glain', province: 'WLG' })
    expect(problems).toEqual([])
  })

  test('suggests, takes a paste, and clears the province when the parent changes the country', async () => {
    const { page, problems, field, output } = await open('Controlled', { src, initial: { country: 'us' } })
    await field('city').fill('Portl')
    await page.getByRole('option', { name: 'Portland, ME' }).waitFor()
    expect(await axeViolations(page)).toEqual([])
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
    await output().toEqual({ country: 'us', city: 'Portland', province: 'OR' })
    await page.evaluate(() => navigator.clipboard.writeText('2010 Broadway St\nRedwood City, CA 94063'))
    await field('street').press('ControlOrMeta+v')
    await output().toEqual(redwood)
    await page.getByText('Move').click()
    await output().toEqual({ ...redwood, country: 'be', province: undefined })
    await field('street').fill('')
    await page.getByText('Street address is required.').waitFor()
    await page.getByText('Start again').click()
    await output().toEqual({ country: 'us' })
    expect(await page.locator('.locative-error').count()).toBe(0)
    expect(problems).toEqual([])
  })

  test('keeps what was typed before hydration, the caret, and a half-typed number', async () => {
    const props = { initial: { country: 'us' }, overrides: { lat: 'optional' } }
    const beforeHydration = (page) => page.getByLabel('ZIP code').fill('94063')
    const { page, problems, field, output } = await open('Controlled', props, { imported: true, beforeHydration })
    await field('lat').pressSequentially('37.05')
    await field('street').fill('1 St')
    for (const key of ['Home', 'ArrowRight']) await page.keyboard.press(key)
    await page.keyboard.type(' Main')
    await output().toEqual({ country: 'us', street: '1 Main St', province: 'CA', postalCode: '94063', lat: 37.05 })
    expect(problems).toEqual([])
  })

  test('shows only what a controlling parent allows', async () => {
    const { problems, field } = await open(
      'Frozen',
      { value: { street: 'Fixed' }, countries: ['us'] },
      { imported: true },
    )
    await field('street').pressSequentially('x')
    expect([await field('street').inputValue(), await field('country').inputValue()]).toEqual(['Fixed', 'us'])
    expect(problems).toEqual([])
  })

  test('uncontrolled, feeds a form action, and is reset after it', async () => {
    const props = { src, defaultValue: { country: 'us', province: 'CA' }, fields: ['country', 'city', 'province'] }
    const { page, problems, field, output } = await open('Uncontrolled', props)
    await field('country').selectOption('be')
    await field('city').fill('Gent')
    await field('province').selectOption('be-VOV')
    await page.getByText('Send').click()
    await output().toEqual({ 'location[country]': 'be', 'location[city]': 'Gent', 'location[province]': 'be-VOV' })
    const shown = () => Promise.all(props.fields.map((name) => field(name).inputValue()))
    await expect.poll(shown, { timeout: 20_000 }).toEqual(['us', '', 'us-CA'])
    expect(problems).toEqual([])
  })

  test('completes an address where there are streets, and is a plain input elsewhere', async () => {
    const { page, problems, field, output } = await open('Controlled', { src: '/streets', initial: { country: 'be' } })
    await field('street').fill('basiliekstraat 13 hal')
    await page.getByRole('option', { name: 'Basiliekstraat 13, 1500 Halle' }).waitFor()
    expect(await axeViolations(page)).toEqual([])
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
    await output().toMatchObject({ street: 'Basiliekstraat 13', postalCode: '1500', city: 'Halle', province: 'VBR' })
    await field('country').selectOption('gb')
    await page.locator('[name="location[street]"][autocomplete=address-line1]:not([role])').waitFor()
    expect(problems).toEqual([])
  })

  test('asks about a doubtful paste, and reads a lazy country that the server lacks', async () => {
    const props = { src, initial: { country: 'us' } }
    const { page, problems, field, output } = await open('Controlled', props, { lazy: true })
    async function paste(text) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
      for (const key of ['a', 'v']) await field('street').press(`ControlOrMeta+${key}`)
    }
    await paste('120 Oak Street North Bergen NJ')
    await page.getByRole('group', { name: 'Which address did you mean?' }).waitFor()
    await output().toEqual({ country: 'us', street: '120 Oak Street North Bergen NJ' })
    expect(await axeViolations(page)).toEqual([])
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    await output().toEqual({ country: 'us', street: '120 Oak Street', city: 'North Bergen', province: 'NJ' })
    expect(await page.evaluate(() => document.activeElement.name)).toBe('location[street]')
    await paste('Storgatan 12, 114 55 Stockholm, Sverige')
    await output().toEqual({ country: 'se', street: 'Storgatan 12', postalCode: '114 55', city: 'Stockholm' })
    expect(problems).toEqual([])
  })

  test.each([false, true])('is not sent with an error, seen or not yet (imported: %s)', async (imported) => {
    const { page, problems, field, output } = await open('Guarded', { src, defaultValue: redwood }, { imported })
    await field('postalCode').fill('banana')
    await page.keyboard.press('Enter')
    await page.getByText('ZIP code is not valid').waitFor()
    await page.getByText('Send').click()
    await page.locator('[name="location[postalCode]"]:focus').waitFor()
    await page.getByText('Save draft').click()
    await field('postalCode').fill('94063')
    await page.keyboard.press('Enter')
    await output().toEqual(['banana', '94063'])

    await page.locator('[name="bill[postalCode]"]').fill('cherry')
    await page.locator('.bill').evaluate((fields) => fields.style.setProperty('display', 'none'))
    await page.getByText('Send').click()
    await output().toEqual(['banana', '94063', '94063'])
    expect(problems).toEqual([])
  })

  test('is sent once when its server is down, or has found fault before', async () => {
    const { page, output } = await open('Guarded', { src: '/down', defaultValue: redwood, errors: { city: 'No.' } })
    await page.getByText('Send').click()
    await output().toEqual(['94063'])
  })

  test('loads a country on demand', async () => {
    const initial = { country: 'au', province: 'TAS' }
    const { page, problems, field, output } = await open('Controlled', { initial }, { lazy: true })
    await page.locator('option:checked', { hasText: 'Tasmania' }).waitFor({ state: 'attached' })
    await field('country').selectOption({ label: 'Canada' })
    await field('province').selectOption({ label: 'Yukon' })
    await output().toEqual({ country: 'ca', province: 'YT' })
    expect(problems).toEqual([])
  })
})

describeInBrowser('useAddressForm', () => {
  test.each([false, true])('shows errors on leaving and on demand (imported: %s)', async (imported) => {
    const { page, problems, field, output } = await open(
      'Headless',
      { src, defaultValue: { country: 'us' } },
      { imported },
    )
    await field('postalCode').fill('banana')
    await output().toEqual({ valid: false, wrong: [] })
    await field('postalCode').blur()
    await output().toEqual({ valid: false, wrong: ['postalCode'] })
    await page.getByText('Check').click()
    await output().toEqual({ valid: false, wrong: ['street', 'city', 'province', 'postalCode'] })
    await field('street').fill('1 Main St')
    await field('postalCode').fill('94063')
    await output().toEqual({ valid: true, wrong: [] })
    expect(problems).toEqual([])
  })
})

describeInBrowser('<PlaceSearch>', () => {
  test('finds the kinds that it asks for', async () => {
    const { page, output } = await open('Search', { src: '/search', kinds: ['country', 'town'] })
    await page.getByRole('combobox').fill('belgium')
    await page.getByRole('option', { name: 'Belgium', exact: true }).click()
    await output().toMatchObject({ kind: 'country', country: 'be', bounds: { north: expect.any(Number) } })
  })

  test('chooses by click and by Enter, and says when it finds nothing', async () => {
    const { page, problems, output } = await open('Search', { src: '/search' })
    const box = page.getByLabel('Town or postal code')
    await box.fill('portl')
    await page.getByRole('option', { name: /ME/ }).click()
    await output().toMatchObject({ kind: 'town', province: 'ME' })
    expect(await box.inputValue()).toMatch(/^Portland, ME/)
    await box.fill('94063')
    await box.press('Enter')
    await output().toMatchObject({ kind: 'postalCode', city: 'Redwood City' })
    await box.fill('qqqqzz')
    await page.getByText('No place was found.').waitFor()
    expect([await axeViolations(page), problems]).toEqual([[], []])
  })
})
