import { tellMissing } from '../country/dispatch.ts'
import { countryCode } from '../country/registry.ts'
import type { Location } from '../location/location.ts'
import { sharedState } from '../plugin/shared-state.ts'

/** Members of other shapes, the field that a location has in their place, and the function that reads them. */
const otherMembers = [
  ['line1', 'street', 'fromStripe'],
  ['address1', 'street', 'fromShopify'],
  ['streetAddress', 'street', 'fromJsonLd'],
  ['address_components', 'street', 'fromGoogle'],
  ['addressComponents', 'street', 'fromGoogle'],
  ['postal_code', 'postalCode', 'fromStripe'],
  ['zip', 'postalCode', 'fromShopify'],
  ['addressLocality', 'city', 'fromJsonLd'],
] as const

/** Says, once for each shape, that an address is another service's and that most of it is not read. */
export function hintAtOtherShape(location: Location): void {
  if (location.street || typeof location !== 'object') return
  const found = otherMembers.find(([member, field]) => member in location && !(field in location))
  if (!found) return
  const [member, field, reader] = found
  const told = sharedState('other-shapes', () => new Set<string>())
  if (told.has(reader)) return
  told.add(reader)
  tellMissing(
    `Locative does not read "${member}": a location has "${field}". Rename the fields, or convert the address with ${reader} from @locative/core/convert.`,
    countryCode(location.country),
  )
}
