import { normalizeLocation } from '../address/normalize.ts'
import { findProvince } from '../country/provinces.ts'
import { getCountry } from '../country/registry.ts'
import type { Location, NormalizedLocation } from '../location/location.ts'
import { readCoordinate, toPoint } from '../location/point.ts'
import { type ConvertOptions, checkShape, joinParts, type MaybeText, townLine, withoutEmpty } from './parts.ts'

interface ShopifyLines {
  company?: string
  address1?: string
  address2?: string
  city?: string
  zip?: string
}

/** The `MailingAddressInput` of Shopify's GraphQL Admin API. */
export interface ShopifyGraphqlInput extends ShopifyLines {
  firstName?: string
  lastName?: string
  provinceCode?: string
  countryCode?: string
}

/** An address as Shopify's REST API takes it. */
export interface ShopifyRestInput extends ShopifyLines {
  first_name?: string
  last_name?: string
  province?: string
  province_code?: string
  country_code?: string
}

type OtherMembers = 'name' | 'companyName' | 'country' | 'countryCodeV2' | 'territoryCode' | 'zoneCode'

/** An address as any of Shopify's APIs and webhooks gives it. */
export type ShopifyAddress = {
  [Member in keyof ShopifyGraphqlInput | keyof ShopifyRestInput | OtherMembers]?: MaybeText
} & { latitude?: number | MaybeText; longitude?: number | MaybeText }

const members = 'address1 city zip country country_code countryCode countryCodeV2 territoryCode'.split(' ')

/** Shopify's codes for provinces are not always the post's, so a name that the country knows comes first. */
function provinceOf(address: ShopifyAddress, code: string): MaybeText {
  const country = getCountry(code)
  const spellings = [address.province, address.province_code, address.provinceCode, address.zoneCode]
  return spellings.find((spelling) => country && spelling && findProvince(country, spelling)) ?? spellings.find(Boolean)
}

/**
 * Reads an address of Shopify's REST API, its webhooks, or its Admin, Storefront or Customer Account GraphQL API.
 *
 * @example
 * ```ts
 * import '@locative/country-ca'
 * import { fromShopify } from '@locative/core/convert'
 *
 * console.log(fromShopify({ address1: '150 Elgin St', zip: 'k2p1l4', countryCodeV2: 'CA' }).postalCode) // K2P 1L4
 * ```
 */
export function fromShopify(address: ShopifyAddress, options?: ConvertOptions): NormalizedLocation {
  checkShape(address, members, 'a Shopify address')
  const code = address.country_code || address.countryCodeV2 || address.countryCode || address.territoryCode
  const country = code || address.country || options?.country || ''
  const { first_name, firstName = first_name, last_name, lastName = last_name, latitude, longitude } = address
  return normalizeLocation({
    country,
    name: address.name || joinParts([firstName, lastName], ' '),
    organization: address.company || address.companyName,
    street: address.address1,
    additional: address.address2,
    city: address.city,
    province: provinceOf(address, country),
    postalCode: address.zip,
    ...toPoint({ lat: readCoordinate(latitude), lon: readCoordinate(longitude) }),
  })
}

/** A location as the `MailingAddressInput` of Shopify's GraphQL Admin API. The district joins `address2`. */
export function toShopify(location: Location, options?: { api?: 'graphql' }): ShopifyGraphqlInput
/** A location as an address for Shopify's REST API. */
export function toShopify(location: Location, options: { api: 'rest' }): ShopifyRestInput
export function toShopify(
  location: Location,
  options?: { api?: 'graphql' | 'rest' },
): ShopifyGraphqlInput | ShopifyRestInput {
  const normalized = normalizeLocation(location)
  const { name = '', organization, street, additional, district, province, postalCode } = normalized
  const [, firstName, lastName] = /^(?:(.*) )?(.*)$/.exec(name) ?? []
  const countryCode = normalized.country.toUpperCase()
  const lines = {
    company: organization,
    address1: street,
    address2: joinParts([additional, district]),
    city: townLine(normalized),
    zip: postalCode,
  }
  if (options?.api !== 'rest')
    return withoutEmpty<ShopifyGraphqlInput>({ firstName, lastName, ...lines, provinceCode: province, countryCode })
  const known = getCountry(countryCode)?.provinces?.find(({ code }) => code === province)
  return withoutEmpty<ShopifyRestInput>({
    first_name: firstName,
    last_name: lastName,
    ...lines,
    province: known?.name ?? province,
    province_code: known?.code,
    country_code: countryCode,
  })
}
