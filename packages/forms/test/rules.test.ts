import '@locative/country-be'
import '@locative/country-gb'
import '@locative/country-us'
import '@locative/country-world/ae'
import { onMissingCountry } from '@locative/core'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { fromFormValues, locationForm, locationSchema, parseLocationForm } from '../src/index.ts'
import { zodLocation } from '../src/zod.ts'

const home = { country: 'us', street: '1 Main St', city: 'Boston', province: 'Massachusetts', postalCode: 2129 }
const normalized = { ...home, province: 'MA', postalCode: '02129' }
const shown = (options) => [...String(locationForm(options)).matchAll(/data-field="(\w+)">/g)].map((match) => match[1])
const wrong = (location, options) => Object.keys(parseLocationForm({ location }, options).errors).sort()

test('an override changes one field, and each country keeps the rest', () => {
  const overrides = { name: 'required', street: 'optional', organization: 'hidden' }
  expect(wrong({ country: 'us' }, { overrides })).toEqual(['city', 'name', 'postalCode', 'province'])
  expect(wrong({ country: 'be' }, { overrides })).toEqual(['city', 'name', 'postalCode'])
  expect(String(locationForm({ overrides }))).not.toContain('[organization]')
  expect(parseLocationForm({ location: { organization: 'Acme' } }, { overrides }).values).toEqual({})
})

test('an override goes before the lists, and never asks for a code that cannot exist', () => {
  const lists = { fields: ['street', 'city'], required: ['city'], values: { country: 'us' } }
  expect(shown({ ...lists, overrides: { additional: 'hidden', lat: 'optional' } })).toEqual(['street', 'city', 'lat'])
  expect(shown({ ...lists, overrides: { street: 'hidden' } })).toEqual(['city'])
  expect(wrong({ country: 'us' }, { ...lists, overrides: { city: 'optional', additional: 'required' } })).toEqual([
    'additional',
  ])
  expect(wrong({ country: 'ae' }, { required: [], overrides: { postalCode: 'required' } })).toEqual([])
})

test.each([
  [{ zip: 'hidden' }, 'Unknown field "zip"'],
  [{ city: 'gone' }, 'Use: hidden, optional, required.'],
  [{ country: 'optional' }, 'Use: hidden.'],
])('a wrong override is named: %o', (overrides, message) => {
  expect(() => locationForm({ overrides })).toThrow(message)
})

test('a British form proposes the nations, and takes a county', () => {
  expect(String(locationForm({ values: { country: 'gb', province: 'SCT' } }))).toMatch(
    /<input[^>]* value="Scotland"[^>]* list="([^"]+)".*<datalist id="\1">.*value="Wales"/s,
  )
  const { valid, location } = parseLocationForm({ location: { country: 'gb', province: 'Kent' } }, { required: [] })
  expect([valid, location.province]).toEqual([true, 'Kent'])
})

test('strict refuses a country that is not imported, and no other', () => {
  onMissingCountry(null)
  const abroad = { country: 'se', street: 'Storgatan 12', postalCode: 'banana', city: 'Stockholm' }
  const messages = (address, rules) =>
    zodLocation(rules)
      .safeParse(address)
      .error?.issues.map(({ message }) => message)
  expect(messages(abroad, {})).toBeUndefined()
  expect(messages(abroad, { strict: true })).toEqual(['Addresses in this country (Sweden) are not accepted.'])
  expect(messages(home, { strict: true })).toBeUndefined()
  expect(messages({ ...abroad, country: '' }, { strict: true })).toEqual(['Country is required.'])
})

test('an address nests in zod, with issues on its paths', () => {
  const order = z.object({ email: z.email(), stops: z.array(zodLocation()), bill: zodLocation().optional() })
  expect(order.parse({ email: 'a@example.com', stops: [home] }).stops).toEqual([normalized])
  const { issues } = order.safeParse({ email: '', stops: [home, { ...home, province: 'NY', street: null }] }).error
  expect(issues.map(({ path }) => path.join('.'))).toEqual(['email', 'stops.1.street', 'stops.1.province'])
  expect(issues[2].params).toEqual({ code: 'mismatch', suggestion: 'MA' })
  expect(zodLocation().safeParse({ ...home, city: ['Boston'] }).error.issues[0].path).toEqual(['city'])
})

test.each(['order.ship', 'order[ship]'])('a Standard Schema reads under %s', (name) => {
  const { validate } = locationSchema({ name })['~standard']
  expect(validate({ order: { ship: home } })).toEqual({ value: normalized })
  expect(validate({ order: { ship: { ...home, city: '' } } }).issues[0].path).toEqual(['order', 'ship', 'city'])
})

test('coordinates count as emptied only where they were asked for', () => {
  const isEmptied = (location) => Symbol.for('locative.emptiedPoint') in { ...location }
  const parsed = (location, options) => parseLocationForm({ location }, options).location
  const fields = ['country', 'lat', 'lon']
  expect([parsed({ country: 'us' }, { fields }), fromFormValues({ lat: '', lon: '' })].map(isEmptied)).toEqual([
    true,
    true,
  ])
  const kept = [parsed({ country: 'us', lat: 1, lon: 2 }, { fields }), parsed(home, {}), zodLocation().parse(home)]
  expect(kept.map(isEmptied)).toEqual([false, false, false])
})
