import { getCountry, listProvinces, onMissingCountry } from '@locative/core'
import * as world from '@locative/country-world/lazy'
import { serve } from '@locative/test-kit/server'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addressHandler } from '../src/index.ts'
import { createForm } from './form.ts'
import { locator } from './places.ts'

// Two tests use a country that is not imported, on purpose.
onMissingCountry(null)

test.each([
  ['us', 'city', 'Portl', ['Portland, OR', 'Portland, ME']],
  ['us', 'postalCode', 'Portl', ['Portland, OR', 'Portland, ME']],
  ['us', 'city', 'redwod city', ['Redwood City, CA (94063)']],
  ['us', 'postalCode', '972', ['97201 Portland, OR', '97202 Portland, OR']],
  ['us', 'postalCode', '94063', []],
  ['us', 'postalCode', '94063-12', []],
  ['gb', 'postalCode', 'ox', ['OX1 Oxford, ENG']],
  ['gb', 'postalCode', 'OX1 1AA', []],
  ['be', 'city', 'Portl', []],
])('in %s, the %s “%s” suggests %j', async (country, field, text, labels) => {
  expect((await createForm({ country }).suggest(field, text)).map(({ label }) => label)).toEqual(labels)
})

test('the list closes with the last digit, before any reply', async () => {
  const form = createForm({ country: 'us' })
  expect(await form.suggest('postalCode', '9720')).toHaveLength(2)
  form.suggestions.postalCode.type('97201')
  expect(form.suggestions.postalCode.getState().items).toEqual([])
})

test.each(['city', 'postalCode'])('a town with several codes, chosen in %s, guesses none', async (field) => {
  const form = createForm({ country: 'us' })
  form.suggestions[field].choose((await form.suggest(field, 'Portl'))[0])
  expect(form.address()).toEqual({ country: 'us', city: 'Portland', province: 'OR' })
})

test('a chosen place lasts while its code does', async () => {
  const form = createForm({ country: 'be' })
  await form.input('postalCode', '4000')
  expect(form.getState().places).toEqual(['Liège', 'Glain'])
  await form.choosePlace('Glain')
  await form.input('postalCode', 'B-4000')
  expect(form.values.city).toBe('Glain')
  await form.input('postalCode', '2010')
  expect([form.values.city, form.getState().places]).toEqual(['Antwerpen', []])
})

test('the application’s change of country clears the province, unless it gives a new one', async () => {
  const form = createForm({ country: 'us', province: 'us-CA' })
  const set = (values) => Object.assign(form.values, values) && form.sync()
  await set({ country: 'be', province: 'CA' })
  expect(form.address()).toEqual({ country: 'be' })
  await set({ country: 'us', province: 'Atlantis' })
  expect(form.field('province').options[0]).toEqual({ value: 'Atlantis', label: 'Atlantis' })
  await set({ country: 'gb', province: 'gb-WLS' })
  expect([form.field('province').value, form.address().province]).toEqual(['Wales', 'WLS'])
})

test('whatever the user does, the province is one of the country’s and the street stays', async () => {
  const edit = fc.oneof(
    fc.tuple(fc.constant('country'), fc.constantFrom('us', 'be')),
    fc.tuple(fc.constant('postalCode'), fc.constantFrom('', '4000', '94063', '04101', 'x')),
  )
  const property = fc.asyncProperty(fc.array(fc.tuple(edit, fc.boolean())), async (steps) => {
    const form = createForm({ country: 'us', street: 'Mine', province: 'us-TX' })
    const pending = []
    for (const [[field, text], waits] of steps) {
      pending.push(form.input(field, text))
      if (waits) await pending.at(-1)
    }
    await Promise.all(pending)
    const { country, province, street } = form.address()
    expect([undefined, ...listProvinces(country).map(({ code }) => code)]).toContain(province)
    expect([street, form.getState().layout.country]).toEqual(['Mine', country])
  })
  await fc.assert(property, { numRuns: 50 })
})

test('unseen coordinates go when the address moves, and stay when the name changes', async () => {
  const form = createForm({ country: 'us', lat: '37', lon: '-122' })
  await form.input('name', 'Reception')
  expect(form.address().lat).toBe(37)
  await form.input('street', '1 Main St')
  expect(form.address().lat).toBeUndefined()
})

test('a loader offers every country, and loads the one that is picked or pasted', async () => {
  const form = createForm({ country: 'us' }, { loader: world })
  expect([form.field('country').options.length, getCountry('jp')]).toEqual([world.countries.length, null])
  await form.input('country', 'jp')
  expect(form.field('province').options).toHaveLength(48)
  await form.pasteInto('street', 'Storgatan 1, 114 55 Stockholm, Sweden')
  expect(form.address()).toEqual({ country: 'se', street: 'Storgatan 1', postalCode: '114 55', city: 'Stockholm' })
})

test('when a country cannot be loaded, the last one’s rules do not stay', async () => {
  const loader = { countries: [{ code: 'nz' }], loadCountry: () => Promise.reject(new Error('offline')) }
  const form = createForm({ country: 'us', province: 'us-CA' }, { loader })
  await form.input('country', 'nz')
  expect(form.field('province')).toMatchObject({ value: '', required: false, options: undefined })
  expect(form.failures.map(String)).toEqual(['Error: offline'])
})

test('a check on the server gets no name or street', async () => {
  const queries = []
  const origin = await serve((request) => {
    queries.push(decodeURIComponent(request.url))
    return addressHandler(locator)(request)
  })
  const form = createForm(
    { country: 'kr', name: 'Secret', street: 'Secret' },
    { src: origin, required: ['street', 'city'] },
  )
  expect(await form.validate()).toBe(false)
  expect(Object.keys(form.getState().errors)).toEqual(['city'])
  expect(queries.join()).not.toContain('Secret')
})
