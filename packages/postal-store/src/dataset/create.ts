import { LocativeError, type PostalDataset } from '@locative/core'
import { checkCountryCode, postalAreaCode, postalKey } from '@locative/core/extend'
import { longestCode, longestName } from './areas.ts'
import { createDatasetBuilder, type DatasetDescription, type PlaceRow } from './builder.ts'

export type { DatasetDescription, PlaceRow }

/** Why a place cannot be stored, if it cannot. */
export function refusalOf(key: string, { postalCode, city, province }: PlaceRow): string | undefined {
  if (!key || /\p{Cc}/u.test(key)) return `"${postalCode}" is no postal code`
  if (String(postalCode).length > longestCode) return `the postal code is longer than ${longestCode} characters`
  return Math.max(city?.length ?? 0, province?.length ?? 0) > longestName
    ? `a name is longer than ${longestName} characters`
    : undefined
}

/**
 * Groups places into postal areas: one for each code, at the places' mean, with the best-known place first.
 *
 * @example
 * ```ts
 * import { createMemoryStore, createPostalDataset } from '@locative/postal-store'
 *
 * const dataset = createPostalDataset({ country: 'is', source: 'Our shops', coverage: 'partial' }, [
 *   { postalCode: '600', city: 'Akureyri', lat: 65.68, lon: -18.1 },
 * ])
 * const store = createMemoryStore([dataset])
 * ```
 */
export function createPostalDataset(description: DatasetDescription, places: Iterable<PlaceRow>): PostalDataset {
  const country = checkCountryCode(description.country)
  const builder = createDatasetBuilder(country)
  for (const place of places) {
    const postalCode = postalAreaCode(country, place.postalCode)
    const refusal = refusalOf(postalKey(country, postalCode), place)
    if (refusal) throw new LocativeError('INVALID_PLACE', `A place in "${country}" cannot be stored: ${refusal}.`)
    builder.add(postalCode, place)
  }
  return builder.finish(description)
}
