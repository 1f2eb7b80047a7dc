import type { PostalArea, PostalDataset, PostalDatasetInfo, PostalPlace } from '@locative/core'
import { foldText, postalKey } from '@locative/core/extend'
import { postalAreas } from './areas.ts'
import { datasetOfAreas } from './from-areas.ts'

export function areasByKey(areas: Iterable<PostalArea>): Map<string, PostalArea> {
  const byKey = new Map<string, PostalArea>()
  for (const area of areas) byKey.set(postalKey(area.country, area.postalCode), area)
  return byKey
}

function mergePlaces(stored: readonly PostalPlace[], added: readonly PostalPlace[]): readonly PostalPlace[] {
  const [first] = added
  // The file names no place: it can only correct the province.
  if (!first?.city) {
    const isKnown = !first?.province || stored.some(({ province }) => province === first.province)
    return isKnown ? stored : stored.map(({ city }) => ({ city, province: first.province }))
  }
  const namesake = ({ city }: PostalPlace, places: readonly PostalPlace[]): PostalPlace | undefined =>
    places.find((other) => foldText(other.city) === foldText(city))
  const corrected = added.map((place) => ({
    city: place.city,
    province: place.province ?? (namesake(place, stored) ?? stored[0])?.province ?? null,
  }))
  // A new name replaces the old ones. A row that repeats a known name is about something else, such as the position.
  if (added.some((place) => !namesake(place, stored))) return corrected
  return [...corrected, ...stored.filter((place) => !namesake(place, added))]
}

function mergeArea(stored: PostalArea | undefined, added: PostalArea): PostalArea {
  if (!stored) return added
  const { lat, lon } = added.lat === null ? stored : added
  return { ...added, lat, lon, places: mergePlaces(stored.places, added.places) }
}

function joinTexts(stored: string, added: string, separator: string): string {
  return stored.includes(added) ? stored : [stored, added].filter(Boolean).join(separator)
}

/** Stored data with a data set's codes added or corrected. What the data set leaves empty stays as it was. */
export function mergeDataset(
  info: PostalDatasetInfo | undefined,
  stored: Iterable<PostalArea>,
  added: PostalDataset,
): PostalDataset {
  if (!info?.size) return added
  const areas = areasByKey(stored)
  for (const [key, area] of areasByKey(postalAreas(added))) areas.set(key, mergeArea(areas.get(key), area))
  const description = {
    ...info,
    source: joinTexts(info.source, added.source, '; '),
    licence: joinTexts(info.licence, added.licence, '; '),
    credit: joinTexts(info.credit, added.credit, ' '),
  }
  return datasetOfAreas(description, [...areas.values()])
}
