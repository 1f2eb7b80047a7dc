import type { CleanOptions, CleanResult, FullLocator } from '@locative/core'
import type { ListAddress } from './address.ts'

type Cleaner = Pick<FullLocator, 'clean' | 'parse'>

/** The street helps to read the cell, and stays as it was typed. A cell that cannot be parted is taken for the town. */
async function withLocality(locator: Cleaner, { location, locality }: ListAddress): Promise<ListAddress['location']> {
  const text = [location.street, locality].filter(Boolean).join('\n')
  const { city, province, postalCode } = (await locator.parse(text, { country: location.country || undefined })) ?? {}
  return { city: city || postalCode ? city : locality, province, postalCode, ...location }
}

/**
 * `locator.clean` for an address of a list. A whole address is read as text, and the row's other columns overrule it.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { createLocator } from '@locative/core'
 * import { cleanListAddress, openAddressList } from '@locative/postal-store/import'
 *
 * const locator = createLocator()
 * const list = await openAddressList('stores.csv', { country: 'us' })
 * for await (const { line, address, fault } of list.rows()) {
 *   console.log(line, fault ?? (await cleanListAddress(locator, address)).status)
 * }
 * ```
 */
export function cleanListAddress(
  locator: Cleaner,
  address: ListAddress,
  options: Pick<CleanOptions, 'locale' | 'signal'> = {},
): Promise<CleanResult> {
  const { location, text, locality } = address
  if (text) return locator.clean(text, { ...options, with: location })
  if (!locality) return locator.clean(location, options)
  return withLocality(locator, address).then((whole) => locator.clean(whole, options))
}
