import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocationStore } from '@locative/location-store'
import { describeWithDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { scratchFolder } from '@locative/test-kit/files'
import { serve } from '@locative/test-kit/server'
import { beforeAll, expect, test } from 'vitest'
import { createApp } from '../dist/app.js'
import { account, listing, startDemo, urlOf, visitor } from './demo.ts'

let database
let demo
let people
let listingUrl
let memberUrl
beforeAll(async () => {
  database = await scratchDatabase('sqlite')
  const mapFiles = scratchFolder()
  writeFileSync(join(mapFiles, 'empty.json'), '{}')
  demo = await startDemo(database.url, {
    MAP_FILES: mapFiles,
    GEONAMES_MIRROR: await serve(() => new Response('LU\tL-1009\tLuxembourg\t\t\t\t\t\t\t49.6\t6.1\t4')),
  })
  people = Object.fromEntries(['visitor', 'member', 'owner', 'admin'].map((role) => [role, visitor(demo.origin)]))
  await people.admin(demo.setup, account('admin'))
  for (const role of ['member', 'owner']) await people[role]('/sign-up', account(role))
  await people.owner('/profile', {
    'location[country]': 'us',
    'location[street]': '77 Secret Ln',
    'location[city]': 'Menlo Park',
    'location[province]': 'us-CA',
    'location[postalCode]': '94025-7777',
  })
  listingUrl = (await people.owner('/listings/new', listing)).location
  memberUrl = /\/members\/\w+/.exec((await people.visitor(listingUrl)).text)[0]
})

test('the API gives the locator’s results, and the cause of bad input', async () => {
  const json = async (path) => JSON.parse((await people.visitor(path)).text)
  expect((await json('/api/nearby?country=us&postalCode=94063&distance=10&unit=mile'))[0]).toMatchObject({
    id: 'us94063',
    rank: 1,
    distance: 0,
    unit: 'mile',
  })
  expect(await json('/api/lookup?country=BE&postalCode=B-4000')).toMatchObject({ city: 'Liège', province: 'WLG' })
  expect(await json('/api/lookup?country=us&postalCode=00000')).toBeNull()
  for (const [query, cause] of [
    ['country=us&postalCode=1&distance=-1', /distance/],
    ['country=us&postalCode=1&distance=x', /number/],
    ['postalCode=1&distance=1', /country/],
  ]) {
    expect(await people.visitor(`/api/nearby?${query}`)).toMatchObject({
      status: 400,
      text: expect.stringMatching(cause),
    })
  }
})

test('the home page shows a real search and real addresses, and its links lead to their results', async () => {
  const { text } = await people.visitor('/')
  expect(text).toMatch(
    /of 94063 Redwood City, California.*Tool library.*Rue de la Loi 16\n1000 Bruxelles\nBelgium.*SW1A 1AA/s,
  )
  const follow = async (label) => {
    const [, href] = new RegExp(`href="([^"]*)">${label}</a></(?!nav)`).exec(text.split('<main>')[1])
    return (await people.visitor(href.replaceAll('&amp;', '&'))).text
  }
  expect(await follow('See all results')).toContain('Within 15 km of <strong>94063')
  expect(await follow('Paste an address')).toMatch(/This address agrees.*value="Rue de la Loi 16"/s)
  expect(await follow('san fransisco .*?')).toContain('of <strong>San Francisco, California')
  expect(await follow('1716 Elm .*?')).toMatch(/address agrees.*1716 ELM ST\nNORMAN, OK 73069/s)
  expect(await follow('Check an address')).toContain('State does not match 94063')
})

test('the address page’s examples are valid, and the data has nothing against them', async () => {
  const links = [...(await people.visitor('/address')).text.matchAll(/href="(\/address\?text=[^"]*)"/g)]
  expect(links).toHaveLength(4)
  for (const [, link] of links)
    expect((await people.visitor(link)).text).toMatch(/This address (agrees with the data\.|could not be confirmed)/)
})

test('the address page is green only for what was checked, and shows corrections and the parser’s doubt', async () => {
  const check = async (text) => (await people.visitor(`/address?${new URLSearchParams({ text })}`)).text
  const checked = await check('2010 Broadway St, Redwood City, CA 94063')
  expect(checked).toMatch(/notice good.*Checked: City, State, ZIP code.*Not checked: Street address/s)
  expect(checked).not.toContain('hard to read')
  expect(await check('2010 Broadway St, Redwod City, CA 94063')).toMatch(/after a correction.*read as Redwood City/s)
  const unchecked = await check('Storgatan 5, 999 12 Xyzzyby, Sweden')
  expect(unchecked).toContain('could not be confirmed')
  expect(unchecked).not.toContain('notice good')
  expect(await check('ask for Bob Boston')).toContain('hard to read')
  expect(await check('Los Angeles, CA 94063')).toMatch(/Street address is required.*Did you mean Redwood City/s)
})

test('a search leaves out army post offices abroad, and countries that are not enabled', async () => {
  const search = async (query) => (await people.visitor(`/search?${query}`)).text
  expect(await search('country=be&q=1000&codes=all')).not.toContain('APO')
  expect(await search('country=us&q=09714&codes=all')).toMatch(
    /09714 APO.*1000 Bruxelles[^<]*<\/a> <span[^>]*>Belgium/s,
  )
  await people.admin('/admin', { defaultCountry: 'us', unit: 'km', countries: 'us' })
  expect(await search('country=us&q=09714&codes=all')).not.toContain('q=1000')
  await people.admin('/admin', { defaultCountry: 'us', unit: 'km' })
})

test('an event needs a day that exists', async () => {
  const post = (day) => people.owner('/listings/new-event', { ...listing, title: 'Fair', day })
  for (const day of ['2030-02-31', '31/12/2030', '2030']) expect((await post(day)).text).toContain('a day that exists')
  expect((await people.owner((await post('2032-02-29')).location)).text).toContain('29 Feb 2032')
})

test('a saved map can be a pane', async () => {
  const add = '/admin/panes/home/add?type=map&subtype=author'
  expect((await people.admin(add, { _step: '0', _action: 'next' })).location).toBe('/admin/panes')
  expect((await people.visitor('/')).text).toMatch(/data-subtype="author".*aria-label="Map of the author’s town"/s)
})

test('visitors see a member’s town and no more', async () => {
  for (const path of [memberUrl, listingUrl])
    expect((await people.visitor(path)).text).toContain('Menlo Park, United States')
  for (const path of [memberUrl, listingUrl, '/search?q=94025'])
    expect((await people.visitor(path)).text).not.toMatch(/Secret|-7777/)
})

test('refuses other sites’ forms, large bodies, a used link and guessing', async () => {
  expect((await people.owner('/sign-out', {}, { origin: 'http://localhost:1' })).status).toBe(403)
  expect(await people.visitor('/address', { x: 'x'.repeat(1_100_000) })).toMatchObject({
    status: 413,
    text: expect.stringMatching(/^<!doctype html>.*more than 1 MB/s),
  })
  expect((await people.visitor(demo.setup)).status).toBe(403)
  expect((await people.visitor('/')).headers.get('content-security-policy')).toContain("default-src 'self'")
  const guess = () => visitor(demo.origin)('/sign-in', { ...account('member'), password: 'wrong' })
  for (let count = 0; count < 10; count++) expect((await guess()).status).toBe(422)
  expect((await guess()).status).toBe(429)
})

test('signing in returns to the page that it started from, if that is on this site', async () => {
  const link = (page, path) => new RegExp(`href="(${path}[^"]*)"`).exec(page)[1]
  const search = '/search?q=K%C3%B6ln&distance=5'
  const signIn = link((await people.visitor(search)).text, '/sign-in')
  expect((await visitor(demo.origin)(signIn, account('owner'))).location).toBe(search)
  const signUp = link((await people.visitor((await people.visitor('/listings/new')).location)).text, '/sign-up')
  expect((await visitor(demo.origin)(signUp, account('newcomer'))).location).toBe('/listings/new')
  for (const next of ['https://example.org/', '//example.org', '/\\example.org', '/.//example.org'])
    expect((await visitor(demo.origin)(`/sign-in?${new URLSearchParams({ next })}`, account('owner'))).location).toBe(
      '/profile',
    )
})

test('the address page splits a street, and compares two addresses', async () => {
  const check = async (query) => (await people.visitor(`/address?${new URLSearchParams(query)}`)).text
  expect(await check({ text: 'Kerkstraat 12 bus 3 8310 Brugge' })).toMatch(/<dd>Kerkstraat<.*<dd>12<.*<dd>bus 3</s)
  const text = '123 N Main Street Apt 4, Tulsa OK 74103'
  expect(await check({ text, other: '123 North Main St. #4 Tulsa' })).toContain('are the same address')
  expect(await check({ text, other: '125 N Main St, Tulsa' })).toMatch(/are different.*House number: differs/s)
})

test('text is compressed for those who accept it, and the released asset URLs answer', async () => {
  for (const path of [
    '/',
    '/search?q=94063',
    '/help/demo/api',
    '/api/nearby?lat=40&lon=-75&distance=50',
    '/assets/site.js',
  ]) {
    const plain = await people.visitor(path, undefined, { 'accept-encoding': 'identity, gzip;q=0' })
    const packed = await people.visitor(path, undefined, { 'accept-encoding': 'gzip' })
    expect([plain, packed].map(({ headers }) => headers.get('content-encoding'))).toEqual([null, 'gzip'])
    expect([packed.text, packed.headers.get('vary')]).toEqual([plain.text, 'accept-encoding'])
    expect(packed.headers.get('cache-control')).toContain('no-cache')
  }
})

test('with thousands of listings, the count, the last page, the map and the profile miss none', async () => {
  const db = database.connect()
  const locations = createLocationStore(db)
  const member_id = memberUrl.split('/').at(-1)
  await db.transaction().execute(async (transaction) => {
    for (let at = 0; at < 2500; at++) {
      const row = {
        id: `many-${at}`,
        kind: 'place',
        title: `Many ${at}`,
        description: '',
        day: '',
        member_id,
        created: -at,
      }
      const place = { country: 'us', lat: 45 + at / 10_000, lon: -100 }
      await transaction.insertInto('demo_listings').values(row).execute()
      await locations.save({ type: 'listing', id: row.id }, [place], { transaction })
    }
  })
  const search = 'lat=45&lon=-100&distance=50'
  const text = async (path) => (await people.visitor(path)).text
  await expect
    .poll(() => text(`/search?${search}&page=125`), { timeout: 20_000 })
    .toMatch(/2,500 listings.*Many 2480<.*Many 2499<.*Page 125 of 125/s)
  expect(JSON.parse(await text(`/maps/results?${search}`)).features).toHaveLength(2500)
  const spots = JSON.parse(await text(`/maps/listings?${search}&bbox=-101,44,-99,46&zoom=10`))
  expect(spots.reduce((sum, { count = 1 }) => sum + count, 0)).toBe(2500)
  expect(await text(`${memberUrl}?page=99`)).toContain('Many 2499<')
})

test('signing out ends the session', async () => {
  const again = visitor(demo.origin)
  await again('/sign-in', account('owner'))
  const copy = visitor(demo.origin, { ...again.jar })
  expect((await copy('/profile')).status).toBe(200)
  await again('/sign-out', {})
  expect((await copy('/profile')).location).toBe('/sign-in?next=%2Fprofile')
})

test('the admin hides a field, chooses map links, and syncs and uploads data', async () => {
  await people.admin('/admin/fields', { 'place[collect]': 'street', 'place[hide]': 'street', 'event[collect]': 'city' })
  await people.admin('/admin/country?code=us', { providers: 'mapquest' })
  const { text } = await people.visitor(listingUrl)
  expect(text).toMatch(/Chess &lt;club&gt;.*mapquest/s)
  expect(text).not.toMatch(/Hall|href="[^"]*openstreetmap/)
  expect((await people.admin('/search?country=lu&q=1009')).text).toContain('There is no postal data for Luxembourg')
  expect((await people.admin('/admin/data/sync', { sync: 'lu' })).text).toContain('stored 1 of 1')
  expect((await people.visitor('/search?country=lu&q=1009')).text).toContain('1009 Luxembourg')
  const upload = new FormData()
  upload.set('file', new File(['zip;city;country\n9490;Vaduz;li\n;Lost;li'], 'codes.csv'))
  expect((await people.admin('/admin/data/upload', upload)).text).toMatch(/Line 3: the postal code is missing.*Done/)
})

// It comes last, since the empty forms that it sends change settings.
test('every route is open to exactly those who may use it', async () => {
  const routes = createApp({}).routes.filter(({ method, path }) => method !== 'ALL' && path !== '/sign-out')
  expect(routes.length).toBeGreaterThan(30)
  const allowed = (path) =>
    path === '/setup' || path === '/reset'
      ? []
      : path.startsWith('/admin')
        ? ['admin']
        : /\/(edit|delete)/.test(path)
          ? ['owner', 'admin']
          : /profile|new/.test(path)
            ? ['member', 'owner', 'admin']
            : Object.keys(people)
  for (const { method, path } of routes.toSorted((a, b) => a.method.localeCompare(b.method))) {
    const url = urlOf(path, listingUrl, memberUrl)
    for (const [role, ask] of Object.entries(people)) {
      const { status, location } = await ask(url, method === 'POST' ? {} : undefined)
      const outcome =
        status === 403 || location?.startsWith('/sign-in')
          ? 'refused'
          : status === 404 || status >= 500
            ? status
            : 'open'
      expect(`${role} ${method} ${path} ${outcome}`).toBe(
        `${role} ${method} ${path} ${allowed(path).includes(role) ? 'open' : 'refused'}`,
      )
    }
  }
})

describeWithDatabase('postgres', 'two instances on one database', () => {
  test('start at once, share everything, and shut down cleanly', async () => {
    const { url } = await scratchDatabase('postgres')
    const [first, second] = await Promise.all([startDemo(url), startDemo(url)])
    const here = visitor(first.origin)
    await here('/sign-up', account('member'))
    expect((await visitor(second.origin, here.jar)('/listings/new', listing)).location).toMatch(/^\/listings\//)
    expect((await here('/search?q=94061')).text).toContain('Chess')
    const admin = visitor(first.origin)
    for (const { setup } of [first, second]) await admin(setup, account('admin'))
    const { location } = await admin('/admin/maps/style/default/clone', { copy: 'shared' })
    expect((await visitor(second.origin, admin.jar)(`${location}/export`)).text).toContain('"name": "shared"')
    // Each instance has just read what the other then changes.
    const there = visitor(second.origin)
    for (const unit of ['mile', 'km', 'mile']) {
      await admin('/admin', { defaultCountry: 'us', unit })
      await here('/listings/new', { ...listing, title: `In ${unit}` })
      expect((await there('/search?q=94063')).text).toMatch(new RegExp(`Within 25 ${unit}.*In ${unit}`, 's'))
    }
    expect(await Promise.all([first.stop(), second.stop()])).toEqual([0, 0])
  })
})
