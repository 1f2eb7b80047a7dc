import './all-countries.ts'
import { createLocator, explainParse, parseLocation } from '@locative/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { locator } from './data.ts'

test('the readings come best first, each with its reasons', () => {
  const { sure, readings } = explainParse('120 Oak Street North Bergen NJ', { country: 'us' })
  expect(sure).toBe(false)
  expect(readings.slice(0, 2).map(({ location }) => location.city)).toEqual(['North Bergen', 'Bergen'])
  expect(readings[0].evidence).toContainEqual({ rule: 'typeEndsName', points: 4, text: '120 Oak Street' })
  expect(readings[0].evidence).toContainEqual({ rule: 'province', points: 2, text: 'NJ' })
})

test('the data is among the reasons, and settles a doubt', async () => {
  const text = '12 Eagle Glide Big Sandy TX 75755'
  expect(explainParse(text).sure).toBe(false)
  const { sure, readings } = await locator.explainParse(text)
  expect(sure).toBe(true)
  expect(readings[0].evidence).toContainEqual({ rule: 'placeOfCode', points: 8, text: 'Big Sandy' })
})

test.each(['', ' , ', undefined, '2010 Broadway'])('%j has no reading', async (text) => {
  expect(explainParse(text)).toEqual({ sure: false, readings: [] })
  expect(await locator.explainParse(text)).toEqual({ sure: false, readings: [] })
})

describe('for any text', () => {
  const words =
    `12 7b 3/2 1945 75755 9000 8032 01310-200 Main St Oak Street North Haven Big Sandy TX Georgia Gent Paris rue
    Haute Mai Kerkstraat Via Km. Apt Unit Floor Box Ltd Mrs c/o near Sector São_Paulo Bangkok IT Belgium Scotland SW1A_1AA
    , , , , - & (rear) 東京都千代田区1-1 Budapest jo@example.org`.split(/\s+/)
  const texts = fc.array(fc.constantFrom(...words), { maxLength: 12 }).map((all) => all.join(' ').replaceAll('_', ' '))
  const options = fc.oneof(
    fc.record({ country: fc.constantFrom('us', 'be', 'fr', 'gb', 'br', 'in', 'it', 'hu', 'jp', 'th') }),
    fc.constantFrom({}, { countries: ['ch', 'be', 'us'] }),
  )

  function check({ readings }, parsed) {
    expect(readings[0]?.location ?? null).toEqual(parsed)
    const scores = readings.map(({ score }) => score)
    expect(scores).toEqual(scores.toSorted((a, b) => b - a))
    for (const { score, evidence } of readings)
      expect(evidence.reduce((sum, { points }) => sum + points, 0)).toBeCloseTo(score, 8)
  }

  test('the first reading is that of parseLocation, and the points add up', () => {
    const property = fc.property(texts, options, (text, how) =>
      check(explainParse(text, how), parseLocation(text, how)),
    )
    fc.assert(property, { numRuns: 600, seed: 1 })
  })

  test('the same holds for the locator', async () => {
    const property = fc.asyncProperty(texts, options, async (text, how) =>
      check(await locator.explainParse(text, how), await locator.parse(text, how)),
    )
    await fc.assert(property, { numRuns: 300, seed: 1 })
  })
})

// The cases are model-labelled. Each is a text, and its country if one is given.
// biome-ignore format: a table
const doubts = {
  nonsense: [
    ['asdf qwer zxcv', 'us'], ['asdf, qwer, zxcv', 'fr'], ['asdf 12, 1234 qwer', 'be'], ['lorem ipsum dolor TX 75755', 'us'],
    ['see you at 10, Paris', 'fr'], ['Order 4711, shipped 12345 today', 'de'], ['12345', 'us'], ['東京', 'jp'],
    ['Thanks for your order, regards, Jo, OK', 'us'], ['I moved to Gent, Belgium', ''], ['call me in, or', 'us'],
  ],
  'a street alone': [
    ['123 Main St', 'us'], ['1600 Pennsylvania Ave', 'us'], ['Kerkstraat 5', 'be'], ['12 rue de Paris', 'fr'],
    ['PO Box 618', 'us'], ['12 Main St, Apt 4', 'us'], ['12 Oak Hill Rd, Unit 10001', 'us'], ['Kerkstraat 5 bus 1001', 'be'],
    ['5 Elm Grove Ct', 'us'], ['12 Main St Ct', 'us'], ['Kerkstraat 5, Belgium', ''],
  ],
  'a guessed country': [
    ['Via Verdi 1, 20121 Milano', ''], ['Kerkstraat 5 Gent', ''], ['12 Main St, Springfield, IL', ''],
  ],
  'a split that a coin decides': [
    ['120 Oak Street North Bergen NJ 07047', 'us'], ['12 Eagle Glide Little Elm TX', 'us'], ['Via Roma Sesto Calende VA', 'it'],
  ],
  'a foreign address under a form’s country': [
    ['10 Downing Street, London SW1A 2AA', 'us'], ['10 Downing Street, London', 'us'], ['9 Hay Street, Perth WA 6000', 'us'],
    ['Marienplatz 8, 80331 München', 'us'], ['Marienplatz 8, 80331 München', 'fr'], ['Calle Mayor 1, 28013 Madrid', 'de'],
    ['9 Elm St, Springfield, IL 62701', 'de'], ['9 Elm St, Springfield, IL 62701', 'my'], ['9 Elm St, Dover, DE 19901', 'gb'],
    ['Seestrasse 44, 8032 Zürich', 'be'], ['12 rue Foch, Paris', 'us'], ['Dam 1, 1012 JS Amsterdam', 'be'],
    ['111 Wellington St, Ottawa, ON K1A 0A9', 'us'], ['9 Totara Road, Hamilton 3204', 'ca'],
    ['Via Roma 11 38069 Nago (TN)', 'us'], ['Calle Mayor 5, Madrid 28013', 'us'], ['Kerkstraat 5, 1001 Nergens', 'lv'],
  ],
  'parts that disagree': [['9 Elm St, Nome, TX 99762', 'us'], ['9 Elm St, Peoria, Ilinois 61602', 'us']],
}

describe.each(Object.entries(doubts))('%s is not sure', (_, cases) => {
  test.each(cases)('%j in %j', async (text, country) => {
    expect(explainParse(text, { country }).sure).toBe(false)
    expect((await locator.explainParse(text, { country })).sure).toBe(false)
    if (country) expect((await locator.explainParse(text, { countries: [country] })).sure).toBe(false)
  })
})

test.each([
  ['2010 Broadway St, Redwood City, CA 94063', ''],
  ['1716 Elm St Norman OK 73069', 'us'],
  ['12 Main St, Springfield, IL', 'us'],
  ['Redwood City, CA 94063', 'us'],
  ['PO Box 618, Nome, AK 99762', 'us'],
  ['Flat 2, 10 Downing Street, London SW1A 2AA', ''],
  ['Kerkstraat 5, 9000 Gent', 'be'],
  ['Kerkstraat 5, 9000 Gent, Belgium', 'us'],
  ['Marienplatz 8, 80331 München', 'de'],
  ['Długa 5, 00-238 Warszawa', 'pl'],
  ['Av. Paulista, 1578 - Bela Vista, São Paulo - SP, 01310-200', ''],
  ['〒100-0001 東京都千代田区千代田1-1', 'jp'],
])('%j in %j is sure', async (text, country) => {
  expect(explainParse(text, { country }).sure).toBe(true)
  expect((await locator.explainParse(text, { country })).sure).toBe(true)
})

test('data that has the town at its code proves a country', async () => {
  const text = 'Kerkstraat 5, 9000 Gent'
  expect((await createLocator().explainParse(text)).sure).toBe(false)
  expect((await locator.explainParse(text)).sure).toBe(true)
})

test('letters that a code’s official form adds do not tell its country', () => {
  expect(parseLocation('120 Oak Street North Bergen NJ 07047', { countries: ['bb', 'us'] }).country).toBe('us')
})

test('data shows that an address is from the neighbouring country', async () => {
  expect((await locator.explainParse('Seestrasse 44, 8032 Zürich', { country: 'at' })).sure).toBe(false)
})
