import { readFileSync } from 'node:fs'
import { createLocator, distanceBetween, validateLocation } from '@locative/core'
import { placeKeys } from '@locative/core/extend'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { referenceLocator } from '@locative/test-kit/postal'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  loadSubject,
  scoreAccepted,
  scoreRefused,
  verifiedCountries,
} from '../../../tools/bench/src/accuracy/town-scores.ts'

const linesOf = (path) => readFileSync(referenceData(path), 'utf8').trimEnd().split('\n')
const everyNth = (rows, step) => rows.filter((_, at) => at % step === 0)

describeWithReferenceData('full GeoNames data with towns', () => {
  let locator
  let businesses
  let world
  beforeAll(async () => {
    const subject = await loadSubject(referenceData(''))
    locator = subject.locator
    businesses = subject.businesses
    world = linesOf('addresses/world.jsonl').map((line) => JSON.parse(line))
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
    ['es', '25700', "Seu d'Urgell, La"],
    ['gb', 'E13 8AA', 'Plaistow'],
    ['ca', 'V0N 1B0', 'Whistler', 'BC'],
    ['be', '2400', 'Mol', 'Vlaanderen'],
    ['fr', '40200', 'Mimizan', '040'],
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
    ['ca', 'B0J 2C0', 'Toronto', 'Lunenburg'],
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
    ['us', '94063', 'Palo Alto', 'CA', ['city']],
    ['us', '07030', 'New York', undefined, ['city']],
    ['gb', 'LS1 4AP', 'Bradford', undefined, ['city']],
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
      atLeast(await scoreRefused(locator, everyNth(rows, 9)), 0.99)
    })

    const rowsOf = (source) =>
      world.flatMap(({ source: own, country, expected }) =>
        own === source && expected.postalCode ? { country, ...expected } : [],
      )

    test('verify accepts rural Canada', async () => {
      const rural = rowsOf('canada').filter(({ postalCode }) => postalCode[1] === '0')
      expect(rural.length).toBeGreaterThan(100)
      atLeast(await scoreAccepted(locator, rural), 0.97)
    })

    test('a town that clean fills into a British row is the row’s', async () => {
      const filled = []
      for (const { postalCode, city = '' } of rowsOf('britain')) {
        const { location } = await locator.clean({ country: 'gb', postalCode })
        if (location.city) filled.push(placeKeys(city).some((key) => placeKeys(location.city).includes(key)))
      }
      expect(filled.length).toBeGreaterThan(100)
      expect(filled.filter(Boolean).length / filled.length).toBeGreaterThan(0.9)
    })

    test('clean verifies real addresses with their own coordinates', async () => {
      const rows = everyNth(
        businesses.filter(({ country, lat }) => verifiedCountries.includes(country) && lat),
        7,
      )
      const results = await Promise.all(rows.map((row) => locator.clean(row)))
      const share = (counts) => results.filter(counts).length / results.length
      expect(share(({ status }) => status === 'verified')).toBeGreaterThan(0.96)
      expect(share(({ reasons }) => reasons.some(({ code }) => code === 'far'))).toBeLessThan(0.01)
    })

    test('along state lines, reverse gives valid addresses, and search and clean one time zone', async () => {
      const nearBorders = linesOf('geonames/US.txt').flatMap(
        (line) => /^US\t((?:398|362|368|853|884|478|598)\d\d)/.exec(line)?.[1] ?? [],
      )
      expect(nearBorders.length).toBeGreaterThan(200)
      for (const postalCode of nearBorders) {
        const { point, timeZone } = await locator.clean({ country: 'us', postalCode })
        const [found] = await locator.search(postalCode, { country: 'us', limit: 1 })
        const { issues } = validateLocation(await locator.reverse(point), { required: [] })
        expect([found.timeZone, issues], postalCode).toEqual([timeZone, []])
      }
    })

    test('verify accepts a Brazilian town in its own range, and refuses a far one of its state', async () => {
      const subject = await referenceLocator('BR')
      const towns = linesOf('geonames/BR.txt').map((line) => {
        const [, code, city, state, , , , , , lat, lon] = line.split('\t')
        return {
          country: 'br',
          postalCode: code.replace(/-000$/, '-120'),
          city,
          state,
          lat: Number(lat),
          lon: Number(lon),
        }
      })
      const rows = everyNth(towns, 12)
      const isFar = (row, other) => other.state === row.state && distanceBetween(row, other).distance > 100
      const swapped = rows.flatMap((row, at) => {
        const far = [...rows.slice(at), ...rows].find((other) => isFar(row, other))
        return far ? { ...row, city: far.city } : []
      })
      atLeast(await scoreAccepted(subject, rows), 0.97)
      expect((await scoreAccepted(subject, swapped)).share).toBeLessThan(0.1)
    })
  })
})
