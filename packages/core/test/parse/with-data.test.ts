import './all-countries.ts'
import { createLocator, parseLocation } from '@locative/core'
import { expect, test, vi } from 'vitest'
import { locator, store } from './data.ts'

test.each([
  ['12 Eagle Glide Big Sandy TX 75755', 'us', { street: '12 Eagle Glide', city: 'Big Sandy' }],
  ['2 Mill Street South Kempsey NSW 2440', 'au', { street: '2 Mill Street', city: 'South Kempsey' }],
  ['12 rue Foch Paris', 'fr', { street: '12 rue Foch', city: 'Paris' }],
  ['Seestrasse 44, 8032 Zürich', undefined, { country: 'ch' }],
  ['Kerkstraat 5 Gent', undefined, { country: 'be', street: 'Kerkstraat 5', city: 'Gent' }],
  ['12 Rustaveli Ave, Tbilisi, Georgia', undefined, { country: 'ge', city: 'Tbilisi' }],
  ['4 rue du Moulin Ranchot', 'fr', { street: '4 rue du Moulin', city: 'Ranchot' }],
  ['2 Rue du 8 Mai 1945 Paris', 'fr', { street: '2 Rue du 8 Mai 1945', city: 'Paris' }],
  ['10 Marine Drive North Vancouver BC V7P 1T1', 'ca', { street: '10 Marine Drive', city: 'North Vancouver' }],
  ['9 Glover Road Fort Vancouver BC V7P 1T1', 'ca', { street: '9 Glover Road', city: 'Fort Vancouver' }],
  ['Via dei Melograni 3, Marina di Bibbona, 57020', 'it', { city: 'Marina di Bibbona' }],
  ['Rua das Flores, 10, Campinas, São Paulo', 'br', { city: 'Campinas', province: 'SP' }],
  ['Rua Augusta, 10, Pinheiros, São Paulo', 'br', { city: 'São Paulo', district: 'Pinheiros' }],
  ['12 MG Road, Indiranagar Bengaluru', 'in', { additional: 'Indiranagar', city: 'Bengaluru' }],
  ['21 Queen Street, Arima, TT', undefined, { country: 'tt', city: 'Arima' }],
  ['9 Orchard Road, Singapore', undefined, { country: 'sg', street: '9 Orchard Road', city: 'Singapore' }],
])('the data helps to read: %s', async (text, country, expected) => {
  expect(await locator.parse(text, { country })).toMatchObject(expected)
})

test.each([
  ['Rheinstraße 1, 56068 Koblenz am Rhein', 'de'],
  ['12 Main St, Atlanta, Georgia', undefined],
  ['9 Elm St, Nowhere, TX 75755, jo@example.org', 'us'],
  ['', 'us'],
])('the data leaves a clear reading alone: %j', async (text, country) => {
  expect(await locator.parse(text, { country })).toEqual(parseLocation(text, { country }))
})

test.each([
  ['a code that its full data lacks', 'Dorpsstraat 1, 8032 Nergens'],
  ['a town that is unknown at its code', 'Dorpsstraat 1, 9000 Nergens'],
])('a country is not guessed for %s', async (_, text) => {
  expect(await locator.parse(text)).toBeNull()
  expect(await locator.parse(text, { country: 'be' })).toMatchObject({ city: 'Nergens' })
})

test('a locator with no data reads as parseLocation does', async () => {
  const text = '1716 Elm St Norman OK 73069'
  expect(await createLocator().parse(text)).toEqual(parseLocation(text))
})

test('the store is asked once for a code, however many readings have it', async () => {
  const find = vi.fn((country, key) => store.find(country, key))
  await createLocator({ store: { ...store, find } }).parse('12 Eagle Glide Big Sandy TX 75755', { country: 'us' })
  expect(find.mock.calls).toEqual([['us', '75755']])
})

test('a text that is too long is refused', async () => {
  await expect(locator.parse('x'.repeat(2001))).rejects.toMatchObject({ code: 'TEXT_TOO_LONG' })
})
