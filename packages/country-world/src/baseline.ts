import { type Country, defineCountry, registerCountry } from '@locative/core'
import { normalizeByPattern } from '@locative/core/extend'

/** Registers a generated country. */
export function registerBaseline(definition: Country): Country {
  const postalCode = definition.postalCode && { ...definition.postalCode, normalize: normalizeByPattern }
  const country = defineCountry({ ...definition, baseline: true, postalCode })
  registerCountry(country)
  return country
}

/** The rule that gives a code's provinces, from each province's pattern for the start of its codes. */
export function provincesByPrefix(prefixes: Readonly<Record<string, RegExp>>): (code: string) => string[] {
  const rule = (code: string): string[] => Object.keys(prefixes).filter((province) => prefixes[province]?.test(code))
  // The scaffolder writes the table out as source.
  return Object.assign(rule, { prefixes })
}
