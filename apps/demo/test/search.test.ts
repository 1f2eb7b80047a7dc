import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createStreetStore } from '@locative/street-store'
import { scratchDatabase } from '@locative/test-kit/databases'
import { scratchFolder } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { account, formIn, listing, startDemo, visitor } from './demo.ts'

let admin, anyone, database
beforeAll(async () => {
  database = await scratchDatabase('sqlite')
  const { origin, setup } = await startDemo(database.url)
  admin = visitor(origin)
  anyone = visitor(origin)
  await admin(setup, account('admin'))
})

const search = async (query, headers) =>
  (await anyone(`/search?${new URLSearchParams(query)}`, undefined, headers)).text
const heading = (page) => /<h1 class="reach">.*?<strong>(.*?)<\/strong>/.exec(page)?.[1]
const list = (page, id) => new RegExp(`<ol[^>]* id="${id}">.*?</ol>`, 's').exec(page)?.[0] ?? ''
const titles = (page, id = 'listings') =>
  [...list(page, id).matchAll(/class="title"[^>]*>([^<]*)/g)].map(([, title]) => title)
const offers = (page) => [...(/<p class="meant">.*?<\/p>/s.exec(page)?.[0] ?? '').matchAll(/href="([^"]*)">([^<]*)/g)]
const json = async (path) => JSON.parse((await anyone(path)).text)
const post = (title, address, day) => {
  const fields = Object.entries({ id: '', ...address }).map(([name, value]) => [`at0[${name}]`, value])
  return admin(day ? '/listings/new-event' : '/listings/new', { title, day: day ?? '', ...Object.fromEntries(fields) })
}
const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10)

test.each([
  [{ q: 'Berlin' }, /^Berlin/, 'Darkroom'],
  [{ q: 'Tokyo' }, /^Tokyo/, 'Language exchange'],
  [{ q: '東京' }, /^Tokyo/, 'Language exchange'],
  [{ q: 'springfield il' }, /^Springfield, Illinois$/, 'Sewing circle'],
  [{ q: 'Ghent' }, /^Gent, (East Flanders|Oost-Vlaanderen)$/, 'Rehearsal space'],
  [{ q: '2010 Broadway St, Redwood City, CA 94063' }, /^94063 Redwood City, California$/, 'Tool library'],
  [{ q: '50.85, 4.35' }, /^a point near Bru/, 'Repair café'],
  [{ country: 'BE', postalCode: '3000' }, /^3000 Leuven/, 'Bicycle workshop'],
  [{ country: 'us', q: 'Berlin' }, /^Berlin, (?!Germany)/, undefined],
  [{ country: 'us', q: 'Tokyo' }, /^Tokyo/, 'Language exchange'],
  [{ lat: '37.48', lon: '-122.21' }, /^a point near /, 'Tool library'],
])('a fresh install finds %o', async (query, name, first) => {
  const page = await search(query)
  expect([heading(page), titles(page)[0]]).toEqual([expect.stringMatching(name), first])
})

test('it asks "did you mean" for a misspelled or shared name, and each answer leads to its place', async () => {
  expect(await search({ q: 'san fransisco' })).toMatch(
    /of <strong>San Francisco, California.*No place is called exactly/,
  )
  expect(await search({ q: '94063' })).not.toMatch(/did you mean/i)
  for (const q of ['Portland', 'Springfield', 'Cambridge']) {
    const links = offers(await search({ q }))
    expect(links.length).toBeGreaterThan(0)
    for (const [, href, name] of links)
      expect(name).toContain(heading((await anyone(href.replaceAll('&amp;', '&'))).text))
  }
  expect(offers(await search({ q: 'Portland' }))[0][2]).toBe('Portland, Maine, United States')
  expect(await search({ q: 'qqqq<zz>' })).toContain('“qqqq&lt;zz&gt;” was not found')
})

test.each(['san fransisco', 'Berlin', 'New York', 'Luxembourg', 'Brusels', 'Georgia', 'Portl', 'Singapore'])(
  '"did you mean" for %s offers no place twice, nor the one that is shown',
  async (q) => {
    const headline = (page) => /<h1 class="reach">(.*?)<\/h1>/.exec(page)[1]
    const page = await search({ q })
    const shown = [headline(page)]
    for (const [, href] of offers(page)) shown.push(headline((await anyone(href.replaceAll('&amp;', '&'))).text))
    expect([...new Set(shown)]).toEqual(shown)
  },
)

test.each([
  [{ what: 'Tool library' }, ['Tool library']],
  [{ q: 'Tool library' }, ['Tool library']],
  [{ q: 'darkroom' }, ['Darkroom']],
  [{ what: 'cafe', q: 'Brussels' }, ['Repair café']],
  [{ what: 'garden', q: '94063' }, ['Community garden']],
  [{ q: 'Germany' }, ['Darkroom', 'Orchard harvest']],
  [{ q: 'Brandenburg, Germany', as: 'province' }, ['Orchard harvest']],
  [{ q: 'Massachusetts' }, ['Reading room']],
  [{ q: 'Belgium', kind: 'place' }, ['Bicycle workshop', 'Rehearsal space']],
  [{ q: 'California', what: 'seeds' }, ['Seed swap']],
])('%o lists %j', async (query, found) => {
  expect(titles(await search(query))).toEqual(found)
  expect((await json(`/api/listings?${new URLSearchParams(query)}`)).listings.map(({ title }) => title)).toEqual(found)
})

test('with nothing in range the nearest are shown, and words that no listing has are named', async () => {
  const page = await search({ q: 'Hamburg' })
  expect([titles(page), titles(page, 'nearest').slice(0, 2)]).toEqual([[], ['Orchard harvest', 'Darkroom']])
  expect(titles(await search({ q: 'Hamburg', what: 'garden' }), 'nearest')).toEqual(['Community garden'])
  expect(titles(await search({ q: 'Nevada' }), 'nearest')).toHaveLength(5)
  expect(list(await search({ q: 'Berlin' }), 'nearest')).toBe('')
  expect(await search({ q: 'Berlin', what: '<zebra>' })).toContain('No listing has “&lt;zebra&gt;” in its title')
})

test('a well-formed code without data is not blamed on the visitor, whose language suggests the country', async () => {
  const speaking = (q, language) => search({ q }, { 'accept-language': language })
  const lacking = await speaking('105-0011', 'ja')
  expect(lacking).toMatch(/“105-0011” has the form of a postal code in Japan, but this site has no data/)
  expect(lacking).not.toMatch(/spelling|aria-invalid/)
  expect(await speaking('10115', 'es,es-MX;q=0.9')).toMatch(/New York.*postal code in Mexico/s)
  for (const language of ['en-US', '*', 'x-;q=,,'])
    expect(await speaking('10115', language)).not.toContain('has the form')
  expect(await speaking('00000', 'en-US')).toContain('was not found')
  expect(heading(await speaking('Cambridge', 'en;q=0.5,en-GB'))).not.toContain('Massachusetts')
  expect(heading(await speaking('Cambridge', 'en-US'))).toContain('Massachusetts')
})

test('rows and markers have the same numbers, a row has one link for directions, and postal codes have a tab', async () => {
  const page = await search({ q: '94063' })
  const rows = [...page.matchAll(/<li data-feature="([^"]*)"><span class="number">(\d+)(.*?)<\/li>/gs)]
  const { layers } = JSON.parse(/data-map="([^"]*)"/.exec(page)[1].replaceAll('&quot;', '"'))
  const markers = layers.at(-1).options.features.map(({ attributes: { key, number } }) => [key, `${number}`])
  expect(rows.length).toBeGreaterThan(3)
  expect(markers).toEqual(rows.map(([, key, number]) => [key, number]))
  for (const [, , , row] of rows) expect(row.match(/href="http/g)).toHaveLength(1)
  expect(list(page, 'areas')).toBe('')
  const codes = (await anyone(/href="([^"]*)">Postal codes/.exec(page)[1].replaceAll('&amp;', '&'))).text
  expect([list(codes, 'areas').includes('94061'), titles(codes)]).toEqual([true, []])
})

test.each([
  { country: 'be', q: '1000' },
  { country: 'us', q: 'New York, United States', as: 'province' },
  { country: 'au', q: '3000' },
  { country: 'us', q: 'Berlin' },
  { lat: '51.05', lon: '3.72' },
])('a filter that is applied to %o keeps the place', async (query) => {
  const page = await search(query)
  const { past: _, ...form } = formIn(page)
  expect(heading(page)).toBeDefined()
  expect(heading(await search({ ...form, kind: 'event' }))).toBe(heading(page))
})

test('a listing with only a town is found from a neighbouring one', async () => {
  await post('Tea room', { country: 'jp', city: 'Kawasaki' })
  expect(titles(await search({ q: 'Yokohama' }))).toContain('Tea room')
})

test('results are counted and filtered, and past events are left out unless asked for', async () => {
  const here = { country: 'us', city: 'Denver', postalCode: '80202' }
  await post('Hall', here)
  for (const [title, days] of Object.entries({ Over: -3, Soon: 2, Later: 40 })) await post(title, here, inDays(days))
  const found = async (filters) => titles(await search({ q: '80202', ...filters })).sort()
  expect(await search({ q: '80202' })).toContain('<h2>3 listings</h2>')
  expect(await found({})).toEqual(['Hall', 'Later', 'Soon'])
  expect(await found({ kind: 'place' })).toEqual(['Hall'])
  expect(await found({ kind: 'event', past: '1' })).toEqual(['Later', 'Over', 'Soon'])
  expect(await found({ kind: 'event', to: inDays(10) })).toEqual(['Soon'])
  expect(await found({ kind: 'event', from: inDays(-5), to: inDays(2) })).toEqual(['Over', 'Soon'])
  expect(await found({ kind: 'event', to: inDays(-2) })).toEqual(['Over'])
  expect((await anyone('/')).text).not.toContain('>Over<')
})

test.each([
  ['distance=-1', /Distance/],
  ['from=2030-02-31', /a day that exists/],
  ['from=2030-02-02&to=2030-01-01', /before the first/],
  ['kind=other', /Show/],
  ['country=qq', /no country/],
])('a search with %s says what is wrong', async (query, cause) => {
  const { status, text } = await anyone(`/search?q=94063&${query}`)
  expect([status, /class="locative-error"[^>]*>([^<]*)/.exec(text)[1]]).toEqual([400, expect.stringMatching(cause)])
})

test('with a street register, an address leads to its house, which is credited', async () => {
  const q = '12 Quince St, Boulder, CO'
  expect(heading(await search({ q }))).toBe('Boulder, Colorado')
  const file = join(scratchFolder(), 'boulder.csv')
  writeFileSync(
    file,
    'LON,LAT,NUMBER,STREET,UNIT,CITY,REGION,POSTCODE\n-105.281,40.051,12,Quince St,,Boulder,CO,80304\n',
  )
  await import('../../../packages/country-us/dist/index.js')
  await createStreetStore(database.connect()).import(file, { country: 'us', credit: 'Test register.' })
  await expect
    .poll(async () => heading(await search({ q })), { timeout: 10_000 })
    .toBe('12 Quince St, 80304 Boulder, Colorado')
  expect(await search({ q })).toMatch(/class="muted credit">Test register/)
  const [{ label }] = await json('/api/places?q=12+Quince')
  expect((await json(`/api/listings?q=${encodeURIComponent(label)}`)).place).toMatchObject({
    kind: 'address',
    lat: expect.closeTo(40.051, 4),
  })
})

test('only the admin is told to sync', async () => {
  expect(await search({ q: 'Tokyo' })).not.toMatch(/sync|no postal data/i)
  expect((await admin('/search?q=Tokyo')).text).toMatch(/There is no postal data for Japan.*Sync/)
})

test('the API searches, reverses and parses', async () => {
  expect((await json('/api/search?q=springfield+il'))[0]).toMatchObject({
    city: 'Springfield',
    province: 'IL',
    match: 'exact',
  })
  expect(await json('/api/reverse?lat=37.4815&lon=-122.2091')).toMatchObject({ country: 'us', postalCode: '94063' })
  expect(await json('/api/reverse?lat=-40&lon=-130')).toBeNull()
  expect(await json('/api/parse?text=1716+Elm+St+Norman+OK+73069')).toMatchObject({
    street: '1716 Elm St',
    city: 'Norman',
  })
  for (const path of ['search', 'reverse?lat=91&lon=0', 'reverse?lat=1', 'parse', 'parse?text=a&country=qq'])
    expect((await json(`/api/${path}`)).error.code).toBe('INVALID_QUERY')
})

test('the credits name the towns and each country’s postal data', async () => {
  expect((await anyone('/credits')).text).toMatch(
    /Towns.*\d+ countries.*GeoNames.*Postal codes.*Belgium.*United States/s,
  )
  expect(await search({ q: 'Tokyo' })).toMatch(/class="muted credit">[^<]*GeoNames/)
})

test('no search, distance or map depends on a hidden pin', async () => {
  const pins = [
    { 'at0[lat]': '37.49123', 'at0[lon]': '-122.21234' },
    { 'at0[lat]': '37.47234', 'at0[lon]': '-122.19876' },
  ]
  const { location } = await admin('/listings/new', { ...listing, ...pins[0] })
  const around = (pin) => `lat=${pin['at0[lat]']}&lon=${pin['at0[lon]']}`
  const paths = [
    location,
    '/listings/sample-0',
    ...pins.flatMap((pin) =>
      [0.01, 5].flatMap((km) =>
        ['/search', '/maps/results', '/embed', '/api/listings'].map((path) => `${path}?${around(pin)}&distance=${km}`),
      ),
    ),
    '/api/listings?what=chess',
    '/maps/listings?bbox=-122.24,37.47,-122.19,37.5&zoom=20&except=sample-0',
  ]
  const seen = () => Promise.all(paths.map(async (path) => (await anyone(path)).text))
  expect((await seen())[2]).toContain('Chess')

  for (const hidden of [['street'], ['street', 'postalCode']]) {
    const collected = ['street', 'city', 'postalCode'].map((field) => ['place[collect]', field])
    await admin('/admin/fields', [
      ...collected,
      ['event[collect]', 'city'],
      ...hidden.map((field) => ['place[hide]', field]),
    ])
    const views = []
    for (const pin of pins) {
      expect((await admin(`${location}/edit`, { ...listing, ...pin })).location).toBe(location)
      views.push(await seen())
    }
    expect(views[1]).toEqual(views[0])
    expect(views[0].join()).not.toContain('Hall St')
    expect([2, 6].map((at) => list(views[0][at], 'listings').includes('Chess'))).toEqual([false, true])
  }
})
