import './all-countries.ts'
import { createLocator, parseLocation } from '@locative/core'
import { createMemoryStore, createPostalDataset, createTownDataset, createTownIndex } from '@locative/postal-store'
import { expect, test, vi } from 'vitest'

const about = (country) => ({ country, source: 'test', licence: 'CC0', date: '2024-01-01', coverage: 'full' })
const codes = (country, ...rows) =>
  createPostalDataset(
    about(country),
    rows.map(([postalCode, city]) => ({ postalCode, city, lat: 0, lon: 0 })),
  )
const towns = (country, ...rows) =>
  createTownDataset(
    about(country),
    rows.map(([name, population, province]) => ({ name, population, province, lat: 40, lon: 40 })),
  )

const store = createMemoryStore([
  codes('au', ['2440', 'Kempsey'], ['2440', 'South Kempsey']),
  codes('be', ['8000', 'Brugge'], ['9000', 'Gent']),
  codes('ch', ['8032', 'Zürich']),
  codes('de', ['56068', 'Koblenz']),
  codes('us', ['75755', 'Big Sandy']),
])
const index = createTownIndex([
  towns('be', ['Gent', 260_000]),
  towns('fr', ['Paris', 2_100_000]),
  towns('ge', ['Tbilisi', 1_000_000]),
  towns('us', ['Atlanta', 460_000, 'GA']),
])
const locator = createLocator({ store, towns: index })

test.each([
  ['12 Eagle Glide Big Sandy TX 75755', 'us', { street: '12 Eagle Glide', city: 'Big Sandy' }],
  ['2 Mill Street South Kempsey NSW 2440', 'au', { street: '2 Mill Street', city: 'South Kempsey' }],
  ['12 rue Foch Paris', 'fr', { street: '12 rue Foch', city: 'Paris' }],
  ['Seestrasse 44, 8032 Zürich', undefined, { country: 'ch' }],
  ['Kerkstraat 5 Gent', undefined, { country: 'be', street: 'Kerkstraat 5', city: 'Gent' }],
  ['12 Rustaveli Ave, Tbilisi, Georgia', undefined, { country: 'ge', city: 'Tbilisi' }],
])('the data decides what words alone cannot: %s', async (text, country, expected) => {
  expect(parseLocation(text, { country }) ?? {}).not.toMatchObject(expected)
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
  expect(parseLocation(text).country).toBe('be')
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
