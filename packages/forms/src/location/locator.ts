import { createLocator, type Locator, type LocatorWith } from '@locative/core'

/** What an address form needs of a locator. It also uses `parse`, `search` and `verify`, where there are any. */
export type AddressLocator = LocatorWith<'lookup' | 'suggest'>

export type FormLocator = Pick<Locator, 'lookup' | 'suggest' | 'parse' | 'search' | 'verify'>

/** A locator with all that a form calls. What the given one lacks goes by the countries' rules alone. */
export function formLocator(given: AddressLocator | undefined): FormLocator {
  const plain = createLocator()
  if (!given) return plain
  return {
    lookup: (location) => given.lookup(location),
    suggest: (query) => given.suggest(query),
    parse: given.parse?.bind(given) ?? plain.parse,
    search: given.search?.bind(given) ?? plain.search,
    verify: given.verify?.bind(given) ?? plain.verify,
  }
}
