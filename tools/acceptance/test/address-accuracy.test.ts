import { parseLocation } from '@locative/core'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { beforeAll, expect, test } from 'vitest'
import { parsingSets, readSamples, spread } from '../../bench/src/accuracy/address-samples.ts'
import {
  isRight,
  scoreGuesses,
  scoreMatches,
  scoreParser,
  scoreSplits,
} from '../../bench/src/accuracy/address-scores.ts'
import { loadSubject } from '../../bench/src/accuracy/town-scores.ts'

const timeout = 180_000

describeWithReferenceData('accuracy on real addresses', () => {
  let samples
  let locator
  beforeAll(async () => {
    samples = readSamples(referenceData(''))
    locator = (await loadSubject(referenceData(''))).locator
  }, timeout)

  test.for([
    ['parseLocation', 0, (text, country) => parseLocation(text, { country })],
    ['locator.parse', 1, (text, country) => locator.parse(text, { country })],
  ])('%s meets its target on every set', { timeout }, async ([, target, parse]) => {
    for (const set of parsingSets(samples))
      expect.soft(await scoreParser(set.samples, parse), set.name).toBeGreaterThanOrEqual(set.targets[target])
  })

  test('locator.parse finds the country', { timeout }, async () => {
    const { right, wrong } = await scoreGuesses(spread(samples.businesses, 1800), (text) => locator.parse(text))
    expect(right).toBeGreaterThanOrEqual(97)
    expect(wrong).toBeLessThan(1)
  })

  test('splitStreet finds name and number', () => {
    expect(scoreSplits(samples.typed)).toBeGreaterThanOrEqual(96)
    expect(scoreSplits(samples.businesses)).toBeGreaterThanOrEqual(96)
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
