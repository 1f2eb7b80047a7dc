import './all-countries.ts'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseLocation } from '../../src/parse/parse.ts'
import { weights } from '../../src/words/weights.ts'

const source = readFileSync(new URL('../../src/words/weights.ts', import.meta.url), 'utf8')
const examples = [...source.matchAll(/^ {2}(\w+): \S+, +\/\/ (\w\w|\?): (.+)$/gm)]

/** Whether the parser looks at a weight while it reads a text. */
function usesWeight(rule, text, country) {
  const value = weights[rule]
  let isUsed = false
  const get = () => {
    isUsed = true
    return value
  }
  Object.defineProperty(weights, rule, { get })
  parseLocation(text, { country })
  Object.defineProperty(weights, rule, { value })
  return isUsed
}

test('every weight has an example', () => {
  const described = [...source.matchAll(/^ {2}(\w+): \S+, +\/\/ .+$/gm)].map(([, rule]) => rule)
  expect(described).toEqual(Object.keys(weights))
})

test('each rule speaks in its example', () => {
  const silent = examples.filter(([, rule, country, text]) => !usesWeight(rule, text, country.replace('?', '')))
  expect(silent.map(([, rule]) => rule)).toEqual([])
  expect(usesWeight('boxAlone', '12 Main St', 'us')).toBe(false)
})
