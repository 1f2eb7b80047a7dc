import { LocativeError } from '../errors.ts'
import type { CountryCode } from '../location/country-code.ts'
import { sharedState } from '../plugin/shared-state.ts'
import type { Country, CountryHooks } from './country.ts'
import { defineCountry } from './define.ts'
import { countryNameKey, translatedNames } from './intl-name.ts'

interface CountryRegistry {
  readonly defined: Map<string, Country>
  /** Countries with their overrides applied. */
  readonly effective: Map<string, Country>
  /** Codes by the key of each name that a country declares. */
  readonly aliases: Map<string, string>
  /** What is worked out from all countries. A new, empty one takes its place whenever a country changes. */
  derived?: { names?: Map<string, string> }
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
  registry.derived = {}
}

/**
 * Makes names stand for the country with this lower-case code, which need not be registered. A package that loads
 * countries on demand gives their `aliases` beforehand this way.
 *
 * @example
 * ```ts
 * import { countryNamed, registerCountryNames } from '@locative/core/extend'
 *
 * registerCountryNames('jp', ['JPN', 'Nippon'])
 * console.log(countryNamed('nippon')) // jp
 * ```
 */
export function registerCountryNames(code: string, names: readonly string[]): void {
  for (const name of names) registry.aliases.set(countryNameKey(name), code)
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
  registerCountryNames(code, [country.name, ...(country.aliases ?? [])])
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

/** The runtime's names are indexed when a name is first not a declared one. */
function translations(): Map<string, string> {
  registry.derived ??= {}
  registry.derived.names ??= translatedNames(registry.effective)
  return registry.derived.names
}

/** A key for a `WeakMap` of what is worked out from the countries. It changes when one is registered or overridden. */
export function countriesEdition(): object {
  return registry.derived ?? registry
}

/**
 * The lower-case code of the country that has this name, whether or not it is registered. It knows the names and
 * `aliases` that countries declare, and each country's name in its own language and in seven European ones. A code is
 * no name: `countryCode` takes both.
 *
 * @example
 * ```ts
 * import { countryNamed } from '@locative/core/extend'
 *
 * console.log(countryNamed('Germania'), countryNamed('日本'), countryNamed('Paris')) // de jp undefined
 * ```
 */
export function countryNamed(name: string): string | undefined {
  const key = countryNameKey(name)
  return registry.aliases.get(key) ?? (/^\w{0,2}$/.test(key) ? undefined : translations().get(key))
}

/** Whether a name is one that the runtime has for a country, and not only one that a country declares. */
export function isTranslatedName(name: string): boolean {
  return translations().has(countryNameKey(name))
}

/** The codes of the countries that have a name whose key passes a test. */
export function countriesWhoseName(passes: (key: string) => boolean): string[] {
  const codes = new Set<string>()
  for (const names of [registry.aliases, translations()]) {
    for (const [key, code] of names) if (passes(key)) codes.add(code)
  }
  return [...codes]
}

/** The lower-case code for a country as someone spelled it: `US`, `uk`, `BEL`, `België`, `Germania`. */
export function countryCode(spelling: unknown): string {
  if (typeof spelling !== 'string') return ''
  if (registry.effective.has(spelling)) return spelling
  const code = spelling.trim().toLowerCase()
  return registry.effective.has(code) ? code : (countryNamed(code) ?? code)
}

/** The codes for a `countries` option. One country may stand by itself. */
export function countryCodes(countries: readonly string[] | string | null | undefined): string[] | undefined {
  if (countries === undefined || countries === null) return undefined
  const list = [countries].flat()
  if (list.every((country) => typeof country === 'string')) return list.map(countryCode)
  throw new LocativeError('INVALID_COUNTRY', '"countries" must be a list of country codes, such as ["be", "nl"].')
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
