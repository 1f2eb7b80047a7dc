import type { PostalArea, PostalDataset, PostalDatasetInfo, PostalPlace } from '@locative/core'
import { indexOrder } from './order.ts'

/** A data set of exactly these areas, which have one code each. Nothing is normalized or ranked again. */
export function datasetOfAreas(info: Omit<PostalDatasetInfo, 'size'>, areas: readonly PostalArea[]): PostalDataset {
  const located = indexOrder(
    areas.map(({ lat }) => lat ?? Number.NaN),
    areas.map(({ lon }) => lon ?? Number.NaN),
  ).flatMap((row) => areas[row] ?? [])
  const rows = located.concat(areas.filter(({ lat }) => lat === null))
  const otherPlaces: Record<number, PostalPlace[]> = {}
  for (const [row, { places }] of rows.entries()) {
    if (places.length > 1) otherPlaces[row] = places.slice(1)
  }
  const { country, source, licence, date, coverage, credit } = info
  return {
    country,
    source,
    licence,
    date,
    coverage: rows.length > 0 ? coverage : 'none',
    credit,
    size: rows.length,
    columns: {
      postalCode: rows.map(({ postalCode }) => postalCode),
      city: rows.map(({ places }) => places[0]?.city ?? ''),
      province: rows.map(({ places }) => places[0]?.province ?? ''),
      lat: rows.map(({ lat }) => lat ?? Number.NaN),
      lon: rows.map(({ lon }) => lon ?? Number.NaN),
      otherPlaces,
    },
  }
}
