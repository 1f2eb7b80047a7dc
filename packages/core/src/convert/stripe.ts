import { normalizeLocation } from '../address/normalize.ts'
import type { Location, NormalizedLocation } from '../location/location.ts'
import { type ConvertOptions, checkShape, joinParts, type MaybeText, townLine, withoutEmpty } from './parts.ts'

/** An address as Stripe takes it. */
export interface StripeAddressInput {
  line1?: string
  line2?: string
  city?: string
  state?: string
  postal_code?: string
  country?: string
}

/** An address as Stripe gives it. */
export type StripeAddress = { [Member in keyof StripeAddressInput]?: MaybeText }

/**
 * Reads the `address` of a Stripe customer, shipment or payment.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { fromStripe } from '@locative/core/convert'
 *
 * console.log(fromStripe({ line1: '12 Elm St', postal_code: '02114', country: 'US' }).street) // 12 Elm St
 * ```
 */
export function fromStripe(address: StripeAddress, options?: ConvertOptions): NormalizedLocation {
  checkShape(address, ['line1', 'line2', 'city', 'state', 'postal_code', 'country'], 'a Stripe address')
  return normalizeLocation({
    country: address.country || options?.country || '',
    street: address.line1,
    additional: address.line2,
    city: address.city,
    province: address.state,
    postalCode: address.postal_code,
  })
}

/** A location as a Stripe `address`. Stripe keeps the `name` beside it. The organization and district join `line2`. */
export function toStripe(location: Location): StripeAddressInput {
  const normalized = normalizeLocation(location)
  const { country, organization, street, additional, district, province, postalCode } = normalized
  return withoutEmpty<StripeAddressInput>({
    line1: street,
    line2: joinParts([organization, additional, district]),
    city: townLine(normalized),
    state: province,
    postal_code: postalCode,
    country: country.toUpperCase(),
  })
}
