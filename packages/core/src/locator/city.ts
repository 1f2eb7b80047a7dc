import type { Country } from '../country/country.ts'
import { findPlace, namesOf } from '../country/places.ts'
import { toPoint } from '../location/point.ts'
import { postalKey } from '../postal/area-code.ts'
import type { PostalArea, PostalStore } from '../postal/store.ts'
import { kmBetween, reachOf } from '../towns/extent.ts'
import { storedSpellings } from '../towns/names.ts'
import type { Town, TownIndex } from '../towns/town.ts'
import type { Sources } from './sources.ts'

/** Enough for the town with the most codes, and for its namesakes. */
const mostAreasOfName = 500

/** How far in km a neighbouring code's place may be, and still count as beside a code. */
export const neighbourDistance = 10

/** The towns of this name that an area lies in or beside, the largest first. */
export function townsAtArea(towns: TownIndex | undefined, area: PostalArea, name: string): Town[] {
  const centre = toPoint(area)
  if (!towns || !centre) return []
  return towns.find({ name, countries: [area.country] }).filter((town) => kmBetween(town, centre) <= reachOf(town))
}

/** The areas that have a place of this name, in order of code. */
export async function areasNamed(
  store: PostalStore | undefined,
  country: Country,
  name: string,
): Promise<PostalArea[]> {
  const areas = new Map<string, PostalArea>()
  for (const spelling of new Set(namesOf(country, name).flatMap(storedSpellings))) {
    const query = { country: country.code, key: '', name: spelling, limit: mostAreasOfName }
    for (const area of (await store?.startingWith(query)) ?? []) {
      if (findPlace(country, area.places, name)) areas.set(area.postalCode, area)
    }
  }
  return [...areas.values()]
}

/** The areas that carry a town's name, in order of code. For a town whose name none has, the nearest area. */
export async function areasOfTown(country: Country, town: Town, { store }: Sources): Promise<PostalArea[]> {
  const isAtTown = (area: PostalArea): boolean => {
    const centre = toPoint(area)
    return centre !== null && kmBetween(centre, town) <= reachOf(town)
  }
  const named = (await areasNamed(store, country, town.name)).filter(isAtTown)
  if (named.length > 0 || !store) return named
  const [nearest] = await store.within(town, {
    distance: neighbourDistance,
    unit: 'km',
    limit: 1,
    countries: [country.code],
  })
  const area = nearest && (await store.find(country.code, postalKey(country.code, nearest.postalCode)))
  return area ? [area] : []
}
