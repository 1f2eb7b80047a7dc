import { getCountry, type PostalDataset, type PostalStore } from '@locative/core'
import { postalKey } from '@locative/core/extend'
import { createPostalDataset, type PlaceRow } from '@locative/postal-store'
import type { StoredArea } from './sql/areas.ts'
import type { StreetSource } from './sql/sources.ts'

/** A code's places all get the middle of its houses, so that a hamlet does not pull the centre away from the town. */
function placesOf(postalCode: string, areas: readonly StoredArea[]): PlaceRow[] {
  const houses = areas.reduce((sum, { size }) => sum + size, 0)
  const mean = (axis: 'lat' | 'lon'): number => areas.reduce((sum, area) => sum + area[axis] * area.size, 0) / houses
  const centre = { lat: mean('lat'), lon: mean('lon') }
  return areas.map(({ towns, province, size }) => ({ postalCode, city: towns[0], province, ...centre, weight: size }))
}

const joined = (texts: readonly string[], separator: string): string =>
  [...new Set(texts)].filter(Boolean).join(separator)

/** The postal codes of a country's areas that a store lacks. */
export async function postalCodesOf(
  country: string,
  sources: readonly StreetSource[],
  areas: readonly StoredArea[],
  known: Pick<PostalStore, 'find'> | undefined,
): Promise<PostalDataset> {
  const byCode = new Map<string, StoredArea[]>()
  for (const area of areas) {
    const code = area.postalCode ?? ''
    byCode.set(code, [...(byCode.get(code) ?? []), area])
  }
  const rules = getCountry(country)?.postalCode || {}
  const places: PlaceRow[] = []
  for (const [code, ofCode] of byCode) {
    const key = postalKey(country, code)
    const isWellFormed = key !== '' && (rules.partial?.test(code) || (rules.pattern?.test(code) ?? true))
    if (isWellFormed && !(await known?.find(country, key))) places.push(...placesOf(code, ofCode))
  }
  return createPostalDataset(
    {
      country,
      source: joined(
        sources.map(({ name }) => name),
        '; ',
      ),
      licence: joined(
        sources.map(({ licence }) => licence),
        '; ',
      ),
      credit: joined(
        sources.map(({ credit }) => credit),
        ' ',
      ),
      date: sources.map(({ date }) => date).sort()[0] ?? '',
      // A register has no codes of boxes and institutions, and may be of one region.
      coverage: places.length > 0 ? 'partial' : 'none',
    },
    places,
  )
}
