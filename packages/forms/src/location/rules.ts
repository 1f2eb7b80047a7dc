import {
  type Capability,
  type CountryCode,
  countryName,
  describeFields,
  getCountry,
  type LocaleOptions,
  type LocationField,
  LocativeError,
  listCountries,
  type NamedCode,
} from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { locationKeys } from './values.ts'

/** Makes single fields hidden, optional or required: `{ organization: 'hidden', name: 'required' }`. */
export type FieldOverrides = {
  readonly [Field in LocationField]?: (Field extends 'country' ? 'hidden' : FieldOverride) | undefined
}

type FieldOverride = 'hidden' | 'optional' | 'required'

/** What a location form asks for. Give the same rules to the form and to its parser. */
export interface LocationRules extends LocaleOptions {
  /** The default is every address field. `additional` comes with `street`; `lat` and `lon` only when listed. */
  fields?: readonly LocationField[] | undefined
  /** Replaces the country's required fields. */
  required?: readonly LocationField[] | undefined
  /** Changes single fields, and leaves the others as the country, `fields` and `required` have them. */
  overrides?: FieldOverrides | undefined
  /** Offers only the countries with this capability. */
  supports?: Capability | readonly Capability[] | undefined
  /** Offers only these countries. */
  countries?: readonly CountryCode[] | undefined
  /** Refuses a country that is not imported, since nothing in its address can be checked. */
  strict?: boolean | undefined
}

/** The rules of a form in the browser, which may offer countries that it has not loaded yet. */
export interface PageRules extends LocationRules {
  loadable?: readonly string[] | undefined
}

function checkFieldName(name: string): void {
  if (locationKeys.some((field) => field === name)) return
  throw new LocativeError('UNKNOWN_FIELD', `Unknown field "${name}". Use: ${locationKeys.join(', ')}.`)
}

export function checkOverrides(overrides: Readonly<Record<string, unknown>>): asserts overrides is FieldOverrides {
  for (const [field, override] of Object.entries(overrides)) {
    checkFieldName(field)
    const allowed: unknown[] = field === 'country' ? ['hidden'] : ['hidden', 'optional', 'required']
    if (override === undefined || allowed.includes(override)) continue
    throw new LocativeError('INVALID_OVERRIDE', `"${field}" cannot be "${override}". Use: ${allowed.join(', ')}.`)
  }
}

export function askedFields({ fields = [], overrides = {} }: LocationRules): LocationField[] {
  fields.forEach(checkFieldName)
  checkOverrides(overrides)

  function isAsked(field: LocationField): boolean {
    if (overrides[field]) return overrides[field] !== 'hidden'
    if (field === 'additional') return isAsked('street')
    return fields.length > 0 ? fields.includes(field) : field !== 'lat' && field !== 'lon'
  }

  return locationKeys.filter(isAsked)
}

export function requiredFields(country: string, rules: LocationRules): LocationField[] {
  const required = rules.required ?? describeFields(country).flatMap(({ field, required }) => (required ? field : []))

  function isRequired(field: LocationField): boolean {
    if (field === 'postalCode' && getCountry(country)?.postalCode === false) return false
    const override = rules.overrides?.[field]
    return override ? override === 'required' : field !== 'additional' && required.includes(field)
  }

  return askedFields(rules).filter(isRequired)
}

export function offeredCountries({ supports, countries, locale, loadable = [] }: PageRules): NamedCode[] {
  const offered = listCountries({ supports, locale })
  const unloaded = loadable.filter((code) => !getCountry(code))
  if (unloaded.length > 0) {
    const { compare } = new Intl.Collator(locale?.replaceAll('_', '-') || 'en')
    offered.push(...unloaded.map((code) => ({ code: countryCode(code), name: countryName(code, { locale }) })))
    offered.sort((a, b) => compare(a.name, b.name))
  }
  const only = countries?.map(countryCode)
  return offered.filter(({ code }) => !only || only.includes(code))
}

/** The country of a form that offers no other, else `''`. */
export function onlyCountry(rules: PageRules): string {
  const [only, second] = offeredCountries(rules)
  return only && !second ? only.code : ''
}
