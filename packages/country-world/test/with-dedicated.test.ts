import '@locative/country-world'
import { readdirSync } from 'node:fs'
import { getCountry, provinceOf } from '@locative/core'
import { expect, test } from 'vitest'
import { describeEveryCountry } from './rules.ts'

const dedicated = readdirSync(new URL('../..', import.meta.url)).flatMap(
  (name) => /^country-(\w\w)$/.exec(name)?.[1] ?? [],
)
for (const code of dedicated) await import(`../../country-${code}/dist/index.js`)

test('the dedicated packages have replaced their baselines', () => {
  expect(dedicated.filter((code) => getCountry(code).baseline)).toEqual([])
})

test('overseas business codes lie in their department', () => {
  expect(['97829', '97743', '97004'].map((postalCode) => provinceOf({ country: 'fr', postalCode }))).toEqual([
    '974',
    '974',
    '971',
  ])
})

describeEveryCountry()
