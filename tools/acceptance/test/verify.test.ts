import { createLocator } from '@locative/core'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { referenceLocator } from '@locative/test-kit/postal'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  inLargeTowns,
  isNorthAmerican,
  loadSubject,
  scoreAccepted,
  scoreFound,
  scoreMisspelled,
  scoreRefused,
  verifiedCountries,
} from '../../bench/src/accuracy/town-scores.ts'

describeWithReferenceData('full GeoNames data with towns', () => {
  let locator
  let businesses
  let large
  beforeAll(async () => {
    const subject = await loadSubject(referenceData(''))
    locator = subject.locator
    businesses = subject.businesses
    large = inLargeTowns(subject)
  })
  const verify = (country, postalCode, city, province, subject = locator) =>
    subject.verify({ country, postalCode, city, province }, { required: [] })

  test.each([
    ['gb', 'CB2 1TN', 'Cambridge'],
    ['ca', 'M9C 1A1', 'Toronto', 'ON'],
    ['us', '21237', 'Baltimore', 'MD'],
    ['be', '1050', 'Bruxelles'],
    ['be', '9600', 'Ronse'],
    ['be', '9600', 'Renaix'],
    ['be', '1060', 'Sint-Gillis'],
    ['de', '37073', 'Goettingen'],
    ['de', '60311', 'Frankfurt/Main'],
    ['de', '60311', 'Frankfurt a.M.'],
    ['de', '10115', 'Berlin-Mitte'],
    ['fr', '22400', 'LAMBALLE ARMOR'],
    ['us', '10550', 'Mt. Vernon', 'NY'],
    ['us', '22101', 'McLean', 'VA'],
    ['us', '11375', 'Queens', 'NY'],
    ['us', '42223', 'Fort Campbell', 'TN'],
    ['us', '97635', 'New Pine Creek', 'CA'],
    ['us', '20041', 'Washington', 'DC'],
    ['pr', '00901', 'San Juan'],
    ['ch', '2502', 'Biel'],
    ['ch', '2502', 'Bienne'],
    ['ch', '2502', 'Bienne/Biel'],
    ['ch', '9305', 'Berg'],
    ['ch', '9500', 'Wil'],
    ['ch', '1211', 'Genève 14'],
    ['es', '03001', 'Alacant'],
  ])('verify accepts %s %s %s', async (...address) => {
    expect(await verify(...address)).toEqual({ valid: true, issues: [], suggestions: [] })
  })

  test.each([
    ['us', '94063', 'City', 'Redwood City'],
    ['us', '94103', 'San', 'San Francisco'],
    ['us', '94103', 'Francisco', 'San Francisco'],
    ['us', '10001', 'York', 'New York'],
    ['us', '21237', 'Baltimroe', 'Baltimore'],
    ['gb', 'CB2 1TN', 'Oxford', 'Cambridge'],
    ['de', '60311', 'Frankfurt (Oder)', 'Frankfurt am Main'],
    ['be', '6820', 'Gent', 'Florenville'],
    ['fr', '97100', 'Lille', undefined],
  ])('verify refuses %s %s %s, and suggests %s', async (country, postalCode, city, suggestion) => {
    const { issues } = await verify(country, postalCode, city)
    expect(issues.map((issue) => [issue.field, issue.code, issue.suggestion])).toEqual([
      ['city', 'mismatch', suggestion],
    ])
  })

  test('verify suggests the code’s own area, and those of the typed town', async () => {
    const { suggestions } = await verify('be', '6820', 'Gand')
    expect(suggestions.slice(0, 2).map(({ postalCode, city }) => `${postalCode} ${city}`)).toEqual([
      '6820 Florenville',
      '9000 Gent',
    ])
  })

  test.each([
    ['jp', '100-0001', 'Osaka', undefined, ['postalCode', 'city']],
    ['us', '20041', 'Dulles', 'VA', ['city']],
    ['us', '', 'Chicago', 'IL', ['city']],
    ['be', '1049', 'Bruxelles', undefined, ['postalCode', 'city']],
    ['ca', 'V0H 1Z3', 'Naramata', 'BC', ['city']],
    ['gb', 'CT1 2EH', 'Canterbury', 'Kent', ['province']],
  ])('verify says what it could not check in %s %s %s', async (country, postalCode, city, province, unchecked) => {
    expect(await verify(country, postalCode, city, province)).toMatchObject({ valid: true, unchecked })
  })

  test('without towns, verify knows the forms of a name, and refuses a mere word of it', async () => {
    const subject = await referenceLocator('US')
    const accepts = async (postalCode, city) => (await verify('us', postalCode, city, undefined, subject)).valid
    expect([await accepts('22101', 'McLean'), await accepts('10550', 'Mt Vernon')]).toEqual([true, true])
    expect([await accepts('94063', 'City'), await accepts('94063', 'Redwood')]).toEqual([false, false])
    expect((await verify('us', '94063', 'Nowhere', undefined, createLocator())).unchecked).toEqual([
      'postalCode',
      'city',
    ])
  })

  test.each([
    ['be', '6820', 'Florenville'],
    ['be', '6880', 'Bertrix'],
    ['be', '6830', 'Bouillon'],
    ['au', '2620', 'Queanbeyan'],
  ])('the town leads %s %s', async (country, postalCode, city) => {
    expect((await locator.lookup({ country, postalCode })).city).toBe(city)
  })

  test('without towns, the large and well-known Belgian towns lead their codes', async () => {
    const subject = await referenceLocator('BE')
    const leaders = { 4000: 'Liège', 3800: 'Sint-Truiden', 3200: 'Aarschot', 5030: 'Gembloux', 6830: 'Bouillon' }
    for (const [postalCode, city] of Object.entries(leaders)) {
      expect((await subject.lookup({ country: 'be', postalCode })).city).toBe(city)
    }
  })

  describe('accuracy floors', () => {
    // Two of the 60 British rows misspell their town.
    const floors = { us: 0.99, gb: 0.95, au: 0.95, at: 0.95, ch: 0.95, es: 0.95 }
    const atLeast = ({ share, wrong }, floor) =>
      expect(share, wrong.slice(0, 20).join('\n')).toBeGreaterThanOrEqual(floor)

    test.each(verifiedCountries)('verify accepts the real addresses of %s', async (country) => {
      const rows = businesses.filter((row) => row.country === country)
      atLeast(await scoreAccepted(locator, rows), floors[country] ?? 0.96)
    })

    test('verify refuses a town over 100 km away', async () => {
      const rows = businesses.filter(({ country }) => verifiedCountries.includes(country))
      atLeast(await scoreRefused(locator, rows), 0.99)
    })

    test('search finds a row’s town first', async () => {
      atLeast(await scoreFound(locator, businesses.filter(isNorthAmerican), false), 0.97)
      atLeast(
        await scoreFound(
          locator,
          businesses.filter((row) => !isNorthAmerican(row)),
          false,
        ),
        0.9,
      )
    })

    test('search forgives a typo in a large town', async () => {
      atLeast(await scoreMisspelled(locator, large, false), 0.95)
    })
  })
})
