import type { NearbyResult } from '@locative/core'
import { metresBetween, placeKeys } from '@locative/core/extend'
import type { Label } from './tile.ts'

/** A town of the atlas, with the `placeKeys` of all its names, joined by spaces. */
export interface KnownTown extends Label {
  keys: string
}

const sameNameMetres = 25_000
const sameSpotMetres = 1200

/** One label for each town that the postal areas name, at the mean of its areas. */
function postalTowns(areas: readonly NearbyResult[]): Label[] {
  const groups = new Map<string, NearbyResult[]>()
  for (const area of areas.filter(({ city }) => city)) {
    const key = `${area.country} ${area.province} ${area.city}`
    groups.set(key, [...(groups.get(key) ?? []), area])
  }
  return [...groups.values()].map((group) => {
    const mean = (axis: 'lat' | 'lon'): number => group.reduce((sum, area) => sum + area[axis], 0) / group.length
    return { kind: 'town', text: group[0]?.city ?? '', lat: mean('lat'), lon: mean('lon'), weight: 0 }
  })
}

/** The atlas's towns, and those of the postal data that it has under none of its names: München is Munich. */
export function withPostalTowns(known: readonly KnownTown[], areas: readonly NearbyResult[]): Label[] {
  const labels = known.map(({ keys: _, ...label }): Label => label)
  if (areas.length === 0) return labels

  const byKey = new Map<string, Label[]>()
  function remember(town: Label, keys: readonly string[]): void {
    for (const key of keys) byKey.set(key, [...(byKey.get(key) ?? []), town])
  }
  for (const town of known) remember(town, town.keys.split(' '))

  const hasNamesake = (town: Label, keys: readonly string[]): boolean =>
    keys.some((key) => byKey.get(key)?.some((other) => metresBetween(town, other) < sameNameMetres))
  const isOnKnownSpot = (town: Label): boolean =>
    known.some((other) => Math.abs(town.lat - other.lat) < 0.02 && metresBetween(town, other) < sameSpotMetres)

  for (const town of postalTowns(areas)) {
    const keys = placeKeys(town.text)
    if (hasNamesake(town, keys) || isOnKnownSpot(town)) continue
    remember(town, keys)
    labels.push(town)
  }
  return labels
}
