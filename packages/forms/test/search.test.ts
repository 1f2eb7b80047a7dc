import { axeViolations, describeInBrowser, openPage } from '@locative/test-kit/browser'
import { pageResponse, serveBundle } from '@locative/test-kit/bundle'
import { expect, test } from 'vitest'
import { searchHandler } from '../src/index.ts'
import { locator } from './places.ts'

const get = (query, defaults?) => searchHandler(locator, defaults)(new Request(`http://localhost/?${query}`))
const provinces = async (query, defaults?) =>
  (await (await get(query, defaults)).json()).map(({ province }) => province)

test('the handler searches with the query’s preferences', async () => {
  expect(await provinces('q=portl')).toEqual(['OR', 'ME'])
  expect(await provinces('q=portl&limit=1&near=43.6,-70.2')).toEqual(['ME'])
  expect(await provinces('q=portl&countries=be')).toEqual([])
  expect(await provinces('')).toEqual([])
})

test('a query cannot add to the handler’s countries', async () => {
  expect(await provinces('q=liege&countries=us,BE', { countries: ['be'] })).toEqual(['WLG'])
  expect(await provinces('q=portl&countries=us', { countries: ['be'] })).toEqual([])
  expect(await provinces('q=portl&countries=,', { countries: ['be'] })).toEqual([])
})

test('the handler finds the kinds that are asked for, within its own', async () => {
  const kinds = async (query, defaults?) => (await (await get(query, defaults)).json()).map(({ kind }) => kind)
  expect(await kinds('q=oregon')).not.toContain('province')
  expect(await kinds('q=oregon&kinds=province,country')).toEqual(['province'])
  expect(await kinds('q=belgium', { kinds: ['country'] })).toEqual(['country'])
  expect(await kinds('q=oregon&kinds=province', { kinds: ['country'] })).toEqual([])
  const older = searchHandler({ search: (text) => locator.search(text) }, { kinds: ['country'] })
  expect(await (await older(new Request('http://localhost/?q=portl'))).json()).toEqual([])
})

test.each([
  ['kinds=planet', 'INVALID_KIND'],
  ['near=north', 'INVALID_POINT'],
  ['near=91,0', 'INVALID_POINT'],
  ['limit=-1', 'INVALID_LIMIT'],
  ['locale=!', 'INVALID_LOCALE'],
  [`q=${'x'.repeat(2001)}`, 'TEXT_TOO_LONG'],
])('the handler refuses bad input %#', async (query, code) => {
  const response = await get(`${query}&q=portl`)
  expect([response.status, (await response.json()).error.code]).toEqual([400, code])
})

const enhanced = `<form action="/found"><locative-search src="/search" autosubmit>
  <label>Where <input name="q"></label><input type="hidden" name="lat" data-place="lat"></locative-search></form>`

async function open(markup, { intercept = (_text) => {}, ...options } = {}) {
  const script = "import '@locative/forms/element/search'; import '@locative/forms/style.css'"
  const origin = await serveBundle(script, import.meta.dirname, async (request) => {
    const { pathname, searchParams } = new URL(request.url)
    if (pathname !== '/search') return pageResponse(markup)
    return (await intercept(searchParams.get('q'))) ?? searchHandler(locator)(request)
  })
  const { page, problems } = await openPage(options)
  await page.goto(origin)
  return { page, problems, box: page.getByRole('combobox') }
}

describeInBrowser('<locative-search>', () => {
  test('suggests in an ordinary form, and sends the chosen place', async () => {
    const { page, problems, box } = await open(enhanced)
    await box.fill('portl')
    await page.getByRole('option', { name: /ME/ }).waitFor()
    expect(await axeViolations(page)).toEqual([])
    for (const key of ['ArrowUp', 'Enter']) await box.press(key)
    await page.waitForURL(/found/)
    const sent = Object.fromEntries(new URL(page.url()).searchParams)
    expect(sent).toEqual({ q: expect.stringMatching(/^Portland, ME/), lat: '43.66' })
    expect(problems).toEqual([])
  })

  test.each([true, false])('Enter sends the plain text (JavaScript: %s)', async (javaScriptEnabled) => {
    const { page } = await open(enhanced, { javaScriptEnabled })
    await page.getByLabel('Where').fill('portl')
    if (javaScriptEnabled) await page.getByRole('option').first().waitFor()
    await page.keyboard.press('Enter')
    await page.waitForURL('**/found?q=portl&lat=')
    expect(new URL(page.url()).pathname).toBe('/found')
  })

  test('renders its own input, takes the best match outside a form, and forgets it on an edit', async () => {
    const { page } = await open('<locative-search src="/search" locale="es"></locative-search>')
    const box = page.getByLabel('Localidad o código postal')
    const place = () => page.locator('locative-search').evaluate((element) => element.place?.province ?? null)
    await page.evaluate(() =>
      addEventListener('locative-select', ({ detail }) => document.body.append(`Chose ${detail.city}`)),
    )
    await box.fill('portl')
    await box.press('Enter')
    await page.getByText('Chose Portland').waitFor()
    expect([await place(), await box.inputValue()]).toEqual(['OR', expect.stringContaining('Estados Unidos')])
    await box.press('Backspace')
    expect(await place()).toBeNull()
  })

  test('finds the kinds that it asks for, and gives a province’s bounds', async () => {
    const north = '<input type="hidden" data-place="north">'
    const { page, box } = await open(
      `<locative-search src="/search" kinds="province, country">${north}</locative-search>`,
    )
    await box.fill('oregon')
    await page.getByRole('option', { name: 'Oregon, United States', exact: true }).click()
    expect(await page.locator('locative-search').evaluate(({ place }) => place.kind)).toBe('province')
    expect(Number(await page.locator('[data-place]').inputValue())).toBeGreaterThan(45)
  })

  test('says when nothing is found or the server fails, and shows a label as text', async () => {
    const replies = { down: new Response('', { status: 503 }), tag: Response.json([{ label: '<img src=x>' }]) }
    const { page, box } = await open(enhanced, { intercept: (text) => replies[text] })
    await box.fill('qqqqzz')
    await page.getByText('No place was found.').waitFor()
    await box.fill('down')
    await page.getByText('Suggestions are not available').waitFor()
    await box.fill('tag')
    expect(await page.getByRole('option').textContent()).toBe('<img src=x>')
    await box.press('Escape')
    expect(await page.getByRole('option').count()).toBe(0)
  })
})
