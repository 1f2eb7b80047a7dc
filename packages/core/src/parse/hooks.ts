import type { Language } from '../words/language.ts'

/** A city that has the name of its province. */
export interface ProvinceCity {
  /** One spelling that the two share. */
  readonly name: string
  /** Matches the city's postal codes, where the province has other towns too. */
  readonly postalCodes?: RegExp
}

/** What a country says about its streets and towns, so that addresses can be read. */
export interface StreetHooks {
  /** Where the house number usually stands: before the street's name or after it. */
  readonly houseNumber?: 'before' | 'after'
  /** Words by language tag. They add to core's words for that language, or are the whole of one that core lacks. */
  readonly words?: Readonly<Record<string, Language>>
  /** Street types that may stand before the name or after it. `words` can say more. */
  readonly streetWords?: readonly string[]
  /** Says that a unit is written before the house number and a hyphen, as in `4-123 Main St`. */
  readonly unitBeforeHyphen?: boolean
  /** The codes of the provinces, or `true` for all, where the `East` of `9 Queen Street East Toronto` is more often the street's. */
  readonly directionEndsStreet?: true | readonly string[]
  /** Says that addresses go by premises, landmarks and localities. All from the door to the road is then the `street`. */
  readonly byLandmarks?: boolean
  /** Says that people also write from large to small, whatever the `format`: code, province, town, street. */
  readonly largeFirst?: boolean
  /** Areas that people write after the town, and that are not among the `provinces`. One is read as the `province`. */
  readonly counties?: readonly string[]
  /** Names of provinces that mean the city when they follow a district: `Bang Rak, Bangkok`. */
  readonly provinceCities?: readonly ProvinceCity[]
  /** The languages of the streets at a postal code, where they differ by region. They help to guess the country. */
  readonly languagesAt?: (postalCode: string) => readonly string[]
}
