/** What a country says about its streets and towns, so that addresses can be read. */
export interface StreetHooks {
  /** Where the house number usually stands: before the street's name or after it. */
  readonly houseNumber?: 'before' | 'after'
  /** Words that mark a street in this country, besides those that core knows for its `languages`. */
  readonly streetWords?: readonly string[]
  /** Says that a unit is written before the house number and a hyphen, as in `4-123 Main St`. */
  readonly unitBeforeHyphen?: boolean
  /** Areas that people write after the town, and that are not among the `provinces`. One is read as the `province`. */
  readonly counties?: readonly string[]
  /** The languages of the streets at a postal code, where they differ by region. They help to guess the country. */
  readonly languagesAt?: (postalCode: string) => readonly string[]
}
