import { LocativeError } from '../errors.ts'
import { type LocaleOptions, sortByName } from '../language/locale.ts'
import type { CountryCode } from '../location/country-code.ts'
import type { Country } from './country.ts'
import { countryFor } from './dispatch.ts'
import { countryName } from './names.ts'
import { provinceName } from './provinces.ts'
import { registeredCountries } from './registry.ts'

/** A country or a province in a list. */
export interface NamedCode {
  code: string
  name: string
}

const hasPostalData = (country: Country): unknown => country.geonames ?? country.lookup
const hasExactGeocoding = (country: Country): unknown => country.latLonExact

const capabilities = {
  postalData: hasPostalData,
  exactGeocoding: hasExactGeocoding,
  postalCode: (country: Country): unknown => country.postalCode,
  provinces: (country: Country): unknown => country.provinces?.length,
  // The locator's methods name the same capabilities.
  lookup: hasPostalData,
  latLonRough: (country: Country): unknown => country.latLonRough ?? hasPostalData(country),
  latLonExact: hasExactGeocoding,
}

/** Something that only some countries can do. */
export type Capability = keyof typeof capabilities

/** Options of `listCountries`. */
export interface ListCountriesOptions extends LocaleOptions {
  /** Keeps the countries that have this capability, or all of these. */
  supports?: Capability | readonly Capability[] | undefined
}

export function hasCapability(country: Country, capability: Capability): boolean {
  return Boolean(capabilities[capability](country))
}

export function listCountriesBy(
  has: (country: Country, capability: Capability) => boolean,
  { supports = [], locale }: ListCountriesOptions,
): NamedCode[] {
  const wanted = typeof supports === 'string' ? [supports] : supports
  for (const capability of wanted) {
    if (!Object.hasOwn(capabilities, capability)) {
      const known = Object.keys(capabilities).join(', ')
      throw new LocativeError('UNKNOWN_CAPABILITY', `Unknown capability "${capability}". Use one of: ${known}.`)
    }
  }
  const countries = registeredCountries().filter((country) => wanted.every((capability) => has(country, capability)))
  return sortByName(
    countries.map(({ code }) => ({ code, name: countryName(code, { locale }) })),
    locale,
  )
}

/**
 * The registered countries, by name.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { listCountries } from '@locative/core'
 *
 * console.log(listCountries({ locale: 'fr' })) // [ { code: 'be', name: 'Belgique' } ]
 * ```
 */
export function listCountries(options: ListCountriesOptions = {}): NamedCode[] {
  return listCountriesBy(hasCapability, options)
}

/**
 * A country's provinces, by name.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { listProvinces } from '@locative/core'
 *
 * console.log(listProvinces('be', { locale: 'nl' })[0]) // { code: 'VAN', name: 'Antwerpen' }
 * ```
 */
export function listProvinces(country: CountryCode, { locale }: LocaleOptions = {}): NamedCode[] {
  const { provinces = [] } = countryFor(country)
  return sortByName(
    provinces.map((province) => ({ code: province.code, name: provinceName(province, locale) })),
    locale,
  )
}
