import { expect, onTestFinished, test } from 'vitest'
import { onMissingCountry, registerCountry, validateLocation } from '../src/index.ts'
import './countries.ts'

const check = (location, locale) => validateLocation(location, { required: [], locale })

test('a country that is not imported stays valid, and says what was not checked', () => {
  expect(check({ country: 'se', postalCode: 'banana', province: 'Skåne' })).toEqual({
    valid: true,
    issues: [],
    unchecked: ['country', 'postalCode', 'province'],
  })
  expect(check({ country: 'se', city: 'Lund' }).unchecked).toEqual(['country'])
})

test('a field is unchecked only where its country has no rule for it', () => {
  registerCountry({ code: 'xn', name: 'Nocode', postalCode: false })
  expect(check({ country: 'xn', postalCode: '1', province: 'A' }).unchecked).toEqual(['postalCode', 'province'])
  expect(check({ country: 'xz', postalCode: '10001', province: 'North' })).toStrictEqual({ valid: true, issues: [] })
})

test.each(['xx', 'ZZ', 'qq', 'eu'])('%s is no country until an application registers it', (country) => {
  expect(check({ country }).issues).toMatchObject([{ field: 'country', code: 'unknown' }])
  registerCountry({ code: country, name: `Land of ${country}` })
  expect(check({ country })).toEqual({ valid: true, issues: [] })
})

test('the hint names the baseline that exists, and no import for what is no country', () => {
  const hints = []
  onMissingCountry((hint) => hints.push(hint))
  onTestFinished(() => onMissingCountry(null))
  for (const country of ['no', 'NO', 'uk', 'xw', 'Narnia']) check({ country })
  expect(hints.map((hint) => hint.match(/@locative[\w/-]+/g))).toEqual([
    ['@locative/country-world/no'],
    ['@locative/country-world/gb'],
  ])
})

test('a baseline’s names are understood though a dedicated package came first', () => {
  registerCountry({ code: 'xd', name: 'Dedicated' })
  registerCountry({ code: 'xd', name: 'Baseline', aliases: ['XDD'], baseline: true })
  expect(check({ country: 'XDD' })).toEqual({ valid: true, issues: [] })
})

test.each([
  ['es-MX', 'El campo «Localidad» es obligatorio.'],
  ['it', 'Il campo «Città» è obbligatorio.'],
  ['pt-BR', 'O campo “Cidade” é obrigatório.'],
])('messages in %s', (locale, message) => {
  expect(validateLocation({ country: 'xz' }, { required: ['city'], locale }).issues[0].message).toBe(message)
  const wrong = [
    { postalCode: '2134', province: 'Nowhere', lat: 91 },
    { postalCode: 'x' },
    { postalCode: '10001', province: 'SO' },
  ]
  const messages = wrong.flatMap((fields) =>
    check({ country: 'xz', ...fields }, locale).issues.map((issue) => issue.message),
  )
  expect(messages.filter((text) => /[{}]|Did you|Example|must be|is not|does not/.test(text))).toEqual([])
  expect(messages).toHaveLength(6)
})
