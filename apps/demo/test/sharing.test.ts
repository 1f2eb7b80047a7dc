import { describeInBrowser, openPage } from '@locative/test-kit/browser'
import { scratchDatabase } from '@locative/test-kit/databases'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, test } from 'vitest'
import { createApp } from '../dist/app.js'
import { changeListings } from '../dist/listings/changes.js'
import { account, startDemo, urlOf, visitor } from './demo.ts'

let origin, admin, anyone, paths
beforeAll(async () => {
  const database = await scratchDatabase('sqlite')
  const demo = await startDemo(database.url)
  origin = demo.origin
  admin = visitor(origin)
  anyone = visitor(origin)
  await admin(demo.setup, account('admin'))
  await changeListings(database.connect(), ['sample-0', 'sample-2'], async (transaction) => {
    const set = (id, values) => transaction.updateTable('demo_listings').set(values).where('id', '=', id).execute()
    await set('sample-0', {
      category: 'Lending',
      phone: '(650) 555-0100',
      website: 'example.org/tools',
      outside_id: 'inner-7',
    })
    await set('sample-2', { phone: 'javascript:1', website: 'javascript:alert(1)' })
  })
  await admin('/profile', { remove: '' })
  const routes = createApp({}).routes.filter(({ method }) => method === 'GET')
  paths = [...new Set(routes.map(({ path }) => urlOf(path, '/listings/sample-0', '/members/nobody')))]
})

const json = async (query) => JSON.parse((await anyone(`/api/listings?${query}`)).text)

test('the API gives a listing’s public fields and no other', async () => {
  const { listings, ...rest } = await json('what=lending&q=94061&unit=mile')
  expect(rest).toMatchObject({
    total: 1,
    pages: 1,
    next: null,
    unit: 'mile',
    place: { kind: 'postalCode', match: 'exact' },
  })
  expect(listings).toEqual([
    {
      id: 'sample-0',
      url: `${origin}/listings/sample-0`,
      kind: 'place',
      title: 'Tool library',
      category: 'Lending',
      day: null,
      phone: '(650) 555-0100',
      website: 'https://example.org/tools',
      address: { country: 'us', city: 'Redwood City', province: 'CA', postalCode: '94063' },
      label: 'Redwood City, CA 94063, United States',
      lat: expect.closeTo(37.48, 1),
      lon: expect.closeTo(-122.21, 1),
      distance: expect.closeTo(2, 0),
    },
  ])
})

test('only phone numbers and web addresses become links', async () => {
  const { text } = await anyone('/embed?q=94063')
  expect(text).toMatch(/Lending.*href="tel:6505550100".*href="https:\/\/example.org\/tools"/s)
  expect(text).not.toContain('href="javascript')
  expect((await json('what=garden')).listings[0]).toMatchObject({ phone: null, website: null })
})

test.each(['limit=5', 'q=Gent&distance=20000&limit=3'])('the pages of %s hold each listing once', async (query) => {
  const ids = []
  for (let url = `${origin}/api/listings?${query}`; url; ) {
    const { listings, next } = await (await fetch(url)).json()
    ids.push(...listings.map(({ id }) => id))
    url = next
  }
  expect([ids.length, new Set(ids).size]).toEqual([16, 16])
  expect((await json(`${query}&page=99`)).listings).toEqual([])
})

test('the API names bad input, and says why it has no place', async () => {
  for (const query of [
    'limit=101',
    'limit=0',
    'page=1.5',
    'page=x',
    'lat=50',
    'distance=-1',
    `what=${'a'.repeat(201)}`,
  ])
    expect((await json(query)).error.code).toBe('INVALID_QUERY')
  expect(await json('q=qqqqzz')).toMatchObject({ total: 0, problem: { reason: 'not-found' } })
  expect(await json('q=105-0011&country=jp')).toMatchObject({ total: 0, problem: { reason: 'no-postal-data' } })
  expect((await json('q=Hamburg')).nearest[0].title).toBe('Orchard harvest')
})

test('what is shared is the same for the admin as for a stranger', async () => {
  for (const path of ['/embed?q=Tokyo', '/embed?distance=x', '/api/listings?q=Tokyo']) {
    const answer = await admin(path)
    expect([answer.text, answer.headers.get('set-cookie')]).toEqual([(await anyone(path)).text, null])
    expect(answer.text).not.toMatch(/sign-(in|out)/)
  }
})

test('no other route lets itself be framed or read', async () => {
  const open = []
  for (const path of [...paths, '/embed/', '/api/listings/1']) {
    const { headers } = await admin(path)
    const refusesFrames = headers.get('x-frame-options') === 'DENY'
    if (!refusesFrames) open.push(`frame ${path}`)
    if (headers.has('access-control-allow-origin')) open.push(`read ${path}`)
  }
  expect(open).toEqual(['frame /embed', 'read /api/listings'])
})

describeInBrowser('another site', () => {
  async function openOtherSite(body, viewport) {
    const other = await serve(
      () => new Response(`<!doctype html><title>Shop</title>${body}`, { headers: { 'content-type': 'text/html' } }),
    )
    const opened = await openPage({ viewport })
    await opened.page.goto(other.replace('127.0.0.1', 'localhost'))
    return opened
  }

  test('searches in its frame, shows the map on a phone in one tap, and opens a listing in a tab', async () => {
    const { page, problems } = await openOtherSite(`<iframe src="${origin}/embed" width="370" height="680"></iframe>`, {
      width: 390,
      height: 720,
    })
    const frame = page.frameLocator('iframe')
    await frame.getByRole('heading', { name: '16 listings' }).waitFor()
    await frame.getByLabel('What').fill('lending')
    await frame.getByLabel('Where').pressSequentially('Califor')
    await frame.getByRole('option', { name: 'California, United States' }).click()
    await frame.getByRole('heading', { name: '“lending” in California' }).waitFor()

    await frame.getByRole('button', { name: 'Map', exact: true }).click()
    await frame.locator('.locative-map canvas').first().waitFor()
    expect(await frame.locator('#listings').isVisible()).toBe(false)
    await frame.getByRole('button', { name: 'List', exact: true }).click()

    const [tab] = await Promise.all([
      page.context().waitForEvent('page'),
      frame.getByRole('link', { name: 'Tool library' }).click(),
    ])
    await tab.getByRole('heading', { name: 'Tool library' }).waitFor()
    expect(problems).toEqual([])
  })

  test('reads the listings and no other answer, and frames no other page', async () => {
    const framed = ['/embed', '/', '/search?q=94063', '/sign-in', '/listings/sample-0', '/help']
    const { page } = await openOtherSite(framed.map((path) => `<iframe src="${origin}${path}"></iframe>`).join(''))
    expect(
      page
        .frames()
        .map((frame) => frame.url())
        .filter((url) => url.startsWith(origin)),
    ).toEqual([`${origin}/embed`])
    const readable = (options) =>
      page.evaluate(
        async ([origin, paths, options]) => {
          const answers = await Promise.allSettled(paths.map((path) => fetch(origin + path, options)))
          return paths.filter((_, at) => answers[at].status === 'fulfilled')
        },
        [origin, paths, options],
      )
    expect(await readable({})).toEqual(['/api/listings'])
    expect(await readable({ headers: { 'content-type': 'application/json' } })).toEqual(['/api/listings'])
    expect(await readable({ credentials: 'include' })).toEqual([])
  })
})
