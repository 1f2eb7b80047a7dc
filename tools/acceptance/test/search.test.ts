import { importInstalledCountries } from '@locative/cli'
import { createLocator, distanceBetween } from '@locative/core'
import usPostal from '@locative/country-us/postal'
import { createMemoryStore, createPostalDataset, createTownIndex, postalAreas } from '@locative/postal-store'
import { createSqlStore } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'

const installed = await importInstalledCountries([import.meta.dirname])
const store = createMemoryStore(await installed.datasets())
const towns = createTownIndex(await installed.towns())
const locator = createLocator({ store, towns })

const shown = ({ kind, country, postalCode, city, province, match }) =>
  [country, kind === 'point' ? 'point' : postalCode, city, province, match === 'exact' ? '' : `(${match})`]
    .filter(Boolean)
    .join(' ')
const results = async (text, options, searcher = locator) => (await searcher.search(text, options)).map(shown)

describe('search with the bundled data', () => {
  test.each([
    ['Springfield IL', 'us Springfield IL'],
    ['springfield,illinois,usa', 'us Springfield IL'],
    ['Portland, Maine', 'us Portland ME'],
    ['Portland, Mai', 'us Portland ME (prefix)'],
    ['Washington DC', 'us Washington DC'],
    ['Washington, D.C.', 'us Washington DC'],
    ['st louis', 'us St. Louis MO'],
    ['Ft. Worth', 'us Fort Worth TX'],
    ['N Las Vegas', 'us North Las Vegas NV'],
    ['winston salem', 'us Winston-Salem NC'],
    ['NYC', 'us New York NY'],
    ['LA', 'us Los Angeles CA'],
    ['Richmond, CA', 'us Richmond CA'],
    ['Vancouver, CA', 'ca Vancouver BC'],
    ['Crete, IL', 'us Crete IL'],
    ['London Ontario', 'ca London ON'],
    ['100 Mile House', 'ca 100 Mile House BC'],
    ['san fransisco', 'us San Francisco CA (fuzzy)'],
    ['Cincinatti', 'us Cincinnati OH (fuzzy)'],
    ['Xhicago', 'us Chicago IL (fuzzy)'],
    ['Sprngfield il', 'us Springfield IL (fuzzy)'],
    ['Gand', 'be Gent VOV'],
    ['Ghent', 'be Gent VOV'],
    ['Koeln', 'de Köln NW'],
    ['Cologne', 'de Köln NW'],
    ['Munich, Deutschland', 'de München BY'],
    ['Frankfurt/Main', 'de Frankfurt am Main HE'],
    ['Berlin', 'de Berlin BE'],
    ['Bienne', 'ch Biel/Bienne BE'],
    ['Biel', 'ch Biel/Bienne BE'],
    ['東京', 'jp Tokyo 13'],
    ['Tokyo, Japan', 'jp Tokyo 13'],
    ['Cambridge, Cambridgeshire', 'gb Cambridge ENG (fuzzy)'],
    ['Main Street, Springfield, IL', 'us Springfield IL'],
    ['1000 Bruxelles', 'be 1000 Bruxelles BRU'],
    ['B-1000 Brussel', 'be 1000 Bruxelles BRU'],
    ['1000 Brux', 'be 1000 Bruxelles BRU (prefix)'],
    ['Chicago, IL 60601', 'us 60601 Chicago IL'],
    ['Chicgo 60601', 'us 60601 Chicago IL (fuzzy)'],
    ['us 94063-1234', 'us 94063 Redwood City CA'],
    ['９４０６３', 'us 94063 Redwood City CA'],
    ['2010 Broadway St, Redwood City, CA 94063', 'us 94063 Redwood City CA'],
    ['Acme Inc\n2010 Broadway St\nRedwood City CA 94063\nUSA', 'us 94063 Redwood City CA'],
    ['12 Main St, Springfield, IL', 'us Springfield IL'],
    ['Redwood City, CA 60601', 'us Redwood City CA'],
    ['1 King St, London N6Z 9Z9', 'ca London ON'],
    ['Newcastle, UK', 'gb Newcastle upon Tyne ENG'],
    ['100-0001 Tokyo', 'jp Tokyo 13'],
    ['50.85, 4.35', 'be point Bruxelles BRU'],
    ['qqqqzz', undefined],
    ['', undefined],
    [' , ', undefined],
    ['95, 200', undefined],
  ])('%j is %s', async (text, expected) => {
    expect((await results(text))[0]).toBe(expected)
  })

  test.each([
    ['50°51′N 4°21′E', 50.85, 4.35],
    ['4°21\'00"E, 50°51\'00"N', 50.85, 4.35],
    ['S 33.87 E 151.21', -33.87, 151.21],
    ['(37.48,-122.23)', 37.48, -122.23],
    ['geo:37.48,-122.23', 37.48, -122.23],
    ['50,85; 4,35', 50.85, 4.35],
    ['0, -30', 0, -30],
  ])('%s is a point', async (text, lat, lon) => {
    expect(await locator.search(text)).toMatchObject([
      { kind: 'point', lat: expect.closeTo(lat), lon: expect.closeTo(lon) },
    ])
  })

  test('the larger town comes first, unless the caller prefers another', async () => {
    expect((await results('Portland')).slice(0, 2)).toEqual(['us Portland OR', 'us Portland ME'])
    expect(await results('Portl', { limit: 2 })).toEqual(['us Portland OR (prefix)', 'us Portland ME (prefix)'])
    expect(await results('Portland', { near: { lat: 42.36, lng: -71.06 }, limit: 1 })).toEqual(['us Portland ME'])
    expect(await results('Portland', { countries: ['AU'], limit: 1 })).toEqual(['au Portland VIC'])
    expect(await results('London', { country: 'ca', limit: 2 })).toEqual(['ca London ON', 'gb London ENG'])
  })

  test('`country` prefers, and `countries` filters', async () => {
    expect((await results('Brussels', { country: 'us' }))[0]).toBe('be Bruxelles BRU')
    expect((await results('94063', { country: 'be' }))[0]).toBe('us 94063 Redwood City CA')
    expect((await results('2134', { country: 'us' }))[0]).toBe('us 02134 Allston MA')
    expect(await results('94063', { countries: ['be'] })).toEqual([])
    expect(await results('Berlin', { countries: [] })).toEqual([])
  })

  test('a town with many codes is one result, with its time zone, and `nearby` takes it', async () => {
    const places = await locator.search('springfield il')
    expect(places).toMatchObject([
      { kind: 'town', label: 'Springfield, IL, United States', postalCode: null, timeZone: 'America/Chicago' },
    ])
    expect((await locator.nearby(places[0], { distance: 10, unit: 'mile' }))[0].city).toBe('Springfield')
    expect((await results('San Juan')).filter((line) => /^pr|PR$/.test(line))).toHaveLength(1)
  })

  test.each(['Springfield', 'Neustadt', 'Saint-Denis', 'San Jose', '1000', '9406'])(
    'the labels of the results for %s find their places',
    async (text) => {
      const places = await locator.search(text, { limit: 6 })
      expect(places.length).toBeGreaterThan(0)
      for (const { label } of places) expect((await locator.search(label))[0]?.label).toBe(label)
    },
  )

  test('a smaller town that once had the name is not listed', async () => {
    expect(await results('Cambridge, MA')).not.toContain('us Newton MA')
  })

  test('a label is in the caller’s language', async () => {
    expect((await locator.search('Gent', { locale: 'nl' }))[0].label).toBe('Gent, België')
  })

  test('a bad limit and an endless text are refused', async () => {
    await expect(locator.search('Gent', { limit: -1 })).rejects.toMatchObject({ code: 'INVALID_LIMIT' })
    await expect(locator.search('a '.repeat(1001))).rejects.toMatchObject({ code: 'TEXT_TOO_LONG' })
  })

  test('any text gives places with positions, within the limit and the filter', async () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom('St', 'Gent', 'IL', '1000', ',', '4.5', 'N'),
    )
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
      const places = await locator.search(pieces.join(' '), { limit: 3, countries: ['be', 'us'] })
      expect(places.length).toBeLessThanOrEqual(3)
      for (const place of places) {
        expect(['be', 'us', '']).toContain(place.country)
        expect(distanceBetween(place, place)?.distance).toBe(0)
      }
    })
    await fc.assert(property, { seed: 1, numRuns: 200 })
  })
})

function searchesWithoutTowns(subject) {
  test.each([
    ['Springfield IL', ['us Springfield IL']],
    ['st. louis', ['us Saint Louis MO']],
    ['Portl', ['us Portland OR (prefix)', 'us Portland ME (prefix)']],
    ['mclean va', ['us Mc Lean VA']],
    ['NYC', ['us New York NY']],
    ['Cincinatti', ['us Cincinnati OH (fuzzy)']],
    ['Chicago, IL 60601', ['us 60601 Chicago IL']],
    ['45.52, -122.68', ['us point Portland OR']],
  ])('%s', async (text, expected) => {
    expect(await results(text, { limit: expected.length }, subject())).toEqual(expected)
  })
}

describe('search in postal data alone', () => searchesWithoutTowns(() => createLocator({ store })))

describeEachDatabase('search in an SQL store alone', (engine) => {
  let sqlLocator
  beforeAll(async () => {
    const places = [...postalAreas(usPostal)]
      .map(({ places, ...area }) => ({ ...area, ...places[0] }))
      .filter(({ city }) => /^(Springf|Saint L|Portl|Mc L|New York|Cin|Chicago)/.test(city))
    const sqlStore = createSqlStore((await scratchDatabase(engine)).connect())
    await sqlStore.migrate()
    await sqlStore.load(createPostalDataset({ country: 'us' }, places))
    sqlLocator = createLocator({ store: sqlStore })
  })
  searchesWithoutTowns(() => sqlLocator)
})
