import '@locative/country-de'
import '@locative/country-fr'
import { createLocator, distanceBetween } from '@locative/core'
import germanTowns from '@locative/country-de/towns'
import frenchTowns from '@locative/country-fr/towns'
import { createMemoryStore, createPostalDataset, postalAreas } from '@locative/postal-store'
import { readPostalFile } from '@locative/postal-store/import'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import canadianFallback from '../../../packages/country-ca/data/fallback.ts'
import germanFallback from '../../../packages/country-de/data/fallback.ts'
import frenchFallback from '../../../packages/country-fr/data/fallback.ts'

// Built here, since the packages have GeoNames' data in its place after a sync.
const datasets = {}
let locator
beforeAll(async () => {
  for (const [country, fallback, towns] of [
    ['de', germanFallback, germanTowns],
    ['fr', frenchFallback, frenchTowns],
  ]) {
    const { info, places } = await fallback(towns)
    datasets[country] = createPostalDataset({ ...info, country }, places)
  }
  locator = createLocator({ store: createMemoryStore(Object.values(datasets)) })
})

test('Canada’s names have their accents', async () => {
  const names = (await canadianFallback()).places.map(({ city }) => city)
  expect(names.filter((name) => name.includes('\uFFFD'))).toEqual([])
  expect(names).toEqual(expect.arrayContaining(['Gaspé', 'Lévis', 'Trois-Rivières']))
})

test('the data is marked partial, and credits both its sources', () => {
  expect(datasets.de).toMatchObject({
    coverage: 'partial',
    credit: expect.stringMatching(/OpenStreetMap.*ODbL.*GeoNames/),
  })
  expect(datasets.fr).toMatchObject({ coverage: 'partial', credit: expect.stringMatching(/Base Adresse.*GeoNames/) })
})

test.each([
  ['de', '80331', 'München', 'BY', 48.14, 11.57],
  ['de', '15230', 'Frankfurt (Oder)', 'BB', 52.35, 14.55],
  ['de', '01067', 'Dresden', 'SN', 51.05, 13.73],
  ['fr', '75011', 'Paris', '75', 48.86, 2.38],
  ['fr', '13008', 'Marseille', '13', 43.27, 5.38],
  ['fr', '20000', 'Ajaccio', '2A', 41.92, 8.74],
])('%s %s is %s', async (country, postalCode, city, province, lat, lon) => {
  const area = await locator.lookup({ country, postalCode })
  expect(area).toMatchObject({ city, province })
  expect(distanceBetween(area, { lat, lon }).distance).toBeLessThan(5)
})

test('a business code that the data lacks is not called unknown', async () => {
  const result = await locator.verify({ country: 'fr', postalCode: '75380' }, { required: [] })
  expect(result).toMatchObject({ valid: true, unchecked: ['postalCode'] })
})

describeWithReferenceData('beside GeoNames’ postal files', () => {
  test.each([
    ['de', 7600, 9],
    ['fr', 5700, 5],
  ])('%s places over %i codes, 95 in 100 within %i km', async (country, placed, km) => {
    const [reference] = (await readPostalFile(referenceData(`geonames/${country.toUpperCase()}.txt`))).datasets
    const known = new Map([...postalAreas(reference)].map((area) => [area.postalCode, area]))
    const errors = [...postalAreas(datasets[country])]
      .flatMap((area) => distanceBetween(area, known.get(area.postalCode))?.distance ?? [])
      .sort((a, b) => a - b)
    expect(errors.length).toBeGreaterThan(placed)
    expect(errors[Math.floor(errors.length * 0.95)]).toBeLessThan(km)
  })
})
