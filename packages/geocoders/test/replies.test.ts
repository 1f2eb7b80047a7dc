import '@locative/country-us'
import '@locative/country-fr'
import '@locative/country-gb'
import { onMissingCountry } from '@locative/core'
import { serve } from '@locative/test-kit/server'
import { describe, expect, test } from 'vitest'
import { census, google, nominatim, photon } from '../src/index.ts'

// The territories need no rules of their own here.
onMissingCountry(() => {})

/** A geocoder on a server that always gives this reply. */
async function served(create, reply, options) {
  const requests = []
  const baseUrl = await serve((request) => {
    requests.push({ query: Object.fromEntries(new URL(request.url).searchParams), headers: request.headers })
    return Response.json(reply)
  })
  return { requests, ...create({ baseUrl, interval: 0, key: 'key', ...options }) }
}

const googleResult = (parts, { lat = 1, lon = 2, type = 'street_address', kind = 'ROOFTOP' } = {}) => ({
  types: [type],
  geometry: { location_type: kind, location: { lat, lng: lon } },
  address_components: Object.entries(parts)
    .filter(([, text]) => text)
    .map(([part, text]) => ({ types: ['political', part], long_name: text, short_name: text })),
})
const osmPlace = ({ lat = 1, lon = 2, city, district, code, country = 'us', state }) => ({
  lat: `${lat}`,
  lon: `${lon}`,
  place_rank: 30,
  address: { house_number: '1', road: 'Main', city, suburb: district, postcode: code, state, country_code: country },
})
const photonFeature = ({ lat = 1, lon = 2, city, district, code, country = 'us', state }) => ({
  geometry: { coordinates: [lon, lat] },
  properties: {
    housenumber: '1',
    street: 'Main',
    city,
    district,
    postcode: code,
    state,
    countrycode: country.toUpperCase(),
  },
})

/** Each service's reply with these houses. */
const replies = {
  nominatim: (houses) => houses.map(osmPlace),
  photon: (houses) => ({ features: houses.map(photonFeature) }),
  google: (houses) => ({
    status: 'OK',
    results: houses.map((house) =>
      googleResult({ locality: house.city, sublocality_level_1: house.district, postal_code: house.code }, house),
    ),
  }),
  census: (houses) => ({
    result: {
      addressMatches: houses.map(({ lat = 1, lon = 2, city, district, code }) => ({
        coordinates: { x: lon, y: lat },
        addressComponents: { city: (district ?? city)?.toUpperCase(), zip: code },
      })),
    },
  }),
}
const geocode = async (create, houses, question) =>
  (await served(create, replies[create.name](houses))).geocode(question)
const question = { country: 'us', street: '1 Main St', city: 'St. Louis', postalCode: '63101-1234' }
const elsewhere = { city: 'Portland', code: '97201', lat: 45 }

describe.each([nominatim, photon, google, census].map((create) => ({ create })))('$create.name', ({ create }) => {
  test('passes over a house whose code and town are both another’s', async () => {
    expect(await geocode(create, [elsewhere], question)).toBeNull()
    expect(await geocode(create, [elsewhere, { code: '63101', lat: 38 }], question)).toMatchObject({ lat: 38 })
  })

  test.each([
    { city: 'Clayton', code: '63101' },
    { city: 'Clayton', code: '63105;63101' },
    { city: 'Saint Louis', code: '63102' },
    { city: 'City of Saint Louis', code: '63102' },
    { city: 'Metropolis', district: 'St Louis', code: '63102' },
    { city: 'Clayton' },
    { code: '63102' },
  ])('takes %j as exact', async (house) => {
    expect(await geocode(create, [house], question)).toMatchObject({ precision: 'address' })
  })
})

test('British districts that begin alike are not the same', async () => {
  const asked = { country: 'gb', street: '1 High St', city: 'Enfield', postalCode: 'N1 1AA' }
  expect(await geocode(nominatim, [{ country: 'gb', city: 'Barnet', code: 'N11 1AA' }], asked)).toBeNull()
  expect(await geocode(nominatim, [{ country: 'gb', city: 'Barnet', code: 'N1' }], asked)).not.toBeNull()
})

test('Photon is not exact when it left out the only town or code that it was given', async () => {
  for (const missing of ['city', 'postalCode']) {
    const asked = { ...question, [missing]: undefined }
    expect(await geocode(photon, [elsewhere], asked)).toMatchObject({ precision: 'locality' })
    expect(await geocode(photon, [elsewhere, { city: 'St Louis', code: '63101', lat: 38 }], asked)).toEqual({
      lat: 38,
      lon: 2,
      precision: 'address',
    })
  }
})

const capitals = [
  ['pr', 'us', 18.47, -66.11],
  ['gu', 'us', 13.47, 144.75],
  ['vi', 'us', 18.34, -64.93],
  ['as', 'us', -14.28, -170.7],
  ['mp', 'us', 15.21, 145.75],
  ['hk', 'cn', 22.28, 114.16],
  ['mo', 'cn', 22.2, 113.55],
  ['re', 'fr', -20.88, 55.45],
  ['gp', 'fr', 16, -61.73],
  ['mq', 'fr', 14.6, -61.07],
  ['gf', 'fr', 4.93, -52.33],
  ['nc', 'fr', -22.28, 166.46],
  ['pf', 'fr', -17.54, -149.57],
  ['mf', 'fr', 18.07, -63.08],
  ['aw', 'nl', 12.52, -70.03],
  ['cw', 'nl', 12.11, -68.93],
  ['bq', 'nl', 12.15, -68.27],
  ['bq', 'nl', 17.63, -63.25],
  ['sx', 'nl', 18.03, -63.05],
  ['ax', 'fi', 60.1, 19.93],
  ['sj', 'no', 78.22, 15.63],
  ['nf', 'au', -29.06, 167.96],
]

describe.each([nominatim, photon].map((create) => ({ create })))('territories in $create.name', ({ create }) => {
  const reverse = async (house) =>
    (await served(create, create === photon ? replies.photon([house]) : osmPlace(house))).reverse(house)

  test.each(capitals)('%s is filed under %s', async (territory, country, lat, lon) => {
    const houses = [
      { country, lat: 40, lon: 0 },
      { country, lat, lon },
    ]
    const service = await served(create, replies[create.name](houses))
    expect(await service.geocode({ country: territory, street: '1 Main' })).toEqual({ lat, lon, precision: 'address' })
    const { query } = service.requests[0]
    const [west, south, east, north] = (query.viewbox ?? query.bbox).split(',').map(Number)
    expect(west < lon && lon < east && south < lat && lat < north).toBe(true)
    if (create === nominatim) expect(query).toMatchObject({ countrycodes: `${territory},${country}`, bounded: '1' })
    const { location } = await reverse({ country, lat, lon, state: 'The territory' })
    expect([location.country, location.province]).toEqual([territory, undefined])
  })

  test('Shenzhen is not in Hong Kong', async () => {
    const house = { country: 'cn', lat: 22.54, lon: 114.06, state: '广东省' }
    expect((await reverse(house)).location.country).toBe('cn')
    expect(await geocode(create, [house], { country: 'hk', street: '1 Main' })).toBeNull()
  })

  test('an address that names the parent country is found too', async () => {
    const house = { lat: 18.47, lon: -66.11 }
    expect(await geocode(create, [house], { country: 'us', street: '1 Main', province: 'PR' })).toMatchObject(house)
  })

  test('of a list of postal codes, reverse gives the first', async () => {
    expect((await reverse({ lat: 38, lon: -90, code: '63101;63102' })).location).toMatchObject({
      postalCode: '63101',
      province: 'MO',
    })
  })
})

test.each([
  [{ country: 'us', postalCode: '00901' }, 'country:PR'],
  [{ country: 'fr', postalCode: '97400' }, 'country:RE'],
  [{ country: 'us', province: 'CA' }, 'country:US'],
])('Google, which files territories as countries, is asked for %j in %s', async (location, components) => {
  const service = await served(google, replies.google([]))
  await service.geocode(location)
  expect(service.requests[0].query.components).toBe(components)
})

test.each([
  ['fr', 'fr'],
  ['de-CH', 'de'],
  ['EN_us', 'en'],
  ['nl', undefined],
])('Photon is asked for the language %s with lang=%s', async (language, lang) => {
  const service = await served(photon, { features: [] }, { language })
  await service.geocode(question)
  await service.reverse({ lat: 1, lon: 2 })
  expect(service.requests.map(({ query }) => query.lang)).toEqual([lang, lang])
  if (!lang) expect(service.requests[0].headers.get('accept-language')).toBe(language)
})

test('Google’s reverse finds the street in a later result, and Brooklyn in its sublocality', async () => {
  const area = { sublocality_level_1: 'Brooklyn', administrative_area_level_1: 'New York', country: 'US' }
  const results = [
    googleResult({ plus_code: 'P2+X' }, { type: 'plus_code', kind: 'GEOMETRIC_CENTER' }),
    googleResult({ street_number: '277', route: 'Bedford Avenue', ...area }),
    googleResult({ postal_code: '11211', ...area }, { type: 'postal_code', kind: 'APPROXIMATE' }),
    googleResult({ locality: 'New York', country: 'US' }, { type: 'locality', kind: 'APPROXIMATE' }),
  ]
  expect(await (await served(google, { status: 'OK', results })).reverse({ lat: 1, lon: 2 })).toEqual({
    location: { country: 'us', street: '277 Bedford Avenue', city: 'Brooklyn', province: 'NY', postalCode: '11211' },
    precision: 'address',
  })
})
