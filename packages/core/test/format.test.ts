import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { html } from '../src/html/index.ts'
import { formatLocation, mapLinks, overrideCountry, registerCountry, renderLocation } from '../src/index.ts'
import './countries.ts'

const library = {
  country: 'xz',
  name: 'Library',
  street: '1 Main St',
  additional: 'Floor 2',
  city: 'Northgate',
  province: 'North',
  postalCode: 100011234,
}

test('the three styles', () => {
  expect(formatLocation(library)).toBe('Library\n1 Main St\nFloor 2\nNorthgate, NO 10001-1234\nZipland')
  expect(formatLocation(library, { style: 'single', hide: ['name', 'street'] })).toBe(
    'Northgate, NO 10001-1234, Zipland',
  )
  expect(formatLocation(library, { style: 'label' })).toBe(
    'Library\n1 MAIN ST\nFloor 2\nNORTHGATE, NO 10001-1234\nZIPLAND',
  )
  expect(() => formatLocation(library, { style: 'wide' })).toThrow(/Unknown style "wide"/)
})

test('a hidden field leaves no stray punctuation, and is the same as an empty one', () => {
  const fields = ['name', 'additional', 'city', 'province', 'postalCode']
  fc.assert(
    fc.property(fc.subarray(fields), fc.constantFrom('lines', 'single'), (hide, style) => {
      const text = formatLocation(library, { hide, style })
      expect(text).not.toMatch(/^[, ]|[, ]$|,,| {2}| ,|^$/m)
      expect(text).toBe(
        formatLocation({ ...library, ...Object.fromEntries(hide.map((field) => [field, ''])) }, { style }),
      )
    }),
  )
})

test('brackets and prefixes stand and fall with their field', () => {
  registerCountry({ code: 'xk', name: 'K', format: ['K-{postalCode} {city} ({province})', 'THE ISLAND'] })
  const format = (location) => formatLocation({ country: 'xk', ...location }, { hide: ['country'] })
  expect(format({ postalCode: '1', city: 'A', province: 'B' })).toBe('K-1 A (B)\nTHE ISLAND')
  expect(format({ city: 'A' })).toBe('A\nTHE ISLAND')
  expect(format({})).toBe('')
})

test('the local script has its own order', () => {
  registerCountry({
    code: 'jp',
    name: 'Japan',
    format: ['{street}', '{provinceName} {postalCode}'],
    localFormat: { languages: ['ja'], format: ['〒{postalCode}', '{provinceName}', '{street}'] },
    provinces: [{ code: '13', name: 'Tokyo', names: { ja: '東京都' } }],
  })
  const format = (locale) =>
    formatLocation({ country: 'jp', street: '1-1', province: '13', postalCode: '100-0001' }, { locale })
  expect(format('ja-JP')).toBe('日本\n〒100-0001\n東京都\n1-1')
  expect(format('ja-Latn')).toBe('1-1\nTokyo 100-0001\nJapan')
  expect(format('fr')).toBe('1-1\nTokyo 100-0001\nJapon')
})

test('a format with an unknown field says so', () => {
  registerCountry({ code: 'xw', name: 'Wrong', format: ['{zip}'] })
  expect(() => formatLocation({ country: 'xw' })).toThrow(/Unknown field \{zip\}/)
})

test('renders a definition list with microdata, and escapes every field', () => {
  const markup = String(renderLocation({ ...library, name: '<b>', city: 'A & B', lat: 1, lon: 2 }))
  expect(markup).toMatch(/^<dl class="location"[^>]*><dt [^>]*itemprop="name">&lt;b&gt;<\/dt><dd>.*<\/dd><\/dl>$/s)
  expect(markup).toContain('itemprop="addressLocality">A &amp; B</span>, <span')
  expect(markup).toContain('<meta itemprop="latitude" content="1">')
})

test('hiding the street hides its second line and the coordinates', () => {
  const markup = String(renderLocation({ ...library, lat: 1, lon: 2 }, { hide: ['name', 'street'] }))
  expect(markup).not.toMatch(/Library|Main|Floor|latitude/)
  expect(markup).toContain('<dt hidden>Address</dt>')
})

test('a country’s own renderer gets no hidden field', () => {
  onTestFinished(overrideCountry('xz', { render: ({ name, province }) => html`<p>${name}${province}</p>` }))
  expect(String(renderLocation(library, { hide: ['name'] }))).toBe('<p>NO</p>')
})

describe('a province that the format has no place for', () => {
  const provinces = [{ code: 'UP', name: 'Upland' }]
  registerCountry({ code: 'xp', name: 'P', format: ['{street}', '{postalCode} {city}'], provinces })
  const town = { country: 'xp', postalCode: '10', city: 'Ness' }
  const everywhere = (location, options) => [
    ...['lines', 'single', 'label'].map((style) => formatLocation(location, { ...options, style })),
    String(renderLocation(location, options)),
  ]

  test.each(['UP', 'upland', 'xp-UP'])('is left out when it is known: %s', (province) => {
    expect(everywhere({ ...town, province })).toEqual(everywhere(town))
    expect(mapLinks({ ...town, province })).toEqual(mapLinks(town))
  })

  test('is written on request, unless it is hidden', () => {
    const location = { ...town, province: 'UP' }
    for (const text of everywhere(location, { show: ['province'] })) expect(text).toContain('Upland')
    expect(everywhere(location, { show: ['province'], hide: ['province'] })).toEqual(everywhere(town))
  })

  test('is left out of a look-up’s result where the country has no list to know it by', () => {
    registerCountry({ code: 'xl', name: 'L', format: ['{postalCode} {city}'] })
    const typed = { ...town, country: 'xl', province: 'Uusimaa' }
    const found = { ...typed, places: ['Ness'] }
    expect(everywhere(found)).toEqual(everywhere({ ...typed, province: null }))
    expect(mapLinks(found)).toEqual(mapLinks({ ...typed, province: null }))
    for (const text of [...everywhere(typed), ...everywhere(found, { show: ['province'] })]) {
      expect(text).toContain('Uusimaa')
    }
  })

  test('is written when it is other text', () => {
    for (const text of everywhere({ ...town, province: 'Fenshire' })) expect(text).toContain('Fenshire')
  })
})
