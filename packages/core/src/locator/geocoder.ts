import type { NormalizedLocation, Point } from '../location/location.ts'

/** What a geocoded point stands for, from a building down to a whole region. Only the first two count as exact. */
export type Precision = 'address' | 'street' | 'postal' | 'locality' | 'region'

/** The option that cancels a request. */
export interface SignalOptions {
  signal?: AbortSignal | undefined
}

/** Where a geocoder puts an address. */
export interface GeocoderMatch extends Point {
  precision: Precision
}

/** The address that a geocoder finds at a point. */
export interface ReverseMatch {
  location: NormalizedLocation
  precision: Precision
}

/** A service that turns addresses into points. It gives `null` for "not found", and throws when the service failed. */
export interface Geocoder {
  readonly name: string
  /** The lower-case codes of the countries that it covers. The default is all. */
  readonly countries?: readonly string[] | undefined
  geocode(location: NormalizedLocation, options: SignalOptions): Promise<GeocoderMatch | null>
  reverse?(point: Point, options: SignalOptions): Promise<ReverseMatch | null>
}

/** One chain of geocoders for all countries, or chains by country code with `*` for the rest. */
export type GeocoderChains = readonly Geocoder[] | Readonly<Record<string, readonly Geocoder[]>>

function isOneChain(chains: GeocoderChains): chains is readonly Geocoder[] {
  return Array.isArray(chains)
}

export function chainFor(chains: GeocoderChains, country: string): Geocoder[] {
  const chain = isOneChain(chains)
    ? chains
    : (Object.entries(chains).find(([code]) => code.toLowerCase() === country)?.[1] ?? chains['*'] ?? [])
  return chain.filter(({ countries }) => !countries || countries.includes(country))
}

/** The geocoders to ask about a point. Where its country is not known, that is all of them. */
export function reversingChain(chains: GeocoderChains, country: string | undefined): Geocoder[] {
  return country ? chainFor(chains, country) : [...new Set(Object.values(chains).flat())]
}
