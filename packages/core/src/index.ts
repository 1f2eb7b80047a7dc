export { describeFields, type FieldDescription } from './address/describe.ts'
export { type FormatOptions, formatLocation } from './address/format.ts'
export type { IssueCode, ValidationIssue } from './address/issue.ts'
export type { DisplayOptions } from './address/lines.ts'
export { diffLocations, normalizeLocation, provinceOf } from './address/normalize.ts'
export { renderLocation } from './address/render.ts'
export { type ValidateOptions, type ValidationResult, validateLocation } from './address/validate.ts'
export {
  apiVersion,
  type Bounds,
  type Country,
  type CountryHooks,
  type GeoNamesMapping,
  type GeoNamesRow,
  type HookContext,
  type LocalizedText,
  type PostalCodeRules,
  type Province,
} from './country/country.ts'
export { defineCountry } from './country/define.ts'
export { type MissingCountryHandler, onMissingCountry } from './country/dispatch.ts'
export {
  type Capability,
  type ListCountriesOptions,
  listCountries,
  listProvinces,
  type NamedCode,
} from './country/list.ts'
export { countryName } from './country/names.ts'
export { getCountry, overrideCountry, registerCountry } from './country/registry.ts'
export { LocativeError } from './errors.ts'
export { type Distance, distanceBetween } from './geometry/distance.ts'
export type { Unit } from './geometry/units.ts'
export type { LocaleOptions } from './language/locale.ts'
export { overrideMessages } from './language/translate.ts'
export { listMapProviders, type MapProviderInfo } from './links/choose.ts'
export { type DirectionsOptions, directionsLink, type JourneyEnd, renderDirectionsLink } from './links/directions.ts'
export { type LinkTextOptions, type MapLink, type MapLinkOptions, mapLinks, renderMapLinks } from './links/map-links.ts'
export type { MapProvider, MapTarget } from './links/provider.ts'
export type { CountryCode } from './location/country-code.ts'
export type {
  AddressField,
  Awaitable,
  Location,
  LocationField,
  NormalizedLocation,
  Point,
} from './location/location.ts'
export type { ForeignPoint, MaybePoint } from './location/point.ts'
export type { CleanOptions, CleanReason, CleanReasonCode, CleanResult, CleanStatus } from './locator/clean/result.ts'
export type { GeocodeResult } from './locator/geocode.ts'
export type {
  Geocoder,
  GeocoderChains,
  GeocoderMatch,
  Precision,
  ReverseMatch,
  SignalOptions,
} from './locator/geocoder.ts'
export {
  createLocator,
  type FullLocator,
  type Locator,
  type LocatorOptions,
  type LocatorWith,
} from './locator/locator.ts'
export type { LookupResult } from './locator/lookup.ts'
export type { NearbyOptions, NearestOptions } from './locator/nearby.ts'
export type { ReverseResult } from './locator/reverse.ts'
export type {
  MissingPostalData,
  RegionResult,
  Search,
  SearchKind,
  SearchKindsOptions,
  SearchOptions,
  SearchResult,
  SearchResultOf,
  StreetResult,
} from './locator/search/result.ts'
export type { SuggestQuery } from './locator/suggest.ts'
export type { VerifyResult } from './locator/verify.ts'
export type { KnownPlace } from './match/entries.ts'
export { type GroupedLocation, type GroupOptions, groupLocations } from './match/group.ts'
export { locationKey } from './match/key.ts'
export { type LocationMatch, type MatchReason, matchLocations, matchProfiles } from './match/match.ts'
export { type MatchProfile, matchProfile } from './match/profile.ts'
export type { Evidence } from './parse/evidence.ts'
export { explainParse, type ParseExplanation, type ParseReading } from './parse/explain.ts'
export type { ProvinceCity } from './parse/hooks.ts'
export { type ParseOptions, parseLocation } from './parse/parse.ts'
export type { Coverage, PostalColumns, PostalDataset, PostalDatasetInfo, PostalPlace } from './postal/dataset.ts'
export type { NearbyResult, PostalArea, PostalStore, PrefixQuery, RadiusQuery } from './postal/store.ts'
export type {
  AreaQuery,
  AreaStreet,
  House,
  Houses,
  StreetArea,
  StreetList,
  StreetStore,
  StreetView,
} from './registers/store.ts'
export { type StreetParts, splitStreet } from './streets/split.ts'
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
} from './towns/town.ts'
export type { Language as AddressWords } from './words/language.ts'
