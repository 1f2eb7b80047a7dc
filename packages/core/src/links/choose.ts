import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import type { CountryCode } from '../location/country-code.ts'
import type { MapProvider } from './provider.ts'
import { apple } from './providers/apple.ts'
import { bing } from './providers/bing.ts'
import { google } from './providers/google.ts'
import { openStreetMap } from './providers/openstreetmap.ts'

/** A map service that a country's locations can link to. */
export interface MapProviderInfo {
  id: string
  name: string
  url: string
  termsUrl: string
  isDefault: boolean
}

/** Both let anyone link to them with no key or contract. */
const lenientProviders = ['openstreetmap', 'google']

function providersOf({ mapProviders = [] }: Country): Map<string, MapProvider> {
  return new Map([openStreetMap, google, apple, bing, ...mapProviders].map((provider) => [provider.id, provider]))
}

/** The named providers, or the country's defaults. One that the country lacks is skipped, so one list serves all countries. */
export function chooseProviders(country: Country, ids?: readonly string[]): MapProvider[] {
  const available = providersOf(country)
  return [...new Set(ids ?? country.defaultMapProviders ?? lenientProviders)].flatMap((id) => available.get(id) ?? [])
}

/** The map services for a country. */
export function listMapProviders(country: CountryCode): MapProviderInfo[] {
  const rules = countryFor(country)
  const defaults = chooseProviders(rules)
  return [...providersOf(rules).values()].map((provider) => {
    const { id, name, url, termsUrl } = provider
    return { id, name, url, termsUrl, isDefault: defaults.includes(provider) }
  })
}
