import type { Bounds } from '../country/country.ts'
import type { Point } from '../location/location.ts'

/** The addresses of one source that share a postal code and a town. Its point is their middle. */
export interface StreetArea extends Point {
  /** Tells it from the other areas of a `StreetView`. */
  readonly id: string
  readonly country: string
  /** As `postalAreaCode` gives it. */
  readonly postalCode: string | null
  /** The town for an address first, then its other names and its municipality. There may be none. */
  readonly towns: readonly string[]
  readonly province: string | null
  /** The number of houses. */
  readonly size: number
}

/** The part of a street that lies in one area, with a box around its houses. */
export interface AreaStreet extends Bounds {
  readonly area: StreetArea
  /** Its place among the area's streets, from 0. */
  readonly index: number
  /** One for each language. */
  readonly names: readonly string[]
  /** The highest house number. */
  readonly highest: number
}

/** An area's streets. The locator goes through the keys, and asks only for the few streets that may fit. */
export interface StreetList {
  /** For each name of each street, its `registerWords` joined. */
  readonly keys: readonly string[]
  /** The name of a key, and its street. */
  nameAt(at: number): { readonly text: string; readonly street: AreaStreet }
  /** The streets whose boxes touch a box. */
  within(box: Bounds): AreaStreet[]
}

/** One house of a street. */
export interface House extends Point {
  readonly number: string
  /** The whole code, which may be longer than the area's. */
  readonly postalCode: string | null
}

/** A street's houses, in order of number. A number comes twice only for places that lie far apart. */
export interface Houses {
  readonly numbers: readonly string[]
  /** The house of one of the `numbers`. */
  at(index: number): House
}

/** Which areas to find. They fit every key that is given, and at least one must be. */
export interface AreaQuery {
  readonly country: string
  /** A `postalKey`. */
  readonly code?: string | undefined
  /** One of the `registerWords` of a town's name, or all of them joined. */
  readonly town?: string | undefined
  /** One of the `registerWords` of a street's name. */
  readonly word?: string | undefined
  /** The keys may be only the start of what is stored. */
  readonly isPrefix?: boolean | undefined
  /** The nearest areas come first. Without it, the largest do. */
  readonly near?: Point | undefined
  readonly limit: number
}

/** Street data as it is at one moment. While that lasts, a store should give the same objects for the same things. */
export interface StreetView {
  /** The lower-case codes of the countries that have streets. */
  readonly countries: readonly string[]
  areas(query: AreaQuery): Promise<readonly StreetArea[]>
  /** The areas with a house in a box, and perhaps some of their neighbours. */
  areasIn(box: Bounds): Promise<readonly StreetArea[]>
  /** The streets of each area. */
  streets(areas: readonly StreetArea[]): Promise<StreetList[]>
  /** The houses of each street. */
  houses(streets: readonly AreaStreet[]): Promise<Houses[]>
}

/** Where the locator finds streets and houses. `@locative/street-store` has one on SQL. */
export interface StreetStore {
  /** Runs work that only reads. It is run again if an import ends meanwhile, so it never mixes old data with new. */
  read<Result>(work: (view: StreetView) => Promise<Result>): Promise<Result>
}
