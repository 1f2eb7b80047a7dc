import { LocativeError } from '../errors.ts'
import { foldText } from '../language/text.ts'
import type { CountryCode } from '../location/country-code.ts'
import { sharedState } from '../plugin/shared-state.ts'
import type { Country, CountryHooks } from './country.ts'
import { defineCountry } from './define.ts'

interface CountryRegistry {
  readonly defined: Map<string, Country>
  /** Countries with their overrides applied. */
  readonly effective: Map<string, Country>
  /** Codes by folded name or alias. */
  readonly aliases: Map<string, string>
  readonly overrides: Set<{ code: string; hooks: CountryHooks }>
}

const registry = sharedState<CountryRegistry>('countries', () => ({
  defined: new Map(),
  effective: new Map(),
  aliases: new Map(),
  overrides: new Set(),
}))

function withHooks(country: Country, hooks: CountryHooks): Country {
  return {
    ...country,
    ...hooks,
    ...(hooks.postalCode && { postalCode: { ...country.postalCode, ...hooks.postalCode } }),
    ...(hooks.labels && { labels: { ...country.labels, ...hooks.labels } }),
    ...(hooks.geonames && { geonames: { ...country.geonames, ...hooks.geonames } }),
  }
}

function applyOverrides(code: string): void {
  const country = registry.defined.get(code)
  if (!country) return
  const overrides = [...registry.overrides].filter((override) => countryCode(override.code) === code)
  registry.effective.set(code, overrides.map(({ hooks }) => hooks).reduce(withHooks, country))
}

/**
 * Makes a country known to every function. It replaces an earlier definition, unless it is only a baseline.
 *
 * @example
 * ```ts
 * import { registerCountry, validateLocation } from '@locative/core'
 *
 * registerCountry({ code: 'is', name: 'Iceland', postalCode: { pattern: /^\d{3}$/ } })
 * console.log(validateLocation({ country: 'is', postalCode: '1010' }).valid) // false
 * ```
 */
export function registerCountry(definition: Country): void {
  const country = defineCountry(definition)
  const { code } = country
  for (const alias of [country.name, ...(country.aliases ?? [])]) registry.aliases.set(foldText(alias), code)
  const earlier = registry.defined.get(code)
  if (country.baseline && earlier && !earlier.baseline) return
  registry.defined.set(code, country)
  applyOverrides(code)
}

/**
 * Replaces single hooks of a country, before or after it is imported. `postalCode`, `labels` and `geonames` are
 * merged key by key. Returns a function that undoes it.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { overrideCountry, validateLocation } from '@locative/core'
 *
 * overrideCountry('be', { required: ['postalCode'] })
 * console.log(validateLocation({ country: 'be', postalCode: '9000' }).valid) // true
 * ```
 */
export function overrideCountry(code: CountryCode, hooks: CountryHooks): () => void {
  const override = { code, hooks }
  registry.overrides.add(override)
  applyOverrides(countryCode(code))
  return () => {
    registry.overrides.delete(override)
    applyOverrides(countryCode(code))
  }
}

/** The lower-case code for a country as someone spelled it: `US`, `uk`, `BEL`, `België`. */
export function countryCode(spelling: unknown): string {
  if (typeof spelling !== 'string') return ''
  if (registry.effective.has(spelling)) return spelling
  const code = spelling.trim().toLowerCase()
  return registry.effective.has(code) ? code : (registry.aliases.get(foldText(code)) ?? code)
}

/** `countryCode`, or an `INVALID_COUNTRY` error where that is not two letters. */
export function checkCountryCode(spelling: string): string {
  const code = countryCode(spelling)
  if (/^[a-z]{2}$/.test(code)) return code
  throw new LocativeError('INVALID_COUNTRY', `"${spelling}" is no country. Use a two-letter code such as "be".`)
}

/** The registered country with that code or alias, or `null`. */
export function getCountry(code: CountryCode): Country | null {
  return registry.effective.get(code) ?? registry.effective.get(countryCode(code)) ?? null
}

export function registeredCountries(): Country[] {
  return [...registry.effective.values()]
}
