import type { Country } from '../../country/country.ts'
import { registeredCountries } from '../../country/registry.ts'
import { tidyText } from '../../language/text.ts'
import { isValidPostalCode, normalizePostalCode, postalRules } from '../../postal/code.ts'
import { findArea } from '../area.ts'
import type { Sources } from '../sources.ts'
import { codeSplits } from './by-code.ts'
import { readingsOf, wholeRegions } from './readings.ts'
import type { MissingPostalData, SearchOptions } from './result.ts'
import { allows, hasAllCodes, type Scope, scopeOf } from './scope.ts'

/** The text as a well-formed code of this country, if it is one: by itself, or with the country or a province of it. */
function codeIn(country: Country, text: string, scope: Scope): string | undefined {
  const rules = postalRules(country)
  if (!rules.pattern) return undefined
  for (const { code, rest } of codeSplits(text)) {
    const postalCode = normalizePostalCode(country, code)
    if (!isValidPostalCode(rules, postalCode) && !rules.partial?.test(postalCode)) continue
    if (!rest || wholeRegions(readingsOf(rest, scope)).some((region) => region.country === country.code))
      return postalCode
  }
  return undefined
}

export async function missingPostalData(
  typed: string,
  options: SearchOptions,
  sources: Sources,
): Promise<MissingPostalData[]> {
  const scope = await scopeOf(options, sources)
  const text = tidyText(typed).normalize('NFKC')
  const fitting = registeredCountries().flatMap((country) => {
    const postalCode = allows(scope, country.code) ? codeIn(country, text, scope) : undefined
    return postalCode ? { country, postalCode } : []
  })
  // Five digits are a code in sixty countries, and whoever prefers one of them means that one.
  const preferred = fitting.filter(({ country }) => country.code === scope.country)
  const missing: MissingPostalData[] = []
  for (const { country, postalCode } of preferred.length > 0 ? preferred : fitting) {
    if (await findArea(country, { country: country.code, postalCode }, sources)) return []
    if (hasAllCodes(scope, country.code)) continue
    const hasSome = country.lookup !== undefined || scope.withCodes.includes(country.code)
    missing.push({ country: country.code, postalCode, coverage: hasSome ? 'partial' : 'none' })
  }
  const isInStore = ({ country }: MissingPostalData): number =>
    Number(scope.postalData.some((dataset) => dataset.country === country))
  return missing.sort((a, b) => isInStore(b) - isInStore(a))
}
