import type { Country } from '../../country/country.ts'
import { getCountry } from '../../country/registry.ts'
import type { Point } from '../../location/location.ts'
import type { TownDatasetInfo } from '../../towns/town.ts'
import type { Sources } from '../sources.ts'

/** What one search looks in, and what its caller prefers. */
export interface Scope {
  readonly sources: Sources
  readonly country: string | undefined
  readonly countries: readonly string[] | undefined
  readonly near: Point | null
  readonly limit: number
  /** The countries that have towns. */
  readonly withTowns: ReadonlySet<string>
  /** The countries that have postal codes and pass the caller's filter. */
  readonly withCodes: readonly string[]
  /** The countries that pass it and whose postal data set is empty. */
  readonly withEmptyData: readonly string[]
}

const townCountries = new WeakMap<readonly TownDatasetInfo[], ReadonlySet<string>>()

export function countriesWithTowns({ towns }: Sources): ReadonlySet<string> {
  const datasets = towns?.datasets() ?? []
  let countries = townCountries.get(datasets)
  if (!countries) {
    countries = new Set(datasets.flatMap(({ country, size }) => (size > 0 ? country : [])))
    townCountries.set(datasets, countries)
  }
  return countries
}

/** A country's rules. A search passes through every country that has data, so it gives no hint about a missing import. */
export function rulesOf(code: string): Country {
  return getCountry(code) ?? { code, name: code.toUpperCase() }
}

/** Whether the country's addresses have their province's abbreviation. */
export function writesProvince({ format }: Country): boolean {
  return format?.some((line) => line.includes('{province}')) ?? false
}
