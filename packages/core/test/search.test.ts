import { readFileSync } from 'node:fs'
import { importInstalledCountries } from '@locative/cli'
import { createLocator, distanceBetween } from '@locative/core'
import usPostal from '@locative/country-us/postal'
import { createMemoryStore, createPostalDataset, createTownIndex, postalAreas } from '@locative/postal-store'
import { createSqlStore } from '@locative/postal-store/sql'
import { describeEachDatabase, scratchDatabase } from '@locative/test-kit/databases'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  inLargeTowns,
  isNorthAmerican,
  scoreFound,
  scoreMisspelled,
} from '../../../tools/bench/src/accuracy/town-scores.ts'

const installed = await importInstalledCountries([import.meta.dirname])
const store = createMemoryStore(await installed.datasets())
const townDatasets = await installed.towns()
const towns = createTownIndex(townDatasets)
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

const kinds = ['country', 'province', 'town', 'postalCode']
const first = async (text, options) => (await locator.search(text, { limit: 1, ...options }))[0]
const isInside = ({ south, west, north, east }, { lat, lon }) =>
  lat >= south && lat <= north && (west <= east ? lon >= west && lon <= east : lon >= west || lon <= east)

describe('countries and provinces', () => {
  test.each([
    ['India', 'country', 'India'],
    ['Germania', 'country', 'Germany'],
    ['日本', 'country', 'Japan'],
    ['usa', 'country', 'United States'],
    ['United Kingdom (UK)', 'country', 'United Kingdom'],
    ['Malta', 'country', 'Malta'],
    ['California, USA', 'province', 'California, United States'],
    ['TX', 'province', 'Texas, United States'],
    ['tx', 'province', 'Texas, United States'],
    ['Bavaria', 'province', 'Bavaria, Germany'],
    ['Scotland', 'province', 'Scotland, United Kingdom'],
    ['Ontario', 'province', 'Ontario, Canada'],
    ['Georgia, USA', 'province', 'Georgia, United States'],
    ['New York', 'town', 'New York, NY, United States'],
    ['Berlin', 'town', 'Berlin, Germany'],
    ['Granada', 'town', 'Granada, Spain'],
    ['LA', 'town', 'Los Angeles, CA, United States'],
  ])('with kinds, %s is the %s %s', async (text, kind, label) => {
    expect(await first(text, { kinds })).toMatchObject({ kind, label, match: 'exact' })
    expect((await locator.search(label, { kinds })).map((place) => place.label)).toContain(label)
  })

  test('an unfinished or misspelled name is not exact', async () => {
    expect(await first('Portug', { kinds })).toMatchObject({ kind: 'country', country: 'pt', match: 'prefix' })
    expect(await first('Califronia', { kinds })).toMatchObject({ kind: 'province', province: 'CA', match: 'fuzzy' })
  })

  test.each([
    ['India', 'in Mumbai MH', { country: 'in' }],
    ['California, USA', 'us Los Angeles CA', { country: 'us', province: 'CA' }],
    ['TX', 'us Houston TX', { country: 'us', province: 'TX' }],
    ['Bavaria', 'de München BY', { country: 'de', province: 'BY' }],
    ['Scotland', 'gb Glasgow SCT', { country: 'gb', province: 'SCT' }],
  ])('without kinds, %s lists its largest towns', async (text, largest, region) => {
    const places = await locator.search(text, { limit: 5 })
    expect(shown(places[0])).toBe(`${largest} (fuzzy)`)
    expect(places).toMatchObject(Array(5).fill({ ...region, kind: 'town', match: 'fuzzy' }))
  })

  test.each([
    ['Singapore', 'sg'],
    ['Luxembourg', 'lu'],
    ['Ontario', 'us'],
    ['Lucca', 'it'],
    ['Alta', 'no'],
    ['Washington', 'us'],
  ])('without kinds, %s is still a town', async (city, country) => {
    expect(await first(city)).toMatchObject({ city, country, match: 'exact' })
  })

  test('two letters in lower case are first the start of a town', async () => {
    expect(await first('de', { country: 'us' })).toMatchObject({ city: 'Denver', match: 'prefix' })
  })

  test('only the wanted kinds are found', async () => {
    expect(await results('Georgia', { kinds: ['province'] })).toEqual(['us GA'])
    expect(await results('Scotland', { kinds: ['country'] })).toEqual(['gb'])
    expect(await results('1000 Bruxelles', { kinds: ['town'] })).toEqual(['be Bruxelles BRU'])
    expect(await results('India', { kinds, countries: ['be'] })).not.toContain('in')
    for (const text of ['Gent', '9000', '50.85, 4.35']) expect(await results(text, { kinds: ['country'] })).toEqual([])
    expect(await results('Gent', { kinds: [] })).toEqual([])
    await expect(locator.search('Gent', { kinds: ['city'] })).rejects.toMatchObject({ code: 'INVALID_KIND' })
  })

  test('a region has a time zone only where it has just one', async () => {
    expect((await first('Bavaria', { kinds })).timeZone).toBe('Europe/Berlin')
    expect((await first('Texas', { kinds })).timeZone).toBeNull()
  })

  test.each(['AK', 'CA', 'MI', 'NV', 'RI', 'TX'])('the bounds of %s hold all its ZIP codes', async (province) => {
    const place = await first(`${province}, USA`, { kinds: ['province'] })
    const areas = [...postalAreas(usPostal)].filter((area) => area.lat && area.places[0].province === province)
    expect(areas.length).toBeGreaterThan(50)
    expect([place, ...areas].filter((area) => !isInside(place.bounds, area))).toEqual([])
    expect(isInside(place.bounds, { lat: 38.9, lon: -77.04 })).toBe(false)
  })

  test.each([
    ['Fiji', { lat: -18.14, lon: 178.44 }, { lat: -18.2, lon: -178.8 }, { lat: -17.7, lon: 168.3 }],
    ['Russia', { lat: 54.71, lon: 20.51 }, { lat: 66.16, lon: -169.81 }, { lat: 59.91, lon: 10.75 }],
    ['New Zealand', { lat: -46.41, lon: 168.35 }, { lat: -43.95, lon: -176.56 }, { lat: -42.88, lon: 147.33 }],
    ['USA', { lat: 52.84, lon: 173.18 }, { lat: 44.9, lon: -66.99 }, { lat: 51.5, lon: -0.12 }],
  ])('the bounds of %s cross the 180th meridian', async (name, inWest, inEast, outside) => {
    const { bounds } = await first(name, { kinds })
    expect(bounds.west).toBeGreaterThan(bounds.east)
    expect([inWest, inEast, outside].map((point) => isInside(bounds, point))).toEqual([true, true, false])
  })

  test('postal data alone is enough', async () => {
    const subject = createLocator({ store })
    const [texas] = await subject.search('Texas', { kinds })
    expect([texas.kind, isInside(texas.bounds, { lat: 31.76, lon: -106.49 })]).toEqual(['province', true])
    expect(await results('TX', { limit: 1 }, subject)).toEqual(['us Houston TX (fuzzy)'])
  })
})

describe('a typed country filters', () => {
  test.each([
    ['Ardmore, Ireland', 'ie'],
    ['1 Main Street, Ardmore, Ireland', 'ie'],
    ['Springfield, France', 'fr'],
    ['Chicgao, Germania', 'de'],
    ['Tulsa, UK', 'gb'],
    ['Tulsa, IE', 'ie'],
    ['94063, France', 'fr'],
  ])('%s', async (text, country) => {
    for (const options of [{}, { country: 'us' }]) {
      expect((await locator.search(text, options)).filter((place) => place.country !== country)).toEqual([])
    }
  })

  test.each([
    ['Atlanta, Georgia', 'us Atlanta GA'],
    ['Tbilisi, Georgia', 'ge Tbilisi'],
    ['Calle Mayor 3, Granada', 'es Granada GR'],
    ['Edinburgh, Scotland', 'gb Edinburgh SCT'],
    ['75001 Paris, Texas', 'us Paris TX'],
  ])('but %s is %s', async (text, expected) => {
    expect((await results(text))[0]).toBe(expected)
  })
})

describe('`exact` is earned', () => {
  test.each([
    ...['123 main st', '1600 Pennsylvania Ave', '10 Downing Street', '12345 Main St', '1340 Mill St', 'Via Roma 12'],
    ...['5 rue de Paris', '500 Washington', '12 Victoria', 'Calle Mayor 3', 'Kerkstraat 12', 'Apt 4', 'PO Box 12'],
    ...['Hello, London', 'Paris, Narnia', 'Cardiff, Scotland', 'Chicago, TX', '1000 Bruxelles, Narnia', 'Cork Village'],
    ...['Ardmore, Waterford, Ireland', 'Germany', 'Italy', 'Spain', 'Texas', 'Florida', 'Brazil'],
  ])('%s is at most a guess', async (text) => {
    expect((await first(text))?.match ?? 'fuzzy').toBe('fuzzy')
  })

  test('a town that a code of another province stands beside is a guess', async () => {
    expect(await results('Propstei 5, 3910 Zwettl')).not.toContain('at Zwettl an der Rodl 4')
  })

  test.each([
    ['Baker Street, London', 'gb London ENG'],
    ['123 Main St Springfield', 'us Springfield MO'],
    ['Kerkstraat 5 Gent', 'be Gent VOV'],
    ['Luxembourg City', 'lu Luxembourg'],
    ['Av. Paulista, 1578 - Bela Vista, São Paulo - SP, 01310-200', 'br São Paulo SP'],
    ['Rua XV de Novembro, 500 - Centro, Curitiba - PR, 80020-310, Brasil', 'br Curitiba PR'],
    ['Av. Atlântica, 1702 - Copacabana, Rio de Janeiro/RJ', 'br Rio de Janeiro RJ'],
  ])('%s is %s', async (text, expected) => {
    expect((await results(text))[0]).toBe(expected)
  })

  test('a ward or a district finds at least its city', async () => {
    const tokyo = await first('Tokyo')
    expect(distanceBetween(await first('Suginami-ku, Tokyo, Japan'), tokyo).distance).toBeLessThan(15)
    expect(await first('Rua Augusta, 10, Pinheiros, São Paulo')).toMatchObject({ country: 'br', province: 'SP' })
  })
})

describe('a preferred country', () => {
  test.each([
    ['paris', 'fr', 'TX'],
    ['rome', 'it', 'GA'],
    ['Москва', 'ru', 'ID'],
    ['Lisbon', 'pt', 'ME'],
  ])('puts its %s next after the world city', async (text, country, province) => {
    const places = await locator.search(text, { country: 'us', limit: 2 })
    expect(places).toMatchObject([{ country }, { country: 'us', province }])
    expect(await first(text, { country: 'us', near: places[1] })).toEqual(places[1])
  })

  test('keeps a town that is well known there first', async () => {
    expect(await first('Guadalajara', { country: 'es' })).toMatchObject({ country: 'es' })
  })

  test.each(['Birmingham', 'Cambridge', 'Batavia', 'Toledo'])('keeps its %s first', async (text) => {
    expect(await first(text, { country: 'us' })).toMatchObject({ country: 'us', city: text })
  })
})

describeWithReferenceData('the towns and streets of real businesses', () => {
  let businesses
  beforeAll(() => {
    const lines = readFileSync(referenceData('addresses/businesses.jsonl'), 'utf8').trim().split('\n')
    businesses = lines.map((line) => JSON.parse(line)).map(({ expected, ...row }) => ({ ...row, ...expected }))
  })

  test('a row’s town is found first', async () => {
    const northAmerican = businesses.filter((row, at) => isNorthAmerican(row) && at % 3 === 0)
    const others = businesses.filter((row) => !isNorthAmerican(row))
    expect((await scoreFound(locator, northAmerican, false)).share).toBeGreaterThan(0.97)
    expect((await scoreFound(locator, others, false)).share).toBeGreaterThan(0.9)
  })

  test('a typo in a large town is forgiven', async () => {
    const large = inLargeTowns({ businesses, towns: townDatasets }).filter((_, at) => at % 3 === 0)
    expect((await scoreMisspelled(locator, large, false)).share).toBeGreaterThan(0.95)
  })

  test('a street alone is no town', async () => {
    const streets = businesses.flatMap(({ street = '' }, at) => (at % 20 === 0 && /\d/.test(street) ? street : []))
    const claimed = []
    for (const street of streets) if ((await first(street))?.match === 'exact') claimed.push(street)
    expect(streets.length).toBeGreaterThan(100)
    expect(claimed.length / streets.length, claimed.join('\n')).toBeLessThan(0.01)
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
