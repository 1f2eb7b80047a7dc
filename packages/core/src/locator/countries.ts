import { hasCapability, type ListCountriesOptions, listCountriesBy, type NamedCode } from '../country/list.ts'
import { chainFor, type GeocoderChains } from './geocoder.ts'
import type { Sources } from './sources.ts'

/** `listCountries`, where what a country supports goes by a locator's own data and geocoders. */
export async function listServedCountries(
  options: ListCountriesOptions,
  geocoders: GeocoderChains,
  { store, streets }: Sources,
): Promise<NamedCode[]> {
  const stored = new Set((await store?.datasets())?.flatMap(({ country, size }) => (size > 0 ? country : [])))
  const withStreets = await streets?.read(async ({ countries }) => countries)
  return listCountriesBy((country, capability) => {
    if (capability === 'exactGeocoding' || capability === 'latLonExact') {
      const isServed = withStreets?.includes(country.code) || chainFor(geocoders, country.code).length > 0
      return isServed || hasCapability(country, capability)
    }
    const geonames = stored.has(country.code) ? {} : undefined
    return hasCapability({ ...country, geonames }, capability)
  }, options)
}
