import type { PostalDataset, PostalPlace, TownIndex } from '@locative/core'
import { withLargestTownFirst } from '@locative/core/extend'
import { areaAt } from '../dataset/areas.ts'

/**
 * A copy of a data set in which the most populous town leads each code that several places share. Use it before you
 * store a postal file, so that `nearby` names a code after its town.
 *
 * @example
 * ```ts
 * import beTowns from '@locative/country-be/towns'
 * import { createPostalDataset, createTownIndex, leadByPopulation } from '@locative/postal-store'
 *
 * const places = ['Muno', 'Florenville'].map((city) => ({ postalCode: '6820', city, lat: 49.7, lon: 5.3 }))
 * const dataset = leadByPopulation(createPostalDataset({ country: 'be' }, places), createTownIndex([beTowns]))
 * console.log(dataset.columns.city[0]) // Florenville
 * ```
 */
export function leadByPopulation(dataset: PostalDataset, towns: TownIndex): PostalDataset {
  const city = [...dataset.columns.city]
  const province = [...dataset.columns.province]
  const otherPlaces: Record<number, readonly PostalPlace[]> = {}
  for (const row of Object.keys(dataset.columns.otherPlaces).map(Number)) {
    const [first, ...others] = withLargestTownFirst(areaAt(dataset, row), towns).places
    city[row] = first?.city ?? ''
    province[row] = first?.province ?? ''
    otherPlaces[row] = others
  }
  return { ...dataset, columns: { ...dataset.columns, city, province, otherPlaces } }
}
