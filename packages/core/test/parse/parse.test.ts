import './some-countries.ts'
import {
  explainParse,
  formatLocation,
  getCountry,
  matchLocations,
  normalizeLocation,
  overrideCountry,
  parseLocation,
  provinceOf,
  registerCountry,
  splitStreet,
} from '@locative/core'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'

const redwood = { country: 'us', street: '2010 Broadway St', city: 'Redwood City', province: 'CA', postalCode: '94063' }

test.each([
  ['2010 Broadway St, Redwood City, CA 94063', 'us', redwood],
  ['2010 Broadway St, Redwood City, CA 94063', undefined, redwood],
  ['2010 Broadway St\r\nRedwood City California 94063\r\nUSA', 'be', redwood],
  ['2010 Broadway St Redwood City CA 94063', 'us', redwood],
  [
    '10001 Main St, Apt 4, Atlanta, Georgia',
    'us',
    { country: 'us', street: '10001 Main St', additional: 'Apt 4', city: 'Atlanta', province: 'GA' },
  ],
  ['Redwood City, CA', 'us', { country: 'us', city: 'Redwood City', province: 'CA' }],
  [
    '350 5th Ave, New York, 10118',
    'us',
    { country: 'us', street: '350 5th Ave', city: 'New York', postalCode: '10118' },
  ],
  [
    'PO Box 12345, Redwood City, CA',
    'us',
    { country: 'us', street: 'PO Box 12345', city: 'Redwood City', province: 'CA' },
  ],
  [
    'Rue de la Loi 16 B-1000 Bruxelles, Belgique',
    undefined,
    { country: 'be', street: 'Rue de la Loi 16', postalCode: '1000', city: 'Bruxelles' },
  ],
  ['Chaussée de Waterloo 1151, Uccle', 'be', { country: 'be', street: 'Chaussée de Waterloo 1151', city: 'Uccle' }],
  [
    'Flat 2, 10 Downing Street, London sw1a2aa, UK',
    undefined,
    { country: 'gb', street: '10 Downing Street', additional: 'Flat 2', city: 'London', postalCode: 'SW1A 2AA' },
  ],
  ['Dam 1, 1012JS Amsterdam', undefined, { country: 'nl', street: 'Dam 1', postalCode: '1012 JS', city: 'Amsterdam' }],
  [
    '55, rue du Faubourg\n75008 Paris Cedex 08',
    'fr',
    { country: 'fr', street: '55, rue du Faubourg', postalCode: '75008', city: 'Paris', sortingCode: 'CEDEX 08' },
  ],
  [
    '111 Wellington St, Ottawa, Ontario K1A 0A9',
    undefined,
    { country: 'ca', street: '111 Wellington St', city: 'Ottawa', province: 'ON', postalCode: 'K1A 0A9' },
  ],
  [
    'Marienplatz 8, 80331 München',
    undefined,
    { country: 'de', street: 'Marienplatz 8', postalCode: '80331', city: 'München' },
  ],
  [' \n', 'us', null],
  [', ,', 'us', null],
  [undefined, 'us', null],
])('%j in %s', (text, country, expected) => {
  expect(parseLocation(text, { country })).toEqual(expected)
})

describe('with only some countries imported', () => {
  test.each([
    'Seestrasse 44, 8032 Zürich',
    '9 Totara Road, Hamilton 3204',
    'Storgata 3, 2317 Hamar',
    '9 Hay Street, Perth WA 6000',
    'Bellevue 4, 2300 La Chaux-de-Fonds',
    'Calle Mayor 1, 28013 Madrid',
  ])('%s is from none of them', (text) => {
    expect(parseLocation(text)).toBeNull()
  })

  test('`countries` limits the guess, and its order decides a close call', () => {
    const countryOf = (text, countries) => parseLocation(text, { countries })?.country
    expect(countryOf('Marienplatz 8, 80331 München', ['be', 'nl'])).toBeUndefined()
    expect(countryOf('Marienplatz 8, 80331 München', ['fr', 'de'])).toBe('de')
    expect(countryOf('12345 Neuville', undefined)).toBeUndefined()
    expect(countryOf('12345 Neuville', ['FR', 'de'])).toBe('fr')
    expect(countryOf('12345 Neuville', ['de', 'fr'])).toBe('de')
    expect(countryOf('Dam 1, Amsterdam, Nederland', ['be'])).toBe('nl')
  })

  test('`countries` must be codes', () => {
    expect(parseLocation('Dam 1, 1012 JS Amsterdam', { countries: 'nl' }).country).toBe('nl')
    expect(() => parseLocation('Dam 1', { countries: 31 })).toThrow(/list of country codes/)
  })
})

const countries = fc.constantFrom('us', 'be', 'ca', 'gb', 'nl', 'de', 'fr')
const words = (...choices) =>
  fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(' '))

test('parsing a formatted address gives it back', () => {
  const address = countries.chain((country) =>
    fc.record({
      country: fc.constant(country),
      name: fc.option(words('Town', 'Library', 'Café', '3M', 'B2B', '24/7', '7-Eleven', '21')),
      street: fc
        .tuple(fc.integer({ min: 1, max: 20000 }), words('Mill', 'Église', "l'Eau"), fc.nat(2))
        .map(([number, name, kind]) => [`${number} ${name} Road`, `${name} Road ${number}`, `${name} Road`][kind]),
      additional: fc.option(fc.constantFrom('Suite 12', 'Rear entrance')),
      city: words('Washington', 'Saint-Denis', 'Münster', 'Spring', 'Namur'),
      postalCode: fc.constantFrom(...getCountry(country).postalCode.examples),
    }),
  )
  fc.assert(
    fc.property(
      // A number alone above a street is its house number.
      address.filter(({ name }) => !/^[\d/ ]+$|^3M$/.test(name)),
      fc.constantFrom('lines', 'single'),
      fc.constantFrom('en', 'fr', 'nl'),
      (typed, style, locale) => {
        const location = normalizeLocation({
          ...typed,
          province: ['us', 'ca'].includes(typed.country) ? provinceOf(typed) : null,
        })
        expect(parseLocation(formatLocation(location, { style, locale }))).toEqual(location)
      },
    ),
    { numRuns: 800 },
  )
})

test('no word is dropped, cut up or repeated', () => {
  const word = fc.constantFrom(
    ...[
      'Alpha',
      'Beta',
      'Apt',
      '12',
      '7b',
      'Gamma',
      ',',
      ',',
      '\n',
      '94063',
      '1000',
      'St',
      'rue',
      'PO Box',
      '#',
      'c/o',
    ],
    ...['North', 'Ltd', 'Floor', '-', '(rear door)', 'jo@example.org', '3rd', 'Kerkstraat', 'Cottage', '&'],
  )
  // Hyphens part words here, since "94063 1000" becomes a ZIP+4. A code comes back in capitals.
  const sorted = (text) =>
    text
      .toLowerCase()
      .split(/[\s,-]+/)
      .filter(Boolean)
      .sort()
  fc.assert(
    fc.property(fc.array(word, { maxLength: 18 }), countries, (parts, given) => {
      const { country: _, ...fields } = parseLocation(parts.join(' '), { country: given }) ?? {}
      expect(sorted(Object.values(fields).join(' '))).toEqual(sorted(parts.join(' ')))
    }),
    { numRuns: 2000 },
  )
})

test('any text is read without an error', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme', maxLength: 40 }),
      fc.option(countries, { nil: undefined }),
      (text, country) => {
        const location = parseLocation(text, { country })
        expect(location).toEqual(location && normalizeLocation(location))
      },
    ),
    { numRuns: 500 },
  )
})

test('a country’s hook handles its exceptions, also when the country is guessed', () => {
  onTestFinished(
    overrideCountry('us', {
      parse: (lines, byFormat) => byFormat(lines.map((line) => line.replace('Golden State', 'CA'))),
    }),
  )
  const text = '2010 Broadway St, Redwood City, Golden State 94063'
  expect(parseLocation(text, { country: 'us' })).toEqual(redwood)
  expect(parseLocation(text)).toEqual(redwood)
  expect(parseLocation(`${text}, USA`)).toEqual(redwood)
})

test('a country’s own street words mark its streets', () => {
  onTestFinished(overrideCountry('us', { streetWords: ['Glide'] }))
  const { location, evidence } = explainParse('12 Eagle Glide Big Sandy TX 75755', { country: 'us' }).readings[0]
  expect(location).toMatchObject({ street: '12 Eagle Glide', city: 'Big Sandy' })
  expect(evidence).toContainEqual(expect.objectContaining({ rule: 'typeEndsName', text: '12 Eagle Glide' }))
})

describe('a country’s words', () => {
  const swahili = {
    typeBefore: 'brb|barabara mtaa',
    unit: 'Chumba',
    floor: 'ghorofa',
    box: 'slp|s_l_p|sanduku_la_posta',
    link: 'ya wa',
  }
  const country = {
    code: 'xs',
    name: 'Swahililand',
    languages: ['sw'],
    format: ['{name}', '{street}', '{additional}', '{postalCode} {city}'],
    postalCode: { pattern: /^\d{5}$/, examples: ['11101'] },
  }
  const split = (street) => splitStreet({ country: 'xs', street })

  test('bring a whole language, also to a country that was read without it', () => {
    registerCountry(country)
    split('Barabara ya Uhuru 12')
    registerCountry({ ...country, words: { sw: swahili } })
    expect(split('Barabara ya Uhuru 12 ghorofa 3 chumba 4')).toEqual({
      streetName: 'Barabara ya Uhuru',
      houseNumber: '12',
      unit: 'ghorofa 3 chumba 4',
    })
    expect(split('S.L.P. 45')).toEqual({ poBox: 'S.L.P. 45' })
    expect(parseLocation('Barabara ya Uhuru 12, 11101 Ilala')).toMatchObject({ country: 'xs', city: 'Ilala' })
    const at = (street) => ({ country: 'xs', street, postalCode: '11101' })
    expect(matchLocations(at('Brb. ya Uhuru 12'), at('Barabara ya Uhuru 12')).verdict).toBe('same')
  })

  test('add to a language for that country alone, until the override is undone', () => {
    const boxIn = (code) => splitStreet({ country: code, street: 'Pigeonhole 12' }).poBox
    const undo = overrideCountry('gb', { words: { en: { box: 'pigeonhole' } } })
    expect([boxIn('gb'), boxIn('us')]).toEqual(['Pigeonhole 12', undefined])
    expect(splitStreet({ country: 'gb', street: 'PO Box 12' }).poBox).toBe('PO Box 12')
    undo()
    expect(boxIn('gb')).toBeUndefined()
  })
})

test('a country that is registered again is known by its new names', () => {
  const text = 'Main Street 1, 1234 Port Town, Lemuria'
  registerCountry({ code: 'xl', name: 'Mu' })
  parseLocation(text)
  registerCountry({ code: 'xl', name: 'Mu', aliases: ['Lemuria'] })
  expect(parseLocation(text)).toMatchObject({ country: 'xl', city: 'Port Town' })
})

test('an address that names a country which is not imported is not sure', () => {
  expect(explainParse('Hauptstraße 5, 12345 Neustadt, Sverige', { country: 'de' }).sure).toBe(false)
})

test('a whole document is refused', () => {
  expect(() => parseLocation('x'.repeat(2001))).toThrow(/at most 2,000/)
})
