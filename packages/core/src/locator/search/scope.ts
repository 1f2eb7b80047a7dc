import type { Country } from '../../country/country.ts'
import { countriesEdition, countryCode, countryCodes, getCountry } from '../../country/registry.ts'
import type { Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import type { PostalDatasetInfo } from '../../postal/dataset.ts'
import type { TownDatasetInfo } from '../../towns/town.ts'
import { checkLimit } from '../limit.ts'
import type { Sources } from '../sources.ts'
import { checkSearchKinds } from './kinds.ts'
import type { SearchKind, SearchKindsOptions } from './result.ts'

/** What one search looks in, and what its caller prefers. */
export interface Scope {
  readonly sources: Sources
  readonly kinds: readonly SearchKind[]
  readonly country: string | undefined
  readonly countries: readonly string[] | undefined
  readonly near: Point | null
  readonly limit: number
  /** The countries that have towns. */
  readonly withTowns: ReadonlySet<string>
  /** The countries that have postal codes and pass the filter. */
  readonly withCodes: readonly string[]
  /** What the postal store holds of the countries that pass it. */
  readonly postalData: readonly PostalDatasetInfo[]
}

const defaultKinds: readonly SearchKind[] = ['town', 'postalCode', 'point']

const withRows = (datasets: readonly PostalDatasetInfo[]): string[] =>
  datasets.filter(({ size }) => size > 0).map(({ country }) => country)

const townCountries = new WeakMap<readonly TownDatasetInfo[], ReadonlySet<string>>()

function countriesWithTowns({ towns }: Sources): ReadonlySet<string> {
  const datasets = towns?.datasets() ?? []
  let countries = townCountries.get(datasets)
  if (!countries) {
    countries = new Set(withRows(datasets))
    townCountries.set(datasets, countries)
  }
  return countries
}

export async function scopeOf(options: Partial<SearchKindsOptions>, sources: Sources): Promise<Scope> {
  const countries = countryCodes(options.countries)
  const datasets = (await sources.store?.datasets()) ?? []
  const postalData = datasets.filter(({ country }) => countries?.includes(country) ?? true)
  return {
    sources,
    kinds: options.kinds ? checkSearchKinds(options.kinds) : defaultKinds,
    country: countryCode(options.country) || undefined,
    countries,
    near: toPoint(options.near),
    limit: checkLimit(options.limit, 10),
    withTowns: countriesWithTowns(sources),
    withCodes: withRows(postalData),
    postalData,
  }
}

/** Whether a country passes the filter. */
export function allows({ countries }: Scope, country: string): boolean {
  return countries?.includes(country) ?? true
}

/** The scope with a further filter. */
export function narrowedTo(scope: Scope, codes: readonly string[]): Scope {
  const countries = [...new Set(codes)].filter((country) => allows(scope, country))
  const postalData = scope.postalData.filter(({ country }) => countries.includes(country))
  return { ...scope, countries, withCodes: withRows(postalData), postalData }
}

/** Whether the store has every postal code of a country. */
export function hasAllCodes({ postalData }: Scope, code: string): boolean {
  return postalData.some(({ country, coverage, size }) => country === code && coverage === 'full' && size > 0)
}

/** Each result asks for its country, and finding that one is not registered takes a look through the names. */
const rulesByEdition = new WeakMap<object, Map<string, Country>>()

/** A country's rules. A search passes through every country that has data, so it gives no hint about a missing import. */
export function rulesOf(code: string): Country {
  const known = rulesByEdition.get(countriesEdition()) ?? new Map<string, Country>()
  let rules = known.get(code)
  if (!rules) {
    rules = getCountry(code) ?? { code, name: code.toUpperCase() }
    if (code.length === 2) rulesByEdition.set(countriesEdition(), known.set(code, rules))
  }
  return rules
}

/** Whether the country's addresses have their province's abbreviation. */
export function writesProvince({ format }: Country): boolean {
  return format?.some((line) => line.includes('{province}')) ?? false
}
