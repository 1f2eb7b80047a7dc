import type { Point } from '../location/location.ts'
import type { PostalDatasetInfo } from '../postal/dataset.ts'

/** A town, village or named part of a city. */
export interface Town extends Point {
  /** The lower-case country code. */
  country: string
  name: string
  /** The province's code, as addresses have it. */
  province: string | null
  /** 0 where it is not known. */
  population: number
  /** An IANA name, such as `Europe/Brussels`. */
  timeZone: string | null
  /** Whether it is a part of a larger town. */
  isDistrict: boolean
}

/** How a name was found: as it was typed, by its start, or in spite of a typing error. */
export type NameMatch = 'exact' | 'prefix' | 'fuzzy'

/** A town that was found by name. */
export interface TownMatch extends Town {
  match: NameMatch
  /** Whether it was found by one of its other names. */
  byOtherName: boolean
  /** How many letters were wrong, missing, extra or swapped. */
  typos: number
}

/** A town near a point. */
export interface NearbyTown extends Town {
  /** In kilometres. */
  distance: number
}

/** A search for towns by name. With only a `name`, it finds the towns that have that very name. */
export interface TownQuery {
  /** As it was typed. Case, accents, spaces, punctuation and short forms such as `St.` make no difference. */
  readonly name: string
  /** Keeps only these countries' towns, by lower-case code. */
  readonly countries?: readonly string[] | undefined
  /** Keeps only the towns of the province with this code. */
  readonly province?: string | undefined
  /** Keeps only the towns within `distance` kilometres of a point. */
  readonly around?: (Point & { readonly distance: number }) | undefined
  /** Adds this many towns whose names begin with `name`, the largest ones. With `''`, the largest of all. */
  readonly completions?: number | undefined
  /** Adds the towns with a name that is at most this many typing errors away. */
  readonly typos?: number | undefined
  /** Forgives typing errors only in the own names of towns with at least this population. */
  readonly typosFromPopulation?: number | undefined
}

/** Where a country's towns are from, and on what terms. `size` is the number of towns. */
export type TownDatasetInfo = PostalDatasetInfo

/** A town data set's values. `createTownDataset` makes them. */
export interface TownColumns {
  /** This and the next five columns have one row for each town, the most populous first. */
  readonly name: readonly string[]
  /** The province's code, or `''`. */
  readonly province: readonly string[]
  readonly lat: ArrayLike<number>
  readonly lon: ArrayLike<number>
  readonly population: ArrayLike<number>
  /** A position in `timeZones`. */
  readonly timeZone: ArrayLike<number>
  /** IANA names, and `''` for none. */
  readonly timeZones: readonly string[]
  /** The rows that are parts of larger towns. */
  readonly districts: readonly number[]
  /** The `placeKeys` of every name of every town, in character order. */
  readonly key: readonly string[]
  /** For each key, twice its town's row, plus 1 where it is one of the town's other names. */
  readonly keyTown: ArrayLike<number>
}

/** One country's towns: the default export of its `/towns`. */
export interface TownDataset extends TownDatasetInfo {
  readonly columns: TownColumns
}

/** Where the locator finds towns. They are held in memory, so every answer comes at once. */
export interface TownIndex {
  /** The towns that match, each once: exact matches, then completions, then fuzzy ones, and the largest of each first. */
  find(query: TownQuery): TownMatch[]
  /** The towns within `distance` kilometres of a point, nearest first. */
  within(centre: Point, distance: number): NearbyTown[]
  /** What the index holds, in order of country. */
  datasets(): readonly TownDatasetInfo[]
}
