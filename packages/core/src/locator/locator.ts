import type { ValidateOptions } from '../address/validate.ts'
import type { ListCountriesOptions, NamedCode } from '../country/list.ts'
import type { Location, NormalizedLocation, Point } from '../location/location.ts'
import { type ForeignPoint, toPoint } from '../location/point.ts'
import type { ParseExplanation } from '../parse/explain.ts'
import type { ParseOptions } from '../parse/parse.ts'
import type { Coverage } from '../postal/dataset.ts'
import type { NearbyResult, PostalStore } from '../postal/store.ts'
import type { StreetStore } from '../registers/store.ts'
import type { TownIndex } from '../towns/town.ts'
import type { CleanOptions, CleanResult } from './clean/result.ts'
import { coverage } from './coverage.ts'
import type { GeocodeResult } from './geocode.ts'
import type { GeocoderChains, SignalOptions } from './geocoder.ts'
import { type LookupResult, lookup } from './lookup.ts'
import { type NearbyOptions, type NearestOptions, nearby, nearest } from './nearby.ts'
import { onDemand } from './on-demand.ts'
import type { ReverseResult } from './reverse.ts'
import { roughPoint } from './rough.ts'
import { canSearch } from './search/can-search.ts'
import type { MissingPostalData, Search, SearchKindsOptions, SearchOptions, SearchResult } from './search/result.ts'
import type { Sources } from './sources.ts'
import type { SuggestQuery } from './suggest.ts'
import type { VerifyResult } from './verify.ts'

/** Options of `createLocator`. */
export interface LocatorOptions {
  store?: PostalStore | undefined
  /** Lets the locator find, place and verify towns by the names that people use. */
  towns?: TownIndex | undefined
  /** Lets the locator place, complete and check streets and houses, from `@locative/street-store`. */
  streets?: StreetStore | undefined
  /** Asked in order until one finds the address itself. There are none by default. */
  geocoders?: GeocoderChains | undefined
}

/** Everything that needs postal data, towns or a geocoder. */
export interface Locator {
  /** The places that a text may mean, best first. It takes a code, a town, both, a whole address or coordinates. */
  search(text: string, options?: SearchOptions): Promise<SearchResult[]>
  /** The address at a point from a geocoder, or else the nearest town and postal code. `null` far from any. */
  reverse(point: Point | ForeignPoint, options?: SignalOptions): Promise<ReverseResult | null>
  /** `parseLocation`, helped by the postal data and the towns, which tell where the town starts and which country it is in. */
  parse(text: string, options?: ParseOptions): Promise<NormalizedLocation | null>
  /** The location's postal area, or `null`. */
  lookup(location: Location): Promise<LookupResult | null>
  /** The centre of the location's postal area or else of its town, or `null`. */
  latLonRough(location: Location): Promise<Point | null>
  /** The point of the address itself, or `null`. It throws `GEOCODING_FAILED` when a service failed and no other found it. */
  latLonExact(location: Location, options?: SignalOptions): Promise<Point | null>
  /** The best point there is: the location's own, the exact one, or the centre of its postal area or town. */
  geocode(location: Location, options?: SignalOptions): Promise<GeocodeResult | null>
  /** The postal codes within a distance, nearest first, the origin's own included. */
  nearby(origin: Location | Point | ForeignPoint, options: NearbyOptions): Promise<NearbyResult[]>
  /** The nearest postal codes, however far they are. */
  nearest(origin: Location | Point | ForeignPoint, options?: NearestOptions): Promise<NearbyResult[]>
  /** Postal areas by the start of a code or a place's name, blind to case and accents. */
  suggest(query: SuggestQuery): Promise<LookupResult[]>
  /** `validateLocation`, and whether code, city and province agree in the postal data. */
  verify(location: Location, options?: ValidateOptions): Promise<VerifyResult>
  /** How much of a country's postal codes the store has. */
  coverage(country: string): Promise<Coverage>
  /** `listCountries`, where `supports` goes by this locator's own data and geocoders. */
  listCountries(options?: ListCountriesOptions): Promise<NamedCode[]>
}

/** What `createLocator` gives. New methods come here, so that an object written as a `Locator` stays one. */
export interface FullLocator extends Locator {
  /** `explainParse`, with the evidence of the postal data and the towns. Its first reading is what `parse` gives. */
  explainParse(text: string, options?: ParseOptions): Promise<ParseExplanation>
  /** The places that a text may mean, best first. With `kinds`, it finds countries, provinces and streets too. */
  search: Search
  /** Whether there is any data for a search with these `countries` and `kinds`. It does not load the code of `search`. */
  canSearch(options?: Partial<SearchKindsOptions>): Promise<boolean>
  /** For a text that `search` does not find: the countries in which it is a well-formed code that the data may lack. */
  missingPostalData(text: string, options?: SearchOptions): Promise<MissingPostalData[]>
  /** An address, as a text or in fields, in its official form, with how far it can be trusted and why. */
  clean(address: string | Partial<Location>, options?: CleanOptions): Promise<CleanResult>
}

/** What a function that calls only some methods asks for, so that a mock or a wrapper needs no others. */
export type LocatorWith<Method extends keyof Locator> = Pick<Locator, Method> &
  Partial<Locator & Omit<FullLocator, keyof Locator>>

// A page that only looks up codes and distances fetches none of these.
const searching = onDemand(() => import('./search/search.ts'))
const parsing = onDemand(() => import('./parse.ts'))
const suggesting = onDemand(() => import('./suggest.ts'))
const geocoding = onDemand(() => import('./geocode.ts'))
const listing = onDemand(() => import('./countries.ts'))
const reversing = onDemand(() => import('./reverse.ts'))
const cleaning = onDemand(() => import('./clean/clean.ts'))
const verifying = onDemand(() => import('./verify.ts'))

/**
 * Joins the registered countries to a postal store, to towns and to geocoders.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { createLocator } from '@locative/core'
 * import usPostal from '@locative/country-us/postal'
 * import usTowns from '@locative/country-us/towns'
 * import { createMemoryStore, createTownIndex } from '@locative/postal-store'
 *
 * const locator = createLocator({ store: createMemoryStore([usPostal]), towns: createTownIndex([usTowns]) })
 * const [place] = await locator.search('springfield il')
 * if (place) await locator.nearby(place, { distance: 10, unit: 'mile' })
 * ```
 */
export function createLocator({ store, towns, streets, geocoders = [] }: LocatorOptions = {}): FullLocator {
  const sources: Sources = { store, towns, streets, signal: undefined }
  const context = (options?: SignalOptions): Sources => ({ ...sources, signal: options?.signal })
  const locator: FullLocator = {
    search: (text: string, options: SearchOptions = {}) => searching(({ search }) => search(text, options, sources)),
    async canSearch(options = {}) {
      // A copy with a `search` or a `suggest` of its own may have places that the sources lack.
      const { search, suggest } = this ?? locator
      return (
        (!options.kinds && (search !== locator.search || suggest !== locator.suggest)) || canSearch(options, sources)
      )
    },
    missingPostalData: (text, options = {}) =>
      searching(({ missingPostalData }) => missingPostalData(text, options, sources)),
    reverse: (point, options) => reversing(({ reverse }) => reverse(point, geocoders, context(options))),
    parse: (text, options = {}) => parsing(({ parseWithData }) => parseWithData(text, options, sources)),
    explainParse: (text, options = {}) => parsing(({ explainWithData }) => explainWithData(text, options, sources)),
    lookup: (location) => lookup(location, sources),
    latLonRough: async (location) => toPoint(await roughPoint(location, sources)),
    latLonExact: (location, options) =>
      geocoding(({ latLonExact }) => latLonExact(location, geocoders, context(options))),
    geocode: (location, options) => geocoding(({ geocode }) => geocode(location, geocoders, context(options))),
    nearby: (origin, options) => nearby(sources, origin, options),
    nearest: (origin, options) => nearest(sources, origin, options),
    suggest: (query) => suggesting(({ suggest }) => suggest(query, sources)),
    verify: (location, options = {}) => verifying(({ verify }) => verify(location, options, sources)),
    clean: (address, options = {}) => cleaning(({ clean }) => clean(address, options, geocoders, context(options))),
    coverage: (country) => coverage(store, country),
    listCountries: (options = {}) =>
      listing(({ listServedCountries }) => listServedCountries(options, geocoders, sources)),
  }
  return locator
}
