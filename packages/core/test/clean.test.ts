import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLocator, overrideCountry, overrideMessages } from '@locative/core'
import { openDatabase } from '@locative/postal-store/connect'
import { createStreetStore } from '@locative/street-store'
import { scratchFolder } from '@locative/test-kit/files'
import { beforeAll, describe, expect, test } from 'vitest'
import { postal, sampleLocator, towns } from './places.ts'

const { locator } = sampleLocator()

/** `us|94063|Redwood City|CA` as a location. */
function locationOf(row) {
  const [country, postalCode, city, province] = row.split('|')
  return { country, postalCode, city, province }
}
const rowOf = ({ country, postalCode = '', city = '', province = '' }) =>
  [country, postalCode, city, province].join('|')
const codesOf = ({ reasons }) => reasons.map(({ field, code }) => `${field} ${code}`).join(', ')
const redwood = { country: 'us', street: '2010 Broadway', city: 'Redwood City', province: 'CA', postalCode: '94063' }

test('a messy text becomes a checked address', async () => {
  expect(await locator.clean('2010 broadway, redwod city ca 94063')).toEqual({
    location: { ...redwood, street: '2010 broadway' },
    status: 'corrected',
    checked: ['postalCode', 'city', 'province'],
    reasons: [{ code: 'corrected', field: 'city', message: 'redwod city was read as Redwood City.' }],
    point: { lat: 37.48, lon: -122.21, source: 'postal' },
    timeZone: 'America/Los_Angeles',
  })
})

describe('verified', () => {
  test.each([
    ['us|94063|REDWOOD CITY|California', 'us|94063|Redwood City|CA', 'postalCode city province'],
    ['us|94063', 'us|94063|Redwood City|CA', 'postalCode'],
    ['us|02134|Boston', 'us|02134|Boston|MA', 'postalCode city'],
    ['us||Boston', 'us||Boston|MA', 'city'],
    ['us||Portland|ME', 'us||Portland|ME', 'city province'],
    ['gb|CB1 2JD|Cambridge|Cambs', 'gb|CB1 2JD|Cambridge|Cambs', 'postalCode city'],
    ['be|2400|Mol|Vlaanderen', 'be|2400|Mol|VAN', 'postalCode city province'],
    ['be||Liège|Région wallonne', 'be||Liège|WLG', 'city province'],
    ['be|4000|Liège|Province de Liège', 'be|4000|Liège|WLG', 'postalCode city province'],
    ['it|20121|Milano|Lombardia', 'it|20121|Milano|MI', 'postalCode city province'],
    ['it|20121|Milano|Milano (MI)', 'it|20121|Milano|MI', 'postalCode city province'],
    ['fr|40200|Mimizan|040', 'fr|40200|Mimizan|40', 'postalCode city province'],
    ['fr|01000|Bourg-en-Bresse|1', 'fr|01000|Bourg-en-Bresse|01', 'postalCode city province'],
    ['fr|76600|Havre (Le)|Normandie', 'fr|76600|Havre (Le)|76', 'postalCode city province'],
    ["es|25700|Seu d'Urgell, La|Catalunya", "es|25700|Seu d'Urgell, La|L", 'postalCode city province'],
    ['es||Coruña, A', 'es||Coruña, A|C', 'city'],
    ['jp|151-0053|Shibuya|JP13', 'jp|151-0053|Shibuya|13', 'postalCode city province'],
    ['jp|151-0053|Shibuya|TOKYO-TO', 'jp|151-0053|Shibuya|13', 'postalCode city province'],
    ['br|13484-015|limeira|SP', 'br|13484-015|Limeira|SP', 'postalCode city province'],
  ])('%s', async (typed, written, checked) => {
    const result = await locator.clean(locationOf(typed))
    expect([result.status, rowOf(result.location), result.checked.join(' ')]).toEqual(['verified', written, checked])
  })
})

describe('corrected', () => {
  test.each([
    ['us|2114|Boston', 'us|02114|Boston|MA'],
    ['us|21143251', 'us|02114-3251|Boston|MA'],
    ['us|2114|Bostn', 'us|02114|Boston|MA'],
    ['gb|EC1V OBW|London', 'gb|EC1V 0BW|London|ENG'],
    ['us|94063|Redwood City|Califrnia', 'us|94063|Redwood City|CA'],
    ['gb|CB1 2JD|Cambrige', 'gb|CB1 2JD|Cambridge|ENG'],
    ['br|01310-200|Sao Paolo', 'br|01310-200|São Paulo|SP'],
  ])('%s', async (typed, written) => {
    const { status, location } = await locator.clean(locationOf(typed))
    expect([status, rowOf(location)]).toEqual(['corrected', written])
  })
})

describe.each([
  [
    'unchecked',
    [
      ['the town next door', 'us|94063|Palo Alto|CA', 'city unconfirmed'],
      ['another city after the town', 'us|94063|Redwood City Houston|CA', 'city unconfirmed'],
      ['a town that the data of a wide area may lack', 'gb|LS6 1AA|Woodhouse|ENG', 'city unconfirmed'],
      ['a town of a rural region', 'ca|V0N 1B0|Whistler|BC', 'city unconfirmed'],
      ['a town of a rural region that has no centre', 'ca|V0T 1B0|Whistler|BC', 'city unconfirmed'],
      ['a village of a rural region', 'ca|V0N 1A0|Alert Bay|BC', 'city unconfirmed'],
      ['a name of several towns', 'us||Portland|', 'city ambiguous'],
      ['an unknown name where data lacks villages', 'gb||Nether Wallop|', 'city unlisted'],
      ['a code that partial data lacks', 'jp|100-0001|Chiyoda|13', 'postalCode unlisted'],
      ['an institution’s code', 'be|1049|Bruxelles|BRU', 'postalCode unlisted'],
      ['the town of the next range', 'br|13484-015|Americana|SP', 'postalCode unlisted'],
      ['a country without a package', 'is|101|Reykjavík|', 'country noData'],
      ['a province alone', 'us|||CA', 'city empty'],
      ['no country', '|94063|Redwood City|', 'country noCountry'],
      ['nothing', 'us|||', 'street empty'],
    ],
  ],
  [
    'wrong',
    [
      ['another town', 'us|94063|Houston|', 'city mismatch'],
      ['a real town that resembles the code’s', 'us|02114|Bolton|MA', 'city mismatch'],
      ['the same without a state', 'us|02114|Bolton|', 'city mismatch'],
      ['a well-known town that resembles the code’s', 'be|3600|Gent|VLI', 'city mismatch'],
      ['another direction', 'us|05486|North Hero|VT', 'city mismatch'],
      ['a slip beside another state', 'us|02114|Bostn|TX', 'province mismatch, city mismatch'],
      [
        'a short code whose zero would lead elsewhere',
        'us|2114|Houston|TX',
        'postalCode invalid, city mismatch, province mismatch',
      ],
      ['a short code whose zero leads nowhere', 'us|1234||', 'postalCode invalid'],
      ['a code that the data lacks', 'us|94999||', 'postalCode unknown'],
      ['a town that nothing has', 'us||Qqqzzz|CA', 'city unknown'],
      ['a town of another state', 'us||Houston|CA', 'city unknown'],
      ['another region', 'be|2400|Mol|Wallonie', 'province mismatch'],
      ['a town of another region', 'be||Mol|Wallonie', 'city unknown'],
      ['another department', 'fr|40200|Mimizan|04', 'province mismatch'],
      ['a known town far from a wide area', 'gb|LS6 1AA|Cambridge|', 'city mismatch'],
      ['a city with codes of its own in a rural region', 'ca|V0N 1B0|Vancouver|BC', 'city mismatch'],
      ['a city of another province in a rural region', 'ca|V0N 1B0|Toronto|', 'city mismatch'],
      ['a town far from a code’s range', 'br|13484-015|Marília|SP', 'city mismatch'],
      ['the same for a general code', 'br|13480-000|Marília|SP', 'city mismatch'],
      ['a country that does not exist', 'atlantis|94063||', 'country unknown'],
    ],
  ],
])('%s, with nothing changed or filled in', (status, cases) => {
  test.each(cases)('%s', async (_, typed, codes) => {
    const result = await locator.clean(locationOf(typed))
    expect([result.status, codesOf(result), rowOf(result.location)]).toEqual([status, codes, typed])
  })
})

test.each([
  ['one place', 'us|02134', 'Allston'],
  ['a city and its suburb', 'be|4000', 'Liège'],
  ['the middle of a city', 'gb|LS1 4AP', 'Leeds'],
  ['a city’s own range', 'br|01310-200', 'São Paulo'],
  ['several villages', 'be|6820', undefined],
  ['villages around a city that the data leaves out', 'gb|CB1 2JD', undefined],
  ['a suburb of a city that the data leaves out', 'gb|LS6 1AA', undefined],
  ['a rural region', 'ca|V0N 1B0', undefined],
  ['a range that may be the next town’s', 'br|13495-100', undefined],
])('a code of %s, %s, gives the town %s', async (_, typed, city) => {
  expect((await locator.clean(locationOf(typed))).location.city).toBe(city)
})

test('a region’s name is never suggested as a town', async () => {
  expect(
    JSON.stringify(await locator.verify(locationOf('ca|V0N 1B0|Toronto'), { required: [] }), [
      'issues',
      'suggestions',
      'message',
      'city',
    ]),
  ).not.toMatch(/Sunshine/)
})

describe('a town in the street', () => {
  const clean = (street, postalCode, more) => locator.clean({ country: 'gb', street, postalCode, ...more })

  test('is moved to its field', async () => {
    const expected = { status: 'verified', location: { street: '3 Vernon Road', city: 'Dunstable' } }
    expect(await clean('3 Vernon Road, Dunstable', 'LU5 4HA')).toMatchObject(expected)
    expect(await clean('3 Vernon Road, Dunstable', 'LU5 4HA', { city: 'Dunstable' })).toMatchObject(expected)
  })

  test('stays there when it is not the code’s, and then no town is filled in', async () => {
    const { status, location } = await clean('3 Vernon Road, Cambridge', 'LS1 4AP')
    expect([status, location.street, location.city]).toEqual(['unchecked', '3 Vernon Road, Cambridge', undefined])
  })

  test('stays there beside another code', async () => {
    const result = await clean('3 Vernon Road, Leeds LS6 1AA', 'LS1 4AP')
    expect([codesOf(result), result.location.street]).toEqual(['postalCode conflict', '3 Vernon Road, Leeds LS6 1AA'])
  })
})

describe('coordinates', () => {
  const boston = locationOf('us|02114|Boston|MA')

  test('near the code are checked, and are the point', async () => {
    expect(await locator.clean({ ...boston, lat: 42.3, lon: -71.1 })).toMatchObject({
      status: 'verified',
      checked: ['postalCode', 'city', 'province', 'lat', 'lon'],
      point: { lat: 42.3, lon: -71.1, source: 'user' },
      timeZone: 'America/New_York',
    })
  })

  test.each([
    [34.05, -118.24, 4178],
    [41.82, -71.41, 66],
  ])('at %d, %d are wrong, and give no time zone', async (lat, lon, km) => {
    expect(await locator.clean({ ...boston, lat, lon })).toMatchObject({
      status: 'wrong',
      reasons: [{ code: 'far', message: `The coordinates lie ${km} km from 02114.` }],
      location: { lat, lon },
      timeZone: null,
    })
  })

  test.each([
    ['far out where codes lie far apart', 'us|99741', 65.5, -155, ''],
    ['at the smaller of two namesakes', 'us||Portland', 43.66, -70.26, 'city ambiguous'],
    ['at neither of them', 'us||Portland', 29.76, -95.36, 'lat far'],
    ['the wrong way round', 'us|94063', -122.2, 37.49, 'lat swapped'],
    ['out of range', 'us|94063', 137, 12, 'lat range'],
    ['abroad, with no place to go by', 'be|||', 40, -74, 'lat far'],
  ])('%s', async (_, typed, lat, lon, codes) => {
    expect(codesOf(await locator.clean({ ...locationOf(typed), lat, lon }))).toBe(codes)
  })

  test('out of range give way to the centre', async () => {
    expect((await locator.clean({ ...boston, lat: 137, lon: 12 })).point).toEqual(await locator.geocode(boston))
  })

  test.each([
    ['n/a', 'n/a'],
    [42.3, 'n/a'],
    [42.3, null],
    [0, 0],
  ])('%s, %s are only missing', async (lat, lon) => {
    expect(await locator.clean({ ...boston, lat, lon })).toEqual(await locator.clean(boston))
  })
})

describe('texts', () => {
  test('take the parts that are known beside them', async () => {
    const options = { country: 'us', with: { postalCode: '94063', lat: 37.5, lon: -122.2, name: 'Ada' } }
    expect(await locator.clean('2010 Broadway, Redwood City, CA', options)).toMatchObject({
      status: 'verified',
      location: { ...redwood, name: 'Ada' },
      point: { source: 'user' },
    })
  })

  test('are not verified when a part beside them says otherwise', async () => {
    const { status, reasons } = await locator.clean('12 Elm St, Boston MA 02134', { with: { postalCode: '02114' } })
    expect([status, reasons[0].message]).toEqual(['unchecked', 'Both 02134 and 02114 were given, and 02114 was taken.'])
  })

  test.each([
    ['a code alone', '94063', { country: 'us' }, 'verified'],
    ['a street and a code', '12 Elm St 94063', { country: 'us' }, 'verified'],
    ['a street beside its town', '12 Lake Shore Park', { with: locationOf('us|02114|Boston') }, 'verified'],
    ['a code that lost its zero', '12 Elm St, Boston MA 2114', {}, 'corrected'],
    ['words before a town', 'lorem ipsum dolor Boston', { country: 'us' }, 'unchecked'],
    ['words before a code', 'order 12 number 94063', { country: 'us' }, 'unchecked'],
    ['words before a town and its code', 'ask for the blue one Boston MA 02114', {}, 'unchecked'],
  ])('with %s, "%s" is read with %j and is %s', async (_, text, options, status) => {
    const result = await locator.clean(text, options)
    expect([result.status, codesOf(result).includes('unsure')]).toEqual([status, status === 'unchecked'])
  })

  test('are kept whole when their country is not clear', async () => {
    expect(await locator.clean('behind the mill')).toMatchObject({
      status: 'unchecked',
      location: { country: '', street: 'behind the mill' },
      reasons: [{ code: 'noCountry' }],
    })
  })

  test.each([[''], ['  '], [null], [undefined], [{}]])('%j is no address', async (nothing) => {
    expect(await locator.clean(nothing)).toMatchObject({ status: 'unchecked', reasons: [{ code: 'empty' }] })
  })

  test.each([['x '.repeat(1001)], [{ ...redwood, street: 'x'.repeat(2001) }]])(
    'too long, are refused',
    async (long) => {
      await expect(locator.clean(long)).rejects.toMatchObject({ code: 'TEXT_TOO_LONG' })
    },
  )
})

test.each(['nl', 'fr', 'de', 'es', 'it', 'pt'])('reasons are given in %s', async (locale) => {
  for (const typed of ['us|2114', 'us|94063|Houston', 'us||Portland', 'us|1234']) {
    const [english] = (await locator.clean(locationOf(typed))).reasons
    const [other] = (await locator.clean(locationOf(typed), { locale })).reasons
    expect(other).toEqual({ ...english, message: expect.not.stringContaining(english.message) })
  }
})

describe('geocoders', () => {
  const withGeocoder = (geocode) => sampleLocator({ geocoders: [{ name: 'own', geocode }] }).locator

  test('are asked for the address as it was corrected', async () => {
    const asked = []
    const subject = withGeocoder(async (location) => {
      asked.push(location)
      return { lat: 37.487, lon: -122.225, precision: 'address' }
    })
    const { point } = await subject.clean({ ...redwood, city: 'Redwod City' })
    expect([asked, point]).toMatchObject([[redwood], { source: 'exact', geocoder: 'own' }])
  })

  test('that fail leave the status as it is', async () => {
    const subject = withGeocoder(() => Promise.reject(new Error('down')))
    const failed = { code: 'geocodingFailed', message: expect.stringContaining('down') }
    expect(await subject.clean(redwood)).toMatchObject({ status: 'verified', reasons: [failed], point: { lat: 37.48 } })
    expect(await subject.clean(locationOf('jp|100-0001'))).toMatchObject({ reasons: [{}, failed], point: null })
  })

  test('are not asked once the call is cancelled', async () => {
    await expect(locator.clean(redwood, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' })
  })
})

describe('what is remembered', () => {
  test('gives way to new postal data, towns, rules and messages', async () => {
    const { locator, store, towns: index } = sampleLocator()
    const clean = () => locator.clean(locationOf('be|2400|Mol'))
    expect(await clean()).toMatchObject({ status: 'verified', timeZone: 'Europe/Brussels' })
    index.add(towns('be', [['Mol', 'VAN', 51.19, 5.12, 36_000, 'Europe/Paris']]))
    expect((await clean()).timeZone).toBe('Europe/Paris')
    const undoRule = overrideCountry('be', { postalCode: { validate: () => false } })
    expect(codesOf(await clean())).toBe('postalCode invalid')
    undoRule()
    store.add(postal('be', [['2490', 'Balen', 'VAN', 51.17, 5.17]]))
    expect(codesOf(await clean())).toBe('postalCode unknown')
    const undoMessage = overrideMessages('en', { 'issue.unknown': 'Never heard of it.' })
    expect((await clean()).reasons[0].message).toBe('Never heard of it.')
    undoMessage()
  })

  test('spares the store, unless the store tells no revision', async () => {
    const questionsTo = async (revision) => {
      const { store } = sampleLocator()
      let questions = 0
      const find = (...code) => ++questions && store.find(...code)
      const subject = createLocator({ store: { ...store, find, revision } })
      await subject.clean(redwood)
      const first = questions
      await subject.clean(redwood)
      return questions - first
    }
    expect(await questionsTo(() => 1)).toBe(0)
    expect(await questionsTo(undefined)).toBeGreaterThan(0)
  })

  test('is not changed through a result', async () => {
    const before = structuredClone(await locator.clean(locationOf('us|2114')))
    const { location, checked, reasons, point } = await locator.clean(locationOf('us|2114'))
    for (const part of [location, checked, reasons[0], point]) for (const key in part) part[key] = 'spoilt'
    expect(await locator.clean(locationOf('us|2114'))).toEqual(before)
  })

  test.each([
    ['us', '09012'],
    ['gb', '5 High Street, Toddington'],
  ])('another country’s towns make no difference to %s %s', async (country, text) => {
    const { locator, towns: index } = sampleLocator()
    const before = await locator.clean(text, { country })
    index.add(
      towns('de', [
        ['Ramstein', 'RP', 49.45, 7.55, 8000, 'Europe/Berlin'],
        ['Toddington', 'RP', 50, 8, 5_000_000, 'Europe/Berlin'],
      ]),
    )
    expect(await locator.clean(text, { country })).toEqual(before)
  })
})

test('for any mix of parts, the claims hold together', async () => {
  const parts = {
    street: ['12 Elm St', '12 Elm St, Boston', 'Unit 4, 9 Oak Rd, Palo Alto CA 94301', ''],
    postalCode: ['94063', '02114', '2114', '94999', '39861', 'none', ''],
    city: ['Redwood City', 'Boston', 'Bostn', 'Palo Alto', 'Portland', 'Qqqzzz', ''],
    province: ['CA', 'MA', 'Maine', 'Narnia', ''],
  }
  const forgetful = createLocator({ ...sampleLocator(), store: { ...sampleLocator().store, revision: undefined } })
  let seed = 7
  const pick = (list) => {
    seed = (seed * 48_271) % 2_147_483_647
    return list[seed % list.length]
  }
  for (let run = 0; run < 200; run++) {
    const typed = {
      country: 'us',
      ...Object.fromEntries(Object.entries(parts).map(([key, list]) => [key, pick(list)])),
    }
    const result = await locator.clean(typed)
    const { location, status, checked, reasons, point } = result
    const about = JSON.stringify(typed)
    expect(await forgetful.clean(typed), about).toEqual(result)
    const kept = JSON.stringify([location, reasons])
    for (const word of `${typed.street} ${typed.city} ${typed.postalCode}`.match(/\w+/g) ?? [])
      expect(kept.toLowerCase(), about).toContain(word.toLowerCase())
    expect(reasons.length === 0, about).toBe(status === 'verified')
    if (status === 'wrong' || status === 'unchecked') continue
    expect(checked, about).not.toEqual([])
    expect(point, about).toEqual(await locator.geocode(location))
    const again = await locator.clean(location)
    expect([again.status, rowOf(again.location)], about).toEqual(['verified', rowOf(location)])
  }
})

describe('near a border', () => {
  test('search, reverse and clean give a code the time zone of its own state', async () => {
    const [found] = await locator.search('39861', { country: 'us' })
    const results = [found, await locator.reverse(found), await locator.clean(locationOf('us|39861'))]
    expect(results.map(({ timeZone }) => timeZone)).toEqual(Array(3).fill('America/New_York'))
  })

  test.each([
    [31.1, -85, 'us|39861|Donalsonville|GA'],
    [31.13, -85.07, 'us|36343|Gordon|AL'],
  ])('reverse keeps to one side at %d, %d', async (lat, lon, row) => {
    expect(rowOf(await locator.reverse({ lat, lon }))).toBe(row)
  })

  test('reverse gives a town abroad no military code', async () => {
    const { locator, towns: index } = sampleLocator()
    index.add(towns('de', [['Ramstein', 'RP', 49.45, 7.55, 8000, 'Europe/Berlin']]))
    expect(rowOf(await locator.reverse({ lat: 49.44, lon: 7.6 }))).toBe('de||Ramstein|RP')
  })
})

describe('with streets', () => {
  let streets
  let subject
  beforeAll(async () => {
    const file = join(scratchFolder(), 'doors.csv')
    const doors = [
      '1,Corbiestraat,Mol,2400,51.1840,5.1150',
      '5,Corbiestraat,Mol,2400,51.1844,5.1150',
      '2,Molderdijk,Mol,2400,51.1800,5.1200',
    ]
    writeFileSync(file, ['number,street,city,postcode,lat,lon', ...doors].join('\n'))
    streets = createStreetStore(await openDatabase(':memory:'))
    await streets.migrate()
    await streets.import(file, { country: 'be' })
    subject = sampleLocator({ streets }).locator
  })
  const inMol = (street) => ({ ...locationOf('be|2400|Mol'), street })

  test.each([
    ['corbiestr. 5 bus 2', 'Corbiestraat 5 bus 2', 'verified', '', 'address'],
    ['Corbeistraat 5', 'Corbiestraat 5', 'corrected', 'street corrected', 'address'],
    ['Corbiestraat 3', 'Corbiestraat 3', 'unchecked', 'street unlisted', 'street'],
    ['Corbeistraat 3', 'Corbeistraat 3', 'unchecked', 'street unlisted', 'street'],
    ['Zonnelaan 5', 'Zonnelaan 5', 'unchecked', 'street unlisted', undefined],
  ])('%s is %s, and %s', async (typed, street, status, codes, precision) => {
    const result = await subject.clean(inMol(typed))
    expect([result.location.street, result.status, codesOf(result)]).toEqual([street, status, codes])
    expect([result.checked.at(-1), result.point.precision]).toEqual(['street', precision])
    expect(result.point).toEqual(await subject.geocode(result.location))
  })

  test('outside the imported area nothing changes', async () => {
    for (const address of [redwood, { ...locationOf('be|4000|Liège'), street: 'Rue Neuve 1' }])
      expect(await subject.clean(address)).toEqual(await locator.clean(address))
  })

  test('a house gives its code', async () => {
    const { location, checked } = await subject.clean({ country: 'be', street: 'Molderdijk 2', city: 'Mol' })
    expect([location.postalCode, checked]).toEqual(['2400', ['city', 'street']])
  })

  test('a house settles a code and a town without postal data', async () => {
    expect(await createLocator({ streets }).clean(inMol('Molderdijk 2'))).toMatchObject({
      status: 'verified',
      checked: ['postalCode', 'city', 'street'],
    })
  })

  test('reverse gives the nearest house, and further off the town', async () => {
    expect(await subject.reverse({ lat: 51.1843, lon: 5.1151 })).toMatchObject({
      ...inMol('Corbiestraat 5'),
      province: 'VAN',
      precision: 'address',
      timeZone: 'Europe/Brussels',
    })
    const outside = { lat: 51.2, lon: 5.14 }
    expect(await subject.reverse(outside)).toEqual(await locator.reverse(outside))
  })
})
