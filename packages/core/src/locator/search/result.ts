import type { Bounds } from '../../country/country.ts'
import type { LocaleOptions } from '../../language/locale.ts'
import type { CountryCode } from '../../location/country-code.ts'
import type { Location, Point } from '../../location/location.ts'
import type { ForeignPoint, MaybePoint } from '../../location/point.ts'
import type { NameMatch } from '../../towns/town.ts'

/** What a search can be asked to find. */
export type SearchKind = 'country' | 'province' | 'town' | 'postalCode' | 'street' | 'address' | 'point'

/** Options of `search`. `locale` is the language of the countries' and provinces' names in labels. */
export interface SearchOptions extends LocaleOptions {
  /** Prefers this country's places. Others are still found. */
  country?: CountryCode | undefined
  /** Keeps only these countries' places. */
  countries?: readonly CountryCode[] | undefined
  /** Prefers the places near this point. */
  near?: MaybePoint | ForeignPoint | null | undefined
  /** The fields that a form already has. Streets and addresses there come first. */
  within?: Pick<Location, 'postalCode' | 'city' | 'province'> | undefined
  /** The most results to give. The default is 10. */
  limit?: number | undefined
}

/** A place that a search found. It is a `Location`, so `nearby` takes it. */
export interface SearchResult extends Point {
  kind: 'postalCode' | 'town' | 'point'
  /** One line to show, such as `Springfield, IL, United States`. */
  label: string
  /** It is `''`, as `city` is, for a point far from any town. */
  country: string
  city: string
  province: string | null
  /** A town or a point has none. */
  postalCode: string | null
  /** An IANA name, or `null` without towns. */
  timeZone: string | null
  /** A town's population, where it is known. */
  population: number | null
  match: NameMatch
}

/** A country or a province that a search found. Its `city` is `''`. */
export interface RegionResult extends Omit<SearchResult, 'kind'> {
  kind: 'country' | 'province'
  /** A box around all its places. */
  bounds: Bounds
}

/** A street, or a house in it, that a search found. */
export interface StreetResult extends Omit<SearchResult, 'kind'> {
  kind: 'street' | 'address'
  /** The street line: the street's name, and for an `address` the house number too. */
  street: string
}

/** What a search for these `kinds` gives. */
export type SearchResultOf<Kind extends SearchKind = SearchKind> = (SearchResult | RegionResult | StreetResult) & {
  kind: Kind
}

/** Options of a `search` that chooses what it finds. */
export interface SearchKindsOptions extends SearchOptions {
  /** The kinds of places to find. The default is `town`, `postalCode` and `point`. */
  kinds: readonly SearchKind[] | undefined
}

/** The `search` of a `FullLocator`, whose results have the kinds that were asked for. */
export interface Search {
  <Kind extends SearchKind>(
    text: string,
    options: SearchOptions & { kinds: readonly Kind[] },
  ): Promise<SearchResultOf<Kind>[]>
  (text: string, options: SearchKindsOptions): Promise<SearchResultOf[]>
  (text: string, options?: SearchOptions): Promise<SearchResult[]>
}

/** A well-formed postal code that the locator cannot know of, since it lacks that country's codes or some of them. */
export interface MissingPostalData {
  country: string
  /** The code in its official form. */
  postalCode: string
  coverage: 'none' | 'partial'
}
