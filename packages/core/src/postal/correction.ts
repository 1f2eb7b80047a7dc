import type { Country } from '../country/country.ts'
import { isValidPostalCode, normalizePostalCode, postalRules, restoreZeros } from './code.ts'

/** Characters that people type for each other. `L` stands for a small `l`. */
const lookalikes: Readonly<Record<string, string>> = { O: '0', I: '1', L: '1', 0: 'O', 1: 'I' }
const swap = (character: string): string => lookalikes[character] ?? character
const longestCode = 12

/** The valid code that an invalid one was probably meant to be: `02134` for `2134`, `EC1V 0BW` for `EC1V OBW`. */
export function correctPostalCode(country: Country, code: string): string | undefined {
  if (code.length > longestCode) return undefined
  const rules = postalRules(country)
  const oneSwapped = [...code].map((character, at) => code.slice(0, at) + swap(character) + code.slice(at + 1))
  const allDigits = code.replace(/[OIL]/g, swap)
  return [restoreZeros(code, rules.digits), ...oneSwapped, allDigits]
    .map((candidate) => normalizePostalCode(country, candidate))
    .find((candidate) => isValidPostalCode(rules, candidate))
}
