/** What a country says about its streets, so that addresses can be read. */
export interface StreetHooks {
  /** Where the house number usually stands: before the street's name or after it. */
  readonly houseNumber?: 'before' | 'after'
  /** Words that mark a street in this country, besides those that core knows for its `languages`. */
  readonly streetWords?: readonly string[]
}
