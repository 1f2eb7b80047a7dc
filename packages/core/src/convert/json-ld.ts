import { normalizeLocation } from '../address/normalize.ts'
import type { Location, NormalizedLocation } from '../location/location.ts'
import { type ConvertOptions, checkShape, joinParts, marked, streetLines, townLine, withoutEmpty } from './parts.ts'

interface PostalAddress {
  name?: string
  streetAddress?: string
  extendedAddress?: string
  addressLocality?: string
  addressRegion?: string
  postalCode?: string
  addressCountry?: string
}

/** A schema.org `PostalAddress`, to put in a place or an organization. */
export interface JsonLdAddressInput extends PostalAddress {
  '@type': 'PostalAddress'
}

/** A `PostalAddress` as pages have it. A value may be a text, a list, a `{ '@value' }`, or a thing with a `name`. */
export type JsonLdAddress = {
  [Member in keyof JsonLdAddressInput | 'postOfficeBoxNumber' | '@context' | '@id']?: unknown
}

const members = 'streetAddress postOfficeBoxNumber addressLocality addressRegion postalCode addressCountry'.split(' ')

/** The texts of a value, in any of JSON-LD's ways to write one. */
function textsOf(value: unknown): string[] {
  return [value].flat().flatMap((item) => {
    const isObject = typeof item === 'object' && item !== null
    const text = isObject ? ('@value' in item && item['@value']) || ('name' in item && item.name) : item
    return typeof text === 'string' || typeof text === 'number' ? String(text) : []
  })
}

/**
 * Reads a schema.org `PostalAddress`. For an `address` that is plain text, use `parseLocation`.
 *
 * @example
 * ```ts
 * import '@locative/country-de'
 * import { fromJsonLd } from '@locative/core/convert'
 *
 * console.log(fromJsonLd({ addressLocality: 'Bonn', addressCountry: { '@type': 'Country', name: 'DE' } }).country) // de
 * ```
 */
export function fromJsonLd(address: JsonLdAddress, options?: ConvertOptions): NormalizedLocation {
  checkShape(address, members, 'a PostalAddress')
  const first = (value: unknown): string | undefined => textsOf(value)[0]
  const box = marked('PO Box ', first(address.postOfficeBoxNumber))
  const { postalCode } = address
  return normalizeLocation({
    country: first(address.addressCountry) || options?.country || '',
    name: first(address.name),
    ...streetLines([...textsOf(address.streetAddress), box, ...textsOf(address.extendedAddress)]),
    city: joinParts(textsOf(address.addressLocality)),
    province: first(address.addressRegion),
    // A number gets back the zeros that it lost.
    postalCode: typeof postalCode === 'number' ? postalCode : first(postalCode),
  })
}

/** A location as a schema.org `PostalAddress`. The district joins `extendedAddress`. */
export function toJsonLd(location: Location): JsonLdAddressInput {
  const normalized = normalizeLocation(location)
  const { country, name, organization, street, additional, district, province, postalCode } = normalized
  const address = withoutEmpty<PostalAddress>({
    name: name ?? organization,
    streetAddress: street,
    extendedAddress: joinParts([name && organization, additional, district]),
    addressLocality: townLine(normalized),
    addressRegion: province,
    postalCode,
    addressCountry: country.toUpperCase(),
  })
  return { '@type': 'PostalAddress', ...address }
}
