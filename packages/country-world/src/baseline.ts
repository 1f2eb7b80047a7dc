import { type Country, defineCountry, registerCountry } from '@locative/core'
import { normalizeByPattern } from '@locative/core/extend'

/** Registers a generated country. */
export function registerBaseline(definition: Country): Country {
  const postalCode = definition.postalCode && { ...definition.postalCode, normalize: normalizeByPattern }
  const country = defineCountry({ ...definition, baseline: true, postalCode })
  registerCountry(country)
  return country
}

/** By province, a pattern for the start of postal codes. */
type Prefixes = Readonly<Record<string, RegExp>>

const matching = (prefixes: Prefixes, code: string): string[] =>
  Object.keys(prefixes).filter((province) => prefixes[province]?.test(code))

/** The rule that gives a code's provinces. Those that have it in `borders` are served from next door, and come last. */
export function provincesByPrefix(prefixes: Prefixes, borders: Prefixes): (code: string) => string[] {
  const rule = (code: string): string[] => {
    const acrossBorder = matching(borders, code)
    return [...matching(prefixes, code).filter((province) => !acrossBorder.includes(province)), ...acrossBorder]
  }
  // The scaffolder writes the tables out as source.
  return Object.assign(rule, { prefixes, borders })
}
