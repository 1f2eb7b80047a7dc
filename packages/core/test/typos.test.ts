import { expect, test } from 'vitest'
import { isTypo, typosAllowed } from '../src/towns/typos.ts'

test.each([
  ['rio', 'roi', false, false],
  ['mian', 'main', true, true],
  ['mail', 'main', true, false],
  ['pars', 'paris', true, true],
  ['cincinatti', 'cincinnati', true, false],
  ['san fransisko', 'san francisco', true, true],
  ['north hero', 'south hero', true, false],
  ['west 58th', 'west 85th', false, false],
  ['boston', 'austin', false, false],
])('%s for %s: offered %s, accepted %s', (typed, name, offered, accepted) => {
  expect([isTypo(typed, name, 'offered'), isTypo(name, typed, 'accepted')]).toEqual([offered, accepted])
})

test('what is accepted is also offered', () => {
  for (let letters = 0; letters < 20; letters++) {
    expect(typosAllowed(letters, 'accepted')).toBeLessThanOrEqual(typosAllowed(letters, 'offered'))
  }
})
