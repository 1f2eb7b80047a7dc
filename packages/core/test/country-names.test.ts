import { expect, onTestFinished, test } from 'vitest'
import { countryCode, countryNamed, registerCountryNames } from '../src/extend.ts'
import { getCountry, overrideCountry, registerCountry, validateLocation } from '../src/index.ts'

registerCountry({ code: 'de', name: 'Germany', postalCode: { pattern: /^\d{5}$/ } })

test.each([
  ['Germania', 'de'],
  ['ALLEMAGNE', 'de'],
  ['Sverige', 'se'],
  ['日本', 'jp'],
  ['Россия', 'ru'],
  ['the Gambia', 'gm'],
  ['Saint Kitts and Nevis', 'kn'],
  ['Myanmar (Burma)', 'mm'],
  ['United Kingdom (UK)', 'gb'],
  ['United States (US)', 'us'],
])('%s is %s, registered or not', (name, code) => {
  expect([countryNamed(name), countryCode(name)]).toEqual([code, code])
})

test.each(['', 'de', 'n/a', 'N.A.', 'Paris', 'European Union', 'Georgia (US)', 'Saint Martin (Dutch part)'])(
  '%j is no country’s name',
  (text) => expect(countryNamed(text)).toBeUndefined(),
)

test('a location is validated by the rules of the country that it names in another language', () => {
  expect(validateLocation({ country: 'Germania', postalCode: '10115' })).toEqual({ valid: true, issues: [] })
  expect(validateLocation({ country: 'Germania', postalCode: '101' }).valid).toBe(false)
  expect(validateLocation({ country: 'Germanium' }).issues).toMatchObject([{ field: 'country', code: 'unknown' }])
})

test('the names follow each registration and override', () => {
  expect(countryNamed('Lemuria')).toBeUndefined()
  registerCountry({ code: 'xq', name: 'Atlantis' })
  registerCountry({ code: 'xq', name: 'Lemuria' })
  expect(countryNamed('Lemuria')).toBe('xq')

  expect(countryNamed('Niemcy')).toBeUndefined()
  const undo = overrideCountry('de', { languages: ['de', 'pl'] })
  onTestFinished(undo)
  expect(countryNamed('Niemcy')).toBe('de')
  undo()
  expect(countryNamed('Niemcy')).toBeUndefined()
})

test('names can be given before their country is loaded', () => {
  registerCountryNames('jp', ['Nippon'])
  expect([countryCode('nippon'), getCountry('nippon')]).toEqual(['jp', null])
})
