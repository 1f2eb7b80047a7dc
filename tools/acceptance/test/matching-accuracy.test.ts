import './all-countries.ts'
import { describeWithReferenceData, referenceData } from '@locative/test-kit/files'
import { expect, test } from 'vitest'
import { readPairs, scorePairs } from '../../bench/src/accuracy/pair-scores.ts'

describeWithReferenceData('matchLocations on real pairs', () => {
  test.each(['pairs', 'measure/pairs'])('%s', (name) => {
    const { schools, fuel, othersMatched, othersSame } = scorePairs(readPairs(referenceData(`addresses/${name}.jsonl`)))
    expect.soft(schools).toBeGreaterThanOrEqual(86)
    expect.soft(fuel).toBeGreaterThanOrEqual(65)
    expect.soft(othersMatched).toBeLessThan(0.6)
    expect.soft(othersSame).toBeLessThanOrEqual(0.03)
  })
})

test('the scoring counts each kind of pair apart', () => {
  const pair = (source, same, street) => ({
    source,
    same,
    a: { country: 'gb', text: '4 Kirk Lane, Leeds' },
    b: { country: 'gb', street, city: 'Leeds' },
  })
  const pairs = [pair('schools', true, '4 Kirk Ln'), pair('fuel', true, '4 Kirk'), pair('fuel', true, '6 Kirk Lane')]
  const others = ['4 Kirk Ln', '4 Kirk', '5 Kirk Lane', '6 Kirk Lane'].map((street) =>
    pair('neighbours', false, street),
  )
  expect(scorePairs([...pairs, ...others])).toEqual({ schools: 100, fuel: 50, othersMatched: 50, othersSame: 25 })
})
