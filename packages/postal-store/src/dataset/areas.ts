import type { PostalArea, PostalDataset, PostalDatasetInfo } from '@locative/core'
import { foldText } from '@locative/core/extend'

export const longestCode = 32
export const longestName = 190

export function areaAt({ country, columns }: PostalDataset, row: number): PostalArea {
  const lat = columns.lat[row] ?? Number.NaN
  const lon = columns.lon[row] ?? Number.NaN
  const located = !Number.isNaN(lat + lon)
  return {
    country,
    postalCode: columns.postalCode[row] ?? '',
    lat: located ? lat : null,
    lon: located ? lon : null,
    places: [
      { city: columns.city[row] ?? '', province: columns.province[row] || null },
      ...(columns.otherPlaces[row] ?? []),
    ],
  }
}

/** Each postal code of a data set. */
export function* postalAreas(dataset: PostalDataset): Generator<PostalArea> {
  for (let row = 0; row < dataset.size; row++) yield areaAt(dataset, row)
}

/** The folded names that an area is suggested by. */
export function nameKeys({ places }: PostalArea): string[] {
  const keys = places.map(({ city }) => foldText(city).slice(0, longestName).trim()).filter(Boolean)
  return keys.length > 1 ? [...new Set(keys)] : keys
}

export function infoOf({
  country,
  source,
  licence,
  date,
  coverage,
  credit,
  size,
}: PostalDatasetInfo): PostalDatasetInfo {
  return { country, source, licence, date, coverage, credit, size }
}
