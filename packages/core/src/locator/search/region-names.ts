import {
  countriesEdition,
  countriesWhoseName,
  countryNamed,
  getCountry,
  isTranslatedName,
  registeredCountries,
} from '../../country/registry.ts'
import { nameWords } from '../../towns/names.ts'
import type { Scope } from './scope.ts'

/** A country, or one of its provinces. */
export interface Region {
  readonly country: string
  readonly province?: string | undefined
}

export const keyOf = (name: string): string => nameWords(name).join('')

const provinceIndexes = new WeakMap<object, Map<string, Region[]>>()

/** The provinces of all registered countries, by the keys of their codes and names. */
function provincesByKey(): ReadonlyMap<string, readonly Region[]> {
  let index = provinceIndexes.get(countriesEdition())
  if (index) return index
  index = new Map()
  for (const { code: country, provinces = [] } of registeredCountries()) {
    for (const { code: province, name, names = {}, aliases = [] } of provinces) {
      for (const key of new Set([province, name, ...Object.values(names), ...aliases].map(keyOf))) {
        index.set(key, [...(index.get(key) ?? []), { country, province }])
      }
    }
  }
  provinceIndexes.set(countriesEdition(), index)
  return index
}

function isCountryCode(key: string, { withTowns, withCodes }: Scope): boolean {
  return key.length === 2 && (withTowns.has(key) || withCodes.includes(key) || getCountry(key)?.code === key)
}

/** The regions that a text names. `CA` is both Canada and California. */
export function regionsNamed(text: string, scope: Scope): readonly Region[] {
  const key = keyOf(text)
  const provinces = provincesByKey().get(key) ?? []
  if (isCountryCode(key, scope)) return [{ country: key }, ...provinces]
  const country = countryNamed(text)
  if (!country) return provinces
  // `Scotland` will do for the country in an address, but as a place it is only a part of it.
  const isPart = key.length > 3 && provinces.some((part) => part.country === country) && !isTranslatedName(text)
  return isPart ? provinces : [{ country }, ...provinces]
}

/** The regions that have a name whose key passes a test, each once. */
export function regionsWhoseName(passes: (key: string) => boolean): Region[] {
  const provinces = new Map<string, Region>()
  for (const [key, regions] of provincesByKey()) {
    if (passes(key)) for (const region of regions) provinces.set(`${region.country}${region.province}`, region)
  }
  return [...countriesWhoseName(passes).map((country) => ({ country })), ...provinces.values()]
}

export function liesIn(place: { country: string; province: string | null }, { country, province }: Region): boolean {
  return place.country === country && (province ?? place.province) === place.province
}
