import { normalizeLocation } from '../address/normalize.ts'
import type { Country } from '../country/country.ts'
import { tidyText } from '../language/text.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { isValidPostalCode, postalRules } from '../postal/code.ts'
import { type Token, tokenize } from '../words/tokens.ts'
import { weights } from '../words/weights.ts'
import { finding } from './evidence.ts'
import { type Reading, readingsOf } from './readings.ts'

/**
 * Commas part a one-line address. In one of several lines, only the last two are parted, since names have commas too.
 */
function linesOf(text: string): string[] {
  const lines = text
    .split(/[\r\n\t]+/)
    .map(tidyText)
    .filter(Boolean)
  const street = lines.length > 1 ? lines.findIndex((line) => /\d/.test(line)) : -1
  const isParted = (at: number): boolean => at === lines.length - 1 || (at === lines.length - 2 && at > street)
  return lines
    .flatMap((line, at) => (isParted(at) ? line.split(/[,;]| [/|·•] /) : line))
    .map((line) => tidyText(line.replace(/,$/, '')))
    .filter(Boolean)
}

/** The readings of some tokens in a country. Where it has a `parse` hook, that gives the only one. */
export function readIn(country: Country, text: string, tokens: readonly Token[], margin: number): Reading[] {
  if (!country.parse) return readingsOf(country, text, tokens, margin)
  let usual: Reading | undefined
  const byFormat = (lines: readonly string[]): NormalizedLocation => {
    const joined = lines.join('\n')
    usual = readingsOf(country, joined, tokenize(joined), 0)[0]
    return normalizeLocation(usual?.fields() ?? { country: country.code })
  }
  const lines = linesOf(text.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0))
  const location = normalizeLocation(country.parse(lines, byFormat))
  const { postalCode, city } = location
  return [
    {
      country,
      score: usual?.score ?? weights.readByCountry,
      findings: () => usual?.findings() ?? [finding('readByCountry', text)],
      code:
        postalCode && isValidPostalCode(postalRules(country), postalCode)
          ? { typed: postalCode, value: postalCode }
          : undefined,
      hasCity: city !== undefined,
      // The hook's lines are not the text, so the province is taken to stand at the text's end.
      province: usual?.province && { ...usual.province, start: 0, end: text.length },
      streetName: () => usual?.streetName() ?? [],
      fields: () => location,
    },
  ]
}
