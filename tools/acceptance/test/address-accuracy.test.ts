import { parseLocation } from '@locative/core'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { parsingSets, readSamples, readTexts, spread, worldSets } from '../../bench/src/accuracy/address-samples.ts'
import {
  isRight,
  scoreGuesses,
  scoreMatches,
  scoreParser,
  scoreSplits,
  scoreSureness,
  scoreWrongCountry,
} from '../../bench/src/accuracy/address-scores.ts'
import { loadSubject } from '../../bench/src/accuracy/town-scores.ts'

const timeout = 180_000

describeWithReferenceData('accuracy on real addresses', () => {
  let samples
  let measure
  let locator
  beforeAll(async () => {
    samples = readSamples(referenceData(''))
    measure = readTexts(referenceData(''), 'measure')
    locator = (await loadSubject(referenceData(''))).locator
  }, timeout)

  test.for([
    ['parseLocation', 0, (text, country) => parseLocation(text, { country })],
    ['locator.parse', 1, (text, country) => locator.parse(text, { country })],
  ])('%s meets its target on every set', { timeout }, async ([, target, parse]) => {
    for (const set of parsingSets(measure))
      expect
        .soft(await scoreParser(spread(set.samples, 500), parse), set.name)
        .toBeGreaterThanOrEqual(set.targets[target])
  })

  test('locator.explainParse reads the world’s addresses, and knows when it is sure', { timeout }, async () => {
    const explain = (text, country) => locator.explainParse(text, { country })
    const sets = worldSets(measure)
    for (const { name, samples, target } of sets) {
      const right = await scoreParser(samples, (text, country) => locator.parse(text, { country }))
      expect.soft(right, name).toBeGreaterThanOrEqual(target)
    }
    const rows = sets.flatMap((set) => set.samples)
    const { sure, rightIfSure } = await scoreSureness(spread(rows, 1200), explain)
    expect(sure).toBeGreaterThanOrEqual(75)
    expect(rightIfSure).toBeGreaterThanOrEqual(98)
    expect(await scoreWrongCountry(spread(rows, 400), explain)).toBeLessThan(1)
  })

  test('locator.parse finds the country', { timeout }, async () => {
    const { right, wrong } = await scoreGuesses(spread(measure.businesses, 900), (text) => locator.parse(text))
    expect(right).toBeGreaterThanOrEqual(97)
    expect(wrong).toBeLessThan(1)
  })

  test('splitStreet finds name and number', () => {
    expect(scoreSplits(measure.typed)).toBeGreaterThanOrEqual(94)
    expect(scoreSplits(measure.businesses)).toBeGreaterThanOrEqual(96)
  })

  test('matchLocations finds the lines of one site', { timeout }, () => {
    const { recall, precision } = scoreMatches(samples.duplicates)
    expect(recall).toBeGreaterThanOrEqual(92)
    expect(precision).toBeGreaterThanOrEqual(99)
  })
})

test('the scoring forgives spelling and the place of a unit, and nothing else', () => {
  const right = { country: 'us', street: '12 North Main Street', city: 'Nome', province: 'AK', postalCode: '99762' }
  const sample = { country: 'us', text: '', expected: { ...right, unit: 'Apt 4' } }
  const scores = (change) => isRight(sample, { ...right, ...change })
  expect(
    [{ street: '12 N. MAIN ST' }, { street: '12 N Main St Apt 4' }, { additional: 'Apt 4' }].map(scores),
  ).not.toContain(false)
  const wrong = [{ street: '12 N Main' }, { city: 'St Nome' }, { province: undefined }, { postalCode: '99763' }]
  expect(wrong.map(scores)).not.toContain(true)
})

test('the scoring lets a name lead a loose street, but no number', () => {
  const found = { country: 'fr', street: '8 rue Haute', city: 'Roncq' }
  const scores = (name, loose) =>
    isRight({ country: 'fr', loose, expected: { street: `${name} 8 rue Haute`, city: 'Roncq' } }, { ...found, name })
  expect([scores('Mairie', true), scores('Mairie', false), scores('Hall 2', true)]).toEqual([true, false, false])
})
