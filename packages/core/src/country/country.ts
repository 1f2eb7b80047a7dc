import type { Html } from '../html/html.ts'
import type { MapProvider } from '../links/provider.ts'
import type { AddressField, Awaitable, Location, NormalizedLocation, Point } from '../location/location.ts'
import type { StreetHooks } from '../parse/hooks.ts'
import type { PostalArea, PostalStore } from '../postal/store.ts'

/** The version of the country interface that this core implements. */
export const apiVersion: number = 1

/** A text by language tag. English is the fallback. */
export type LocalizedText = { readonly en: string } & Readonly<Record<string, string>>

/** A state, province or other subdivision that addresses name. */
export interface Province {
  /** The standard abbreviation, in upper case. */
  readonly code: string
  /** The English or Latin-script name. */
  readonly name: string
  /** The name in other languages, by language tag. */
  readonly names?: Readonly<Record<string, string>>
  /** Other spellings that mean this province. */
  readonly aliases?: readonly string[]
  /** The names of the wider region that it lies in, which people also give as their province: Flanders, Lombardy. */
  readonly region?: readonly string[]
}

/** How a country's postal codes work. Every function gets a code in upper case, and must not throw on nonsense. */
export interface PostalCodeRules {
  /** Matches a complete code in its official form. Anchor it, and give it no `g` or `y` flag. */
  readonly pattern?: RegExp
  /** Valid codes. The first is shown in forms and messages. */
  readonly examples?: readonly string[]
  /** Country prefixes that people write before a code, besides the country's own code: `B` in `B-1000`. */
  readonly prefixes?: readonly string[]
  /** The lengths of all-digit codes, shortest first, where they can start with zeros that a number or a spreadsheet drops. */
  readonly digits?: readonly number[]
  /** Turns a code that does not match `pattern` into its official form. What it cannot read, it returns as it is. */
  readonly normalize?: (code: string, rules: PostalCodeRules) => string
  /** The part of a code that postal data is kept by: its length, or a function that cuts it out. */
  readonly base?: number | ((code: string) => string)
  /** Matches a first part that serves for a search but is incomplete in an address. */
  readonly partial?: RegExp
  /** A further check on a code that matches `pattern`. */
  readonly validate?: (code: string) => boolean
  /** The province that a code lies in. For a code that crosses a border, all of them, the main one first. */
  readonly province?: (code: string) => string | readonly string[] | null
  /** The codes of the wider areas that stand in for a code that the data lacks, the finest first. */
  readonly coarser?: (code: string) => readonly string[]
  /** Matches real codes that postal data leaves out, such as those of institutions. */
  readonly unlisted?: RegExp
  /** Matches codes whose data stands for a whole rural region and names none of its towns, so that a city there cannot be confirmed. */
  readonly regional?: RegExp
  /** Says that an area holds more towns, villages and districts than postal data names, so that an unknown name may be right. */
  readonly wideAreas?: boolean
}

/** The text columns of one row of a GeoNames postal file. */
export interface GeoNamesRow {
  readonly country: string
  readonly postalCode: string
  readonly place: string
  readonly admin1Name: string
  readonly admin1Code: string
  readonly admin2Name: string
  readonly admin2Code: string
  readonly admin3Name: string
  readonly admin3Code: string
}

/** How a country's GeoNames files map onto its addresses. */
export interface GeoNamesMapping {
  /** The files that hold the country's codes, as `US` and `PR` do. The default is the country's own. */
  readonly files?: readonly string[]
  /** Those of `files` that a mirror or a folder may lack. The country is then read without them. */
  readonly optionalFiles?: readonly string[]
  /**
   * `partial` where the files lack many real codes, so that `verify` does not call those unknown. The default is `full`,
   * but for the files that are known to be partial, such as Chile's.
   */
  readonly coverage?: 'full' | 'partial'
  /** The row's province, as a code or a name. */
  readonly province?: (row: GeoNamesRow) => string | null
  /** The row's place name, as an address would have it. */
  readonly place?: (row: GeoNamesRow) => string
  /** A second place that the row gives its code, such as a district of the post town. */
  readonly secondPlace?: (row: GeoNamesRow) => string | null
  /** Whether the row names an organization with a code of its own. That code gets the town of the codes beside it. */
  readonly isOrganization?: (row: GeoNamesRow) => boolean
}

/** A box in degrees. Where `west` is greater than `east`, it crosses the antimeridian. */
export interface Bounds {
  readonly south: number
  readonly west: number
  readonly north: number
  readonly east: number
}

/** What a country's asynchronous hooks get from the locator. */
export interface HookContext {
  readonly store: PostalStore | undefined
  readonly signal: AbortSignal | undefined
}

/** Everything that a country can define. Each hook is optional. */
export interface CountryHooks extends StreetHooks {
  /** The languages that addresses are written in, the main one first, as tags such as `nl`. */
  readonly languages?: readonly string[]
  /** The lines of an address, with a `{field}` for each part. `{provinceName}` spells the province out. */
  readonly format?: readonly string[]
  /** The lines for readers of the country's own script, and their languages. */
  readonly localFormat?: { readonly languages: readonly string[]; readonly format: readonly string[] }
  /** The fields that a postal label has in capitals. */
  readonly upper?: readonly AddressField[]
  /** Replaces the markup of `renderLocation`. Hidden fields are already gone from the location. */
  readonly render?: (
    location: NormalizedLocation,
    options: { readonly hide: readonly string[]; readonly locale: string | undefined },
  ) => Html
  /** The country's own words for its fields: state, ZIP code. */
  readonly labels?: Readonly<Partial<Record<AddressField, string | LocalizedText>>>
  /** The fields that an address needs. */
  readonly required?: readonly AddressField[]
  readonly provinces?: readonly Province[]
  /** Accepts a province that `provinces` lacks, where people also write other areas there, such as counties. */
  readonly anyProvince?: boolean
  /** The rules for postal codes, or `false` where there are none. */
  readonly postalCode?: PostalCodeRules | false
  /** Has the last word in `normalizeLocation`, for a part that people type in the wrong field. */
  readonly normalize?: (normalized: NormalizedLocation, typed: Location) => NormalizedLocation
  /** Reads a pasted address where the format alone cannot. `byFormat` is the usual reading, to call with other lines or to correct. */
  readonly parse?: (
    lines: readonly string[],
    byFormat: (lines: readonly string[]) => NormalizedLocation,
  ) => NormalizedLocation
  /** Says that GeoNames has postal data for the country, and how to read it. */
  readonly geonames?: GeoNamesMapping
  /** Boxes that together cover the country. They tell latitude from longitude in a file with no header. */
  readonly bounds?: readonly Bounds[]
  /** Well-known places, best-known first. One of them leads a postal code that it shares with others. */
  readonly mainPlaces?: readonly string[]
  /** Names that mean the same place, such as `['Liège', 'Luik', 'Lüttich']`. */
  readonly placeAliases?: readonly (readonly string[])[]
  /** Finds a postal area in place of the store. The code is already reduced to its base. */
  readonly lookup?: (location: NormalizedLocation, context: HookContext) => Awaitable<PostalArea | null>
  /** The rough position of a location. On `null`, the postal area's centre is used. */
  readonly latLonRough?: (location: NormalizedLocation, context: HookContext) => Awaitable<Point | null>
  /** The position of the address itself. On `null`, the geocoders are asked. */
  readonly latLonExact?: (location: NormalizedLocation, context: HookContext) => Awaitable<Point | null>
  /** Map services besides the worldwide ones. One with the same `id` replaces a worldwide one. */
  readonly mapProviders?: readonly MapProvider[]
  /** The ids of the services to link to when the caller names none. */
  readonly defaultMapProviders?: readonly string[]
  /** The country's own map URL for a provider: `null` for no link, `undefined` for the provider's usual one. */
  readonly mapLink?: (location: NormalizedLocation, provider: string) => string | null | undefined
  /** The country's own directions URL: `null` for no link, `undefined` for the provider's usual one. */
  readonly directionsLink?: (
    from: NormalizedLocation,
    to: NormalizedLocation,
    provider: string,
  ) => string | null | undefined
}

/** A country: who it is, and its hooks. */
export interface Country extends CountryHooks {
  /** ISO 3166-1 alpha-2. */
  readonly code: string
  /** The English name, used where `Intl.DisplayNames` has none. */
  readonly name: string
  /** The country's alpha-3 code, its names in its own languages, and what else people call it: `DEU`, `Deutschland`. */
  readonly aliases?: readonly string[]
  /** The `apiVersion` that the country needs. */
  readonly apiVersion?: number
  /** Marks a generated stand-in, which any other definition of the same country beats. */
  readonly baseline?: boolean
}
