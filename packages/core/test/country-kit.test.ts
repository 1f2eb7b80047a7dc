import { describe, expect, test } from 'vitest'
import { registerCountry } from '../src/index.ts'
import { provincesByRange } from '../src/postal/by-range.ts'
import { conformanceChecks } from '../src/testing/index.ts'
import { zipland } from './countries.ts'

const columns = { postalCode: ['12345'], city: ['A'], province: ['NO'], lat: [1], lon: [2], otherPlaces: {} }
const about = { country: 'xz', source: 's', licence: 'l', date: '2024-01-01', credit: 'c', size: 1 }
const example = {
  typed: '1 Main St, Northgate, North 12345',
  parsed: { street: '1 Main St', city: 'Northgate', province: 'NO', postalCode: '12345' },
  formatted: ['1 Main St', 'Northgate, NO 12345'],
}
const elsewhere = (postalCode, more) => ({
  typed: `1 Main St, Northgate, NO ${postalCode}`,
  parsed: { ...example.parsed, postalCode },
  formatted: ['1 Main St', `Northgate, NO ${postalCode}`],
  ...more,
})

function check({ rules, coverage = 'full', examples = [example] }) {
  const country = { ...zipland, postalCode: { ...zipland.postalCode, ...rules } }
  registerCountry(country)
  for (const { run } of conformanceChecks(country, { dataset: { ...about, coverage, columns }, examples })) run()
}

describe('conformance', () => {
  test.each([
    ['a sound table', {}],
    ['partial data without the examples', { coverage: 'partial', rules: { examples: ['12399'] } }],
    ['an example whose base is in the data', { rules: { examples: ['12345-6789'] } }],
    ['an example that data is known to leave out', { rules: { examples: ['10049'] } }],
    ['an address that is marked invalid', { examples: [elsewhere('22345', { invalid: ['province'] })] }],
    ['a fall-back to a code or its start', { rules: { coarser: () => ['12000', '123'] } }],
  ])('accepts %s', (_, options) => {
    expect(() => check(options)).not.toThrow()
  })

  test.each([
    [/claims full coverage, but lacks the examples 12399.*'partial'/, { rules: { examples: ['12345', '12399'] } }],
    [/lacks the examples 12346/, { examples: [elsewhere('12346')] }],
    [/table of examples is empty/, { examples: [] }],
    [/same text/, { examples: [example, example] }],
    [/city is read as "Northgate", not "X"/, { examples: [{ ...example, parsed: { ...example.parsed, city: 'X' } }] }],
    [/written as \["1 Main St","Northgate, NO 12345"\]/, { examples: [{ ...example, formatted: ['1 Main St'] }] }],
    [/refused with/, { examples: [elsewhere('22345')] }],
    [/province is accepted/, { examples: [{ ...example, invalid: ['province'] }] }],
    [/falls back to 9/, { rules: { coarser: () => ['9'] } }],
    [/throws TypeError/, { rules: { coarser: (code) => [/\d{5}/.exec(code)[0]] } }],
  ])('fails with %s', (message, options) => {
    expect(() => check(options)).toThrow(message)
  })
})

describe('provincesByRange', () => {
  const provincesOf = provincesByRange({ A: '01 200-2549', B: '2550-29\n 4', C: '' }, { A: '2600 0100', C: '26' })
  test.each([
    ['0100', ['A']],
    ['0200', []],
    ['2000', ['A']],
    ['2549', ['A']],
    ['2549-123', ['A']],
    ['2550', ['B']],
    ['25 50', ['B']],
    ['2600', ['B', 'A', 'C']],
    ['2999', ['B']],
    ['3000', []],
    ['25', []],
    ['', []],
  ])('%j lies in %j', (code, provinces) => {
    expect(provincesOf(code)).toEqual(provinces)
  })
})
