import { createLocator } from '@locative/core'
import { expect, test } from 'vitest'
import { addressHandler } from '../src/index.ts'
import { createForm } from './form.ts'
import { locator } from './places.ts'

const redwood = { country: 'us', street: '2010 Broadway St', city: 'Redwood City', province: 'CA', postalCode: '94063' }

test.each([
  [
    'us',
    'street',
    '1716 Elm St Norman OK 73069',
    { street: '1716 Elm St', city: 'Norman', province: 'OK', postalCode: '73069' },
  ],
  ['be', 'name', '2010 Broadway St, Redwood City, CA 94063', redwood],
  ['', 'street', '2010 Broadway St\nRedwood City, CA 94063', redwood],
  ['be', 'postalCode', '4000 Liège', { postalCode: '4000', city: 'Liège', province: 'WLG' }],
  ['be', 'street', 'Rue Haute 1, Liège', { street: 'Rue Haute 1', city: 'Liège' }],
  ['us', 'street', '1 Main St, Front Desk', { street: '1 Main St, Front Desk' }],
  ['be', 'street', '2010 Broadway', { street: '2010 Broadway' }],
  [
    'be',
    'street',
    '8100 Elm Ave, Norman, OK 73069',
    { country: 'us', street: '8100 Elm Ave', city: 'Norman', province: 'OK', postalCode: '73069' },
  ],
  [
    'us',
    'street',
    '9 High St, Bath BA1 5AQ',
    { country: 'gb', street: '9 High St', city: 'Bath', postalCode: 'BA1 5AQ' },
  ],
  ['us', 'street', '4736 SE Oak Ave', { street: '4736 SE Oak Ave' }],
  ['us', 'street', '4736 Oak Road, Suite B', { street: '4736 Oak Road, Suite B' }],
  ['us', 'street', '12 N Oak St Spot 301', { street: '12 N Oak St Spot 301' }],
  ['us', 'street', 'Rue Haute 1, 9000 Gent', { street: 'Rue Haute 1, 9000 Gent' }],
  ['us', 'street', 'PO Box 94063', { street: 'PO Box 94063' }],
  ['us', 'street', '1 Main St, Apt 4', { street: '1 Main St, Apt 4' }],
  ['us', 'organization', 'Acme, Inc.', { organization: 'Acme, Inc.' }],
])('in “%s”, pasting into %s: %j', async (country, field, text, expected) => {
  const form = createForm({ country })
  await form.pasteInto(field, text)
  expect([form.address(), form.failures]).toEqual([{ country, ...expected }, []])
})

test('a paste keeps the part that has no field, and leaves alone a country that is not offered', async () => {
  const options = { locator, countries: ['us'], overrides: { organization: 'hidden', name: 'hidden' } }
  const form = createForm({ country: 'us' }, options)
  await form.pasteInto('street', 'Acme Inc.\n2010 Broadway St\nRedwood City, CA 94063')
  expect(form.address()).toEqual({ ...redwood, additional: 'Acme Inc.' })
  await form.pasteInto('street', 'Rue Haute 1, 4000 Liège, Belgium')
  expect(form.address()).toMatchObject({ country: 'us', street: 'Rue Haute 1, 4000 Liège, Belgium' })
})

test('a pasted state does not go in the street lines of a form that asks for none', async () => {
  const form = createForm({ country: 'us' }, { locator, overrides: { province: 'hidden' } })
  await form.pasteInto('street', '2010 Broadway St, Redwood City, CA 94063')
  expect(form.address()).toEqual({ ...redwood, province: undefined })
})

test('a paste gives way to what the user types meanwhile', async () => {
  const form = createForm({ country: 'us' }, { locator: { ...locator, explainParse: typeOn } })
  function typeOn(...parameters) {
    form.values.street = 'Mine'
    return locator.explainParse(...parameters)
  }
  await form.pasteInto('street', '2010 Broadway St, Redwood City, CA 94063')
  expect(form.address()).toEqual({ country: 'us', street: 'Mine' })
})

const bergen = '120 Oak Street North Bergen NJ'
const offers = (form) => form.getState().question?.readings.map(({ label }) => label)

test('a doubtful text stays as typed until a reading is chosen', async () => {
  const form = createForm({ country: 'us' })
  await form.pasteInto('street', bergen)
  expect(form.address()).toEqual({ country: 'us', street: bergen })
  expect(offers(form)).toEqual([
    '120 Oak Street, North Bergen, NJ, United States',
    '120 Oak Street North, Bergen, NJ, United States',
  ])
  await form.answer(form.getState().question.readings[1])
  expect(form.address()).toEqual({ country: 'us', street: '120 Oak Street North', city: 'Bergen', province: 'NJ' })
  expect(offers(form)).toBeUndefined()
})

test.each([
  ['keeps the text', (form) => form.answer(null)],
  ['edits the text', (form) => form.input('street', '120 Oak Street')],
  ['resets the form', (form) => form.reset()],
])('the question goes when the user %s', async (_, act) => {
  const form = createForm({ country: 'us' })
  await form.pasteInto('street', bergen)
  await form.input('name', 'Reception')
  expect(offers(form)).toHaveLength(2)
  await act(form)
  expect([offers(form), form.address().city]).toEqual([undefined, undefined])
})

test.each([
  ['us', 'Storgatan 12, 114 55 Stockholm'],
  ['us', 'Hauptstraße 5, 10115 Berlin'],
  ['be', 'Bahnhofstrasse 5, 8001 Zürich'],
  ['be', '12 George St, Sydney NSW 2000'],
])('in %s, the foreign “%s” fills nothing', async (country, text) => {
  const form = createForm({ country })
  await form.pasteInto('street', text)
  expect(form.address()).toEqual({ country, street: text })
})

test.each([
  '1 Main St, Apt 4',
  '4736 SE Oak Ave',
  '100 Main Street NE',
  'PO Box 94063',
  'Storgatan 12, 114 55 Stockholm, Sverige',
  'Storgatan 12 114 55 Stockholm Sverige',
  'Via Dante 1, Milano, MI, Italia',
])('“%s” is no address of an offered country, and nothing is asked', async (text) => {
  const form = createForm({ country: 'us' })
  await form.pasteInto('street', text)
  expect([form.address(), offers(form)]).toEqual([{ country: 'us', street: text }, undefined])
})

const pick = (...names) => Object.fromEntries(names.map((name) => [name, locator[name]]))

test.each([
  ['only two methods', pick('lookup', 'suggest')],
  ['no parser', pick('lookup', 'suggest', 'verify')],
  ['no explanations', pick('lookup', 'suggest', 'verify', 'parse', 'search')],
])('a locator with %s takes a paste, asks when unsure, and suggests', async (_, older) => {
  const form = createForm({ country: 'us' }, { locator: older })
  await form.pasteInto('street', bergen)
  expect(offers(form)).toHaveLength(2)
  await form.pasteInto('street', '2010 Broadway St, Redwood City, CA 94063')
  expect(form.address()).toEqual(redwood)
  expect((await form.suggest('city', 'Redw'))[0].city).toBe('Redwood City')
  expect([await form.suggest('street', '2010 Broad'), form.failures]).toEqual([[], []])
})

test('a wrapper’s own parser goes first, and is sure where the data bears it out', async () => {
  const form = createForm({ country: 'us' }, { locator: { ...locator, parse: async () => redwood } })
  await form.pasteInto('street', 'Head office, door 2')
  expect(form.address()).toEqual(redwood)
})

test('a copy of an empty locator with suggestions of its own is asked for them', async () => {
  const form = createForm({ country: 'us' }, { locator: { ...createLocator(), suggest: locator.suggest } })
  expect((await form.suggest('city', 'Redw'))[0]?.city).toBe('Redwood City')
})

test.each([
  ['us', '2010 Broadway St, Redwood City, CA 94063', 'us'],
  ['be', '2010 Broadway St, Redwood City, CA 94063', 'us'],
  ['us', '1 Main St, Apt 4', 'us'],
  ['us', 'Rue Haute 1, 4000 Liège, Belgium', 'be'],
  ['us', '4736 SE Oak Ave', undefined],
  ['us', 'Storgatan 12, 114 55 Stockholm, Sverige', undefined],
])('ask=parse in %s reads “%s” as in %s', async (country, text, expected) => {
  const query = new URLSearchParams({ ask: 'parse', country, countries: 'us,be,gb', text })
  const response = await addressHandler(locator)(new Request(`http://localhost/?${query}`))
  expect((await response.json())?.country).toBe(expected)
})
