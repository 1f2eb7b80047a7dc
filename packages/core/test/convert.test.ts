import './real-countries.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  fromGoogle,
  fromJsonLd,
  fromShopify,
  fromStripe,
  fromVCard,
  toJsonLd,
  toShopify,
  toStripe,
  toVCard,
} from '../src/convert/index.ts'
import { getCountry, listCountries, normalizeLocation, onMissingCountry } from '../src/index.ts'

const boston = {
  country: 'us',
  street: '12 Elm St',
  additional: 'Apt 4',
  city: 'Boston',
  province: 'MA',
  postalCode: '02114',
}

describe('Stripe', () => {
  const address = {
    line1: '12 Elm St',
    line2: 'Apt 4',
    city: 'Boston',
    state: 'MA',
    postal_code: '02114',
    country: 'US',
  }

  test('both ways', () => {
    expect(fromStripe(address)).toEqual(boston)
    expect(toStripe({ ...boston, name: 'Ann Test', province: 'Massachusetts' })).toEqual(address)
  })

  test('its empty members are null, and ours are left out', () => {
    const empty = { line1: null, line2: null, city: null, state: '', postal_code: '9000', country: null }
    expect(fromStripe(empty, { country: 'be' })).toEqual({ country: 'be', postalCode: '9000' })
    expect(toStripe({ country: 'be', postalCode: 9000 })).toStrictEqual({ postal_code: '9000', country: 'BE' })
  })

  test('a CEDEX goes with the town, and comes back', () => {
    const office = { country: 'fr', city: 'Paris', postalCode: '75380', sortingCode: 'CEDEX 08' }
    expect(toStripe(office).city).toBe('Paris CEDEX 08')
    expect(fromStripe(toStripe(office))).toEqual(office)
  })
})

describe('Shopify', () => {
  const lines = { address1: '12 Elm St', address2: 'Apt 4', city: 'Boston', zip: '02114', company: 'Acme' }
  const ann = { ...boston, name: 'Ann B. Test', organization: 'Acme' }
  const rest = { first_name: 'Ann B.', last_name: 'Test', province: 'Massachusetts', province_code: 'MA' }
  const graphql = { firstName: 'Ann B.', lastName: 'Test', provinceCode: 'MA' }

  test.each([
    ['REST', { ...rest, country: 'United States', country_code: 'US', latitude: null, longitude: null }],
    ['Admin', { ...graphql, country: 'United States', countryCodeV2: 'US' }],
    ['Storefront input', { name: 'Ann B. Test', province: 'Massachusetts', country: 'United States' }],
    ['Customer Account', { name: 'Ann B. Test', zoneCode: 'MA', territoryCode: 'US' }],
  ])('reads %s', (_, members) => {
    expect(fromShopify({ ...lines, ...members })).toEqual(ann)
  })

  test('writes only what each API takes', () => {
    expect(toShopify(ann)).toStrictEqual({ ...lines, ...graphql, countryCode: 'US' })
    expect(toShopify(ann, { api: 'rest' })).toStrictEqual({ ...lines, ...rest, country_code: 'US' })
  })

  test('coordinates may be numbers or text', () => {
    expect(fromShopify({ zip: '02114', latitude: '42.36', longitude: -71.07 })).toMatchObject({
      lat: 42.36,
      lon: -71.07,
    })
    expect(fromShopify({ zip: 'SE10', latitude: 51.48, longitude: 0 })).toMatchObject({ lat: 51.48, lon: 0 })
  })

  test("a province code of Shopify's own gives way to the name", () => {
    expect(fromShopify({ country_code: 'CA', province_code: 'XQ', province: 'Quebec' }).province).toBe('QC')
  })
})

describe('JSON-LD', () => {
  test('both ways', () => {
    const address = {
      '@type': 'PostalAddress',
      streetAddress: '12 Elm St',
      extendedAddress: 'Apt 4',
      addressLocality: 'Boston',
      addressRegion: 'MA',
      postalCode: '02114',
      addressCountry: 'US',
    }
    expect(toJsonLd(boston)).toStrictEqual(address)
    expect(fromJsonLd(address)).toEqual(boston)
  })

  test('values may be lists, things with a name, value objects and numbers', () => {
    const address = {
      streetAddress: ['12 Elm St', 'Apt 4'],
      addressLocality: { '@value': 'Boston', '@language': 'en' },
      addressRegion: { '@type': 'State', name: 'Massachusetts' },
      postalCode: 2114,
      addressCountry: { '@type': 'Country', name: 'USA' },
    }
    expect(fromJsonLd(address)).toEqual(boston)
  })

  test('a box is the street, or stands below it', () => {
    expect(fromJsonLd({ postOfficeBoxNumber: 618 }).street).toBe('PO Box 618')
    expect(fromJsonLd({ streetAddress: '5 rue Haute', postOfficeBoxNumber: 'BP 12' }).additional).toBe('BP 12')
  })
})

describe('vCard', () => {
  test.each([
    ';Apt 4;12 Elm St;Boston;MA;02114;U.S.A.',
    ';;12 Elm St\\nApt 4;Boston;Massachusetts;02114;United States',
    'item1.ADR;type=HOME;type=pref:;Apt 4;12 Elm St;Bos\r\n ton;MA;02114;USA\r\n',
    'adr;CC=US;LABEL="Ann: 12 Elm St; Boston":;Apt 4;12 Elm St;Boston;MA;02114;Etats Unis',
    'ADR;HOME:;Apt 4;12 Elm St;Boston;MA;02114;USA',
    'ADR:;Apt 4;12 Elm St Apt 4;Boston;MA;02114;USA;;Apt 4;;12;Elm St;;;;;;',
    'ADR:;Apt 4;12 Elm St;Boston;MA;02114;USA;;Apt 4;;;;;;;;;',
    'ADR;LABEL="12 Elm St\\nApt 4^nBoston, MA 02114\\nUSA":;;;;;;',
  ])('reads %j', (adr) => {
    expect(fromVCard(adr)).toEqual(boston)
  })

  test('escapes, a box, a position and the added components', () => {
    expect(fromVCard('618;;A\\;B\\, C\\\\ 1;Gent', { country: 'be' })).toEqual({
      country: 'be',
      street: 'A;B, C\\ 1',
      additional: 'PO Box 618',
      city: 'Gent',
    })
    expect(fromVCard('ADR;GEO="geo:51.05,3.72":;;;Gent;;;België')).toMatchObject({
      country: 'be',
      lat: 51.05,
      lon: 3.72,
    })
    expect(fromVCard(';;;Bonn;;;Germany;;4;2;5;Hauptstraße;Haus B;;;Beuel;;')).toMatchObject({
      street: 'Hauptstraße 5',
      additional: 'Haus B, Floor 2, #4',
      district: 'Beuel',
    })
  })

  test('writes seven components on one line', () => {
    expect(toVCard({ ...boston, street: 'A;B, C\r\nEND:VCARD' })).toBe(
      ';;A\\;B\\, C END:VCARD\\nApt 4;Boston;MA;02114;United States',
    )
  })
})

describe('Google', () => {
  const older = (parts) =>
    Object.entries(parts).map(([type, names]) => {
      const [long, short = long] = names.split('|')
      return { long_name: long, short_name: short, types: [type, 'political'] }
    })
  const newer = (parts) =>
    older(parts).map(({ long_name, short_name, types }) => ({ longText: long_name, shortText: short_name, types }))
  const [first, second, third] = [1, 2, 3].map((level) => `administrative_area_level_${level}`)

  // biome-ignore format: a table
  const cases = [
    [
      { subpremise: '4', street_number: '12', route: 'Elm Street|Elm St', neighborhood: 'West End', locality: 'Boston', [second]: 'Suffolk County', [first]: 'Massachusetts|MA', country: 'United States|US', postal_code: '02114', postal_code_suffix: '3251' },
      { ...boston, street: '12 Elm Street', additional: '#4', postalCode: '02114-3251' },
    ],
    [
      { route: 'Bedford Avenue', sublocality_level_1: 'Brooklyn', [second]: 'Kings County', [first]: 'New York|NY', country: 'United States|US' },
      { country: 'us', street: 'Bedford Avenue', city: 'Brooklyn', province: 'NY' },
    ],
    [
      { subpremise: 'Flat 1', premise: 'Oak House', street_number: '5', route: 'Park Road', locality: 'Yeadon', postal_town: 'Leeds', country: 'United Kingdom|GB', postal_code: 'LS19 7AA' },
      { country: 'gb', street: '5 Park Road', additional: 'Oak House, Flat 1', district: 'Yeadon', city: 'Leeds', postalCode: 'LS19 7AA' },
    ],
    [
      { street_number: '1', route: 'Via Dante', [third]: 'Rho', [second]: 'Città Metropolitana di Milano|MI', [first]: 'Lombardia', country: 'Italia|IT', postal_code: '20017' },
      { country: 'it', street: 'Via Dante 1', city: 'Rho', province: 'MI', postalCode: '20017' },
    ],
    [
      { street_number: '12', route: 'Rua Sete', sublocality_level_1: 'Centro', [second]: 'Paraná', [first]: 'Rio Grande do Norte|RN', country: 'Brasil|BR' },
      { country: 'br', street: 'Rua Sete 12', district: 'Centro', city: 'Paraná', province: 'RN' },
    ],
    [
      { premise: '1', sublocality_level_4: '9', sublocality_level_3: '1-chōme', sublocality_level_2: 'Marunouchi', locality: 'Chiyoda City', country: 'Japan|JP' },
      { country: 'jp', street: 'Marunouchi 1-chōme 9 1', city: 'Chiyoda City' },
    ],
  ]

  test.each(cases)('%j', (parts, location) => {
    expect(fromGoogle(older(parts))).toEqual(location)
    expect(fromGoogle({ address_components: older(parts) })).toEqual(location)
    expect(fromGoogle({ addressComponents: newer(parts) })).toEqual(location)
  })

  test.each([
    { geometry: { location: { lat: 51.5, lng: 0 } } },
    { geometry: { location: { lat: () => 51.5, lng: () => 0 } } },
    { location: { latitude: 51.5, longitude: 0 } },
  ])('the position in %j', (position) => {
    const addressComponents = newer({ country: 'United Kingdom|GB' })
    expect(fromGoogle({ addressComponents, ...position })).toEqual({ country: 'gb', lat: 51.5, lon: 0 })
  })
})

test.each([fromStripe, fromShopify, fromJsonLd, fromVCard, fromGoogle])('%o refuses what is no address', (read) => {
  const card = 'BEGIN:VCARD\r\nADR:;;12 Elm St;Boston;;;\r\nEND:VCARD'
  for (const value of [
    null,
    undefined,
    7,
    '12 Elm St',
    card,
    [],
    { id: 'cus_1', name: 'Ann', address: toStripe(boston) },
  ])
    expect(() => read(value)).toThrow(expect.objectContaining({ code: 'INVALID_ADDRESS' }))
})

describe.each([
  ['Stripe', (location) => fromStripe(toStripe(location))],
  ['Shopify GraphQL', (location) => fromShopify(toShopify(location))],
  ['Shopify REST', (location) => fromShopify(toShopify(location, { api: 'rest' }))],
  ['JSON-LD', (location) => fromJsonLd(JSON.parse(JSON.stringify(toJsonLd(location))))],
  ['vCard', (location) => fromVCard(toVCard(location))],
])('to %s and back', (_, roundTrip) => {
  const countries = listCountries().map(({ code }) => getCountry(code))
  const text = fc.string({ unit: fc.constantFrom(...'abnN12 é東,;:\\"^#-'), minLength: 1 }).map((rest) => `x${rest}`)
  const optional = (value) => fc.option(value, { nil: undefined })
  const locations = (more = {}) =>
    fc.constantFrom(...countries).chain(({ code, provinces = [], postalCode }) =>
      fc.record({
        country: fc.constant(code),
        street: text,
        additional: optional(text),
        city: optional(text),
        province: fc.constantFrom(undefined, ...provinces.map((province) => province.code)),
        postalCode: fc.constantFrom(undefined, ...(postalCode?.examples ?? [])),
        ...more,
      }),
    )

  test('every country stays itself', () => {
    for (const { code } of countries) expect(roundTrip({ country: code, city: 'X' }).country).toBe(code)
  })

  test('the parts that it has a field for stay as they are', () => {
    fc.assert(
      fc.property(locations(), (location) => void expect(roundTrip(location)).toEqual(normalizeLocation(location))),
    )
  })

  test('the text of the other parts is kept', () => {
    const more = { organization: optional(text), district: optional(text), sortingCode: optional(text) }
    const keepsText = (location) => {
      const kept = Object.values(roundTrip(location)).join('\n')
      for (const part of Object.values(normalizeLocation(location))) expect(kept).toContain(part)
    }
    fc.assert(fc.property(locations(more), keepsText))
  })
})

test('another shape that is given as a location gets one hint, which names its converter', () => {
  const hints = []
  onMissingCountry((hint) => hints.push(hint))
  normalizeLocation({ ...boston, line1: 'a column of its own' })
  normalizeLocation({ country: 'us', street: null, address1: '', zip: '02114', postalCode: '02114' })
  expect(hints).toEqual([])
  for (const shape of [toStripe(boston), toStripe(boston), toShopify(boston), toJsonLd(boston)])
    expect(normalizeLocation(shape).street).toBeUndefined()
  expect(hints.map((hint) => /from\w+/.exec(hint)[0])).toEqual(['fromStripe', 'fromShopify', 'fromJsonLd'])
  onMissingCountry(null)
})
