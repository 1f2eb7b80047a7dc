export type { ForeignPoint } from '../location/point.ts'
export type {
  NameMatch,
  NearbyTown,
  Town,
  TownColumns,
  TownDataset,
  TownDatasetInfo,
  TownIndex,
  TownMatch,
  TownQuery,
} from '../towns/town.ts'
export type { GeocodeResult } from './geocode.ts'
export type {
  Geocoder,
  GeocoderChains,
  GeocoderMatch,
  Precision,
  ReverseMatch,
  SignalOptions,
} from './geocoder.ts'
export { createLocator, type Locator, type LocatorOptions } from './locator.ts'
export type { LookupResult } from './lookup.ts'
export type { NearbyOptions, NearestOptions } from './nearby.ts'
export type { ReverseResult } from './reverse.ts'
export type { SearchOptions, SearchResult } from './search/search.ts'
export type { SuggestQuery } from './suggest.ts'
export type { VerifyResult } from './verify.ts'
