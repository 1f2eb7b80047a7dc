import type { Country, PostalCodeRules } from '../country/country.ts'
import { tidyText } from '../language/text.ts'
import { plainCode } from './typed.ts'

const noRules: PostalCodeRules = {}

export function postalRules(country: Country): PostalCodeRules {
  return country.postalCode || noRules
}

export function isValidPostalCode({ pattern, validate }: PostalCodeRules, code: string): boolean {
  return (pattern?.test(code) ?? true) && (validate?.(code) ?? true)
}

function officialForm(rules: PostalCodeRules, code: string): string {
  const { pattern, normalize } = rules
  if (pattern?.test(code)) return code
  const normalized = normalize?.(code, rules) ?? code
  if (!pattern || pattern.test(normalized)) return normalized
  const compact = normalized.replace(/[ .-]/g, '')
  return pattern.test(compact) ? compact : normalized
}

/** Puts back up to two zeros that were lost in front of a code of one of these lengths. */
export function restoreZeros(code: string, lengths: readonly number[] = []): string {
  const length = lengths.find((candidate) => candidate >= code.length)
  return length !== undefined && length - code.length <= 2 && /^\d+$/.test(code) ? code.padStart(length, '0') : code
}

/** A postal code in its official form. One that cannot be read comes back trimmed and in capitals. */
export function normalizePostalCode(country: Country, value: unknown): string {
  const rules = postalRules(country)
  if (typeof value === 'string' && rules.pattern?.test(value)) return value
  const text = typeof value === 'number' ? restoreZeros(String(value), rules.digits) : tidyText(value)
  if (!text) return ''
  const typed = plainCode(text)
  const code = officialForm(rules, typed)
  if (rules.pattern?.test(code)) return code
  for (const prefix of [country.code.toUpperCase(), ...(rules.prefixes ?? [])]) {
    if (!prefix || !typed.startsWith(prefix)) continue
    const rest = typed.slice(prefix.length)
    const bare = officialForm(rules, rest.replace(/^[ -]+/, ''))
    const readable = rules.pattern?.test(bare) || rules.partial?.test(bare) || /^[ -]+\d/.test(rest)
    if (readable) return bare
  }
  return code
}
