export { fromGoogle, type GoogleComponent, type GooglePlace } from './google.ts'
export { fromJsonLd, type JsonLdAddress, type JsonLdAddressInput, toJsonLd } from './json-ld.ts'
export type { ConvertOptions } from './parts.ts'
export {
  fromShopify,
  type ShopifyAddress,
  type ShopifyGraphqlInput,
  type ShopifyRestInput,
  toShopify,
} from './shopify.ts'
export { fromStripe, type StripeAddress, type StripeAddressInput, toStripe } from './stripe.ts'
export { fromVCard, toVCard } from './vcard.ts'
