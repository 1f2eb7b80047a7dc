import type { LocatorWith } from '@locative/core'

/**
 * What an address form needs of a locator. It also uses `explainParse`, `parse`, `search`, `canSearch` and `verify`,
 * where there are any.
 */
export type AddressLocator = LocatorWith<'lookup' | 'suggest'>

export const streetKinds = ['address', 'street'] as const

/** A locator that cannot say is taken to have none, since it is older than streets. */
export async function hasStreets(locator: AddressLocator | undefined, country: string): Promise<boolean> {
  if (!country || !locator?.search) return false
  return (await locator.canSearch?.({ countries: [country], kinds: streetKinds })) ?? false
}

/** Whether there may be towns or codes to suggest. A locator that cannot say must be asked for them. */
export async function mayHavePlaces(locator: AddressLocator | undefined, country: string): Promise<boolean> {
  if (!locator) return false
  return (await locator.canSearch?.({ countries: [country] })) ?? true
}
