import type { Country } from '../country/country.ts'
import { findPlace, namesOf } from '../country/places.ts'
import { toPoint } from '../location/point.ts'
import { postalKey } from '../postal/area-code.ts'
import type { PostalArea, PostalStore } from '../postal/store.ts'
import { kmBetween, reachOf } from '../towns/extent.ts'
import { storedSpellings } from '../towns/names.ts'
import { shorterNames } from '../towns/same-place.ts'
import type { Town, TownIndex } from '../towns/town.ts'
import type { Sources } from './sources.ts'

/** Enough for the town with the most codes, and for its namesakes. */
const mostAreasOfName = 500

/** How far in km a neighbouring code's place may be, and still count as beside a code. */
const neighbourDistance = 10

/** No code is taken to stretch further than this, in km, however few others there are around it. */
const widestArea = 90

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

/** In thinly settled land a code's centre is far from its towns. It is then one of the few nearest to them. */
async function isAmongNearestCodes(
  store: PostalStore,
  area: PostalArea,
  town: Town,
  distance: number,
): Promise<boolean> {
  const few = 5
  const nearer = await store.within(town, { distance, unit: 'km', limit: few + 1, countries: [area.country] })
  return nearer.length <= few
}

async function liesAtTown(country: Country, area: PostalArea, name: string, sources: Sources): Promise<boolean> {
  const { store, towns } = sources
  const centre = toPoint(area)
  if (!towns || !centre) return false
  const around = { ...centre, distance: widestArea }
  for (const town of towns.find({ name, countries: [area.country], around })) {
    const distance = kmBetween(town, centre)
    if (distance <= reachOf(town) || findPlace(country, area.places, town.name)) return true
    if (store && (await isAmongNearestCodes(store, area, town, distance))) return true
  }
  // A village or suburb that is too small for the towns may still be a place of the next code.
  return (await areasNamed(store, country, name)).some((other) => {
    const point = toPoint(other)
    return point !== null && kmBetween(point, centre) <= neighbourDistance
  })
}

/** Whether people in a postal area may give this city: a place of the code, or a town that it lies in or beside. */
export async function cityFitsArea(
  country: Country,
  area: PostalArea,
  city: string,
  sources: Sources,
): Promise<boolean> {
  if (findPlace(country, area.places, city)) return true
  if (await liesAtTown(country, area, city, sources)) return true
  for (const name of shorterNames(city)) {
    // Where the place has a qualifier of its own, `findPlace` has already found that the two differ.
    if (findPlace(country, area.places, name)) return true
    if (await liesAtTown(country, area, name, sources)) return true
  }
  return false
}
