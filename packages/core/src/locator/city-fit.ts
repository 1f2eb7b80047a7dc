import type { Country } from '../country/country.ts'
import { findPlace } from '../country/places.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import type { NormalizedLocation, Point } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { builtUpRadius, kmBetween, reachOf, wellKnown } from '../towns/extent.ts'
import { nameWords } from '../towns/names.ts'
import { extendsName, shorterNames, withArticleFirst } from '../towns/same-place.ts'
import type { Town } from '../towns/town.ts'
import { areasNamed, neighbourDistance, townsAtArea } from './city.ts'
import { townMisspelled } from './corrections.ts'
import { coverage } from './coverage.ts'
import { placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

/**
 * What the data says of a city in a postal area. `acrossBorder` is a town on the other side of a code that serves two
 * provinces, and `possible` one that is neither confirmed nor refuted.
 */
export type CityFit = 'confirmed' | 'acrossBorder' | 'possible' | 'refuted'

/** No code is taken to stretch further from its centre than this, in km, however few others there are around it. */
const widestArea = 40

/** A region's centre is rough: a town may lie in one that is `times` as far as the `rank`th nearest, within `distance` km. */
const nearestRegions = { rank: 4, times: 2, distance: 2000 }

/** People give a town for the places around it when it is this many times as large as they are. */
const overshadows = 3

/** Districts share their names with small towns elsewhere, but seldom with one of this many people. */
const largeCity = 200_000

/** Data has only a code's centre. The nearest other centres tell how far it stretches: a street, or a day's walk. */
async function radiusOf({ country }: PostalArea, centre: Point, { store }: Sources): Promise<number> {
  const around = await store?.within(centre, { distance: widestArea, unit: 'km', limit: 4, countries: [country] })
  return (around?.[3]?.distance ?? widestArea) * 0.75
}

const townsNamed = (name: string, area: PostalArea, { towns }: Sources): Town[] =>
  towns?.find({ name, countries: [area.country] }) ?? []

/** Whether the area lies in or beside a town of this name. */
async function liesAtTown(country: Country, area: PostalArea, name: string, sources: Sources): Promise<boolean> {
  const centre = toPoint(area)
  if (!sources.towns) return false
  const towns = townsNamed(name, area, sources)
  if (!centre) return towns.some((town) => findPlace(country, area.places, town.name))
  if (towns.some((town) => kmBetween(town, centre) <= reachOf(town))) return true

  const radius = await radiusOf(area, centre, sources)
  if (towns.some((town) => kmBetween(town, centre) <= reachOf(town) + radius)) return true
  // A village or suburb that is too small for the towns may still be a place of the next code.
  return (await areasNamed(sources.store, country, name)).some((other) => {
    const point = toPoint(other)
    return point !== null && kmBetween(point, centre) <= neighbourDistance
  })
}

/** Whether people in an area may well give a town near it, though the data has that town under other codes. */
function servesArea(country: Country, area: PostalArea, town: Town, { towns }: Sources): boolean {
  if (town.province && area.places.every(({ province }) => province && province !== town.province)) return false
  if (town.isDistrict) return true
  const ownTowns = area.places.flatMap(({ city }) => townsAtArea(towns, area, city))
  const largest = Math.max(0, ...ownTowns.map(({ population }) => population))
  if (!postalRules(country).wideAreas) return town.population > largest * overshadows
  // A wide area may hold a part of any town around it, unless that is a city of its own beside a larger one.
  const centre = toPoint(area) ?? town
  return town.population < wellKnown || town.population > largest || kmBetween(town, centre) <= builtUpRadius(town)
}

/** Whether a place near the area is only the one next door, which has codes of its own. */
async function isNextDoor(country: Country, area: PostalArea, name: string, sources: Sources): Promise<boolean> {
  if (placeNamed(country, area, name, sources.towns)) return false
  const [town] = townsAtArea(sources.towns, area, name)
  if (town ? servesArea(country, area, town, sources) : postalRules(country).wideAreas) return false
  const centre = toPoint(area)
  return (await areasNamed(sources.store, country, town?.name ?? name)).some((other) => {
    const point = toPoint(other)
    return point !== null && centre !== null && kmBetween(point, centre) <= 2 * widestArea
  })
}

/** Whether what follows a town's name is a city somewhere else, and so no district of it: `Redwood City Houston`. */
function endsInOtherCity(country: Country, area: PostalArea, city: string, sources: Sources): boolean {
  const words = nameWords(city)
  const endings = [1, 2].filter((count) => count < words.length).map((count) => words.slice(-count).join(' '))
  if (endings.some((name) => findProvince(country, name) || townsAtArea(sources.towns, area, name).length > 0))
    return false
  return endings.some((name) => townsNamed(name, area, sources).some(({ population }) => population >= largeCity))
}

async function isKnownName(country: Country, area: PostalArea, name: string, sources: Sources): Promise<boolean> {
  return townsNamed(name, area, sources).length > 0 || (await areasNamed(sources.store, country, name)).length > 0
}

/** How a name fits as a place of the code, or as a town that it lies in or beside. */
async function fitOfName(
  country: Country,
  area: PostalArea,
  name: string,
  sources: Sources,
): Promise<CityFit | undefined> {
  if (findPlace(country, area.places, name)) return 'confirmed'
  if (!(await liesAtTown(country, area, name, sources))) return undefined
  return (await isNextDoor(country, area, name, sources)) ? 'possible' : 'confirmed'
}

/** How a city fits as it was typed, or else without what people add to a town's name, such as a district. */
async function fitNearby(
  country: Country,
  area: PostalArea,
  city: string,
  sources: Sources,
): Promise<CityFit | undefined> {
  const whole = await fitOfName(country, area, city, sources)
  // "Frankfurt (Oder)" is another town, and not Frankfurt with something after it.
  if (whole || (await isKnownName(country, area, city, sources))) return whole
  let fit: CityFit | undefined = area.places.some((place) => extendsName(city, place.city)) ? 'confirmed' : undefined
  for (const name of shorterNames(city)) fit ??= await fitOfName(country, area, name, sources)
  return fit && endsInOtherCity(country, area, city, sources) ? 'possible' : fit
}

/** Whether a city is a place of the code, or a town that it lies in or beside. */
export async function cityFitsArea(
  country: Country,
  area: PostalArea,
  city: string,
  sources: Sources,
): Promise<boolean> {
  return (await fitNearby(country, area, city, sources)) !== undefined
}

/** Whether a known town may be one of those of a rural region, which the data does not list. */
async function mayLieInRegion(country: Country, area: PostalArea, city: string, sources: Sources): Promise<boolean> {
  const { regional } = postalRules(country)
  if (!regional?.test(area.postalCode)) return false
  const isInProvince = ({ province }: { province: string | null }): boolean =>
    area.places.some((place) => place.province === province)
  const named = (await areasNamed(sources.store, country, city)).filter(({ places }) => places.some(isInProvince))
  // A town with several codes of its own is no part of the countryside around it.
  if (named.filter(({ postalCode }) => !regional.test(postalCode)).length > 1) return false
  const towns = townsNamed(city, area, sources)
  const candidates = [...towns.filter(isInProvince), ...named]
  // Villages that the towns lack share their names with small towns of other provinces: Elmira, Bloomfield.
  if (candidates.length === 0) return towns.every(({ population }) => population < wellKnown)
  if (!toPoint(area)) return true

  const { rank, times, distance } = nearestRegions
  const query = { distance, unit: 'km', limit: Number.POSITIVE_INFINITY, countries: [area.country] } as const
  for (const point of candidates.flatMap((candidate) => toPoint(candidate) ?? [])) {
    const around = (await sources.store?.within(point, query)) ?? []
    const regions = around.filter((code) => regional.test(code.postalCode) && isInProvince(code))
    const farthest = (regions[rank - 1]?.distance ?? distance) * times
    if (regions.some((region) => region.postalCode === area.postalCode && region.distance <= farthest)) return true
  }
  return false
}

/** Data has a code that serves two provinces in only one of them. A town of the other may be a little way off: Dulles. */
async function liesAcrossBorder(
  country: Country,
  area: PostalArea,
  city: string,
  province: string,
  sources: Sources,
): Promise<boolean> {
  const centre = toPoint(area)
  const isOtherSide =
    provincesOfPostalCode(country, area.postalCode).includes(province) &&
    area.places.every((place) => place.province !== province)
  if (!centre || !isOtherSide) return false
  const points = [...townsNamed(city, area, sources), ...(await areasNamed(sources.store, country, city))].map(toPoint)
  return points.some((point) => point !== null && kmBetween(point, centre) <= 2 * widestArea)
}

/** Whether people in a postal area may give this city. */
export async function fitOfCity(
  country: Country,
  area: PostalArea,
  { city: typed = '', province = '' }: NormalizedLocation,
  sources: Sources,
): Promise<CityFit> {
  const city = withArticleFirst(typed)
  const fit = await fitNearby(country, area, city, sources)
  if (fit === 'confirmed') return fit
  if (await liesAcrossBorder(country, area, city, province, sources)) return 'acrossBorder'
  if (fit) return fit

  const listsPlaces = area.places[0]?.city && (await coverage(sources.store, area.country)) === 'full'
  if (!listsPlaces) return 'possible'
  if (await isKnownName(country, area, city, sources))
    return (await mayLieInRegion(country, area, city, sources)) ? 'possible' : 'refuted'
  const { wideAreas, regional } = postalRules(country)
  if (regional?.test(area.postalCode)) return 'possible'
  return wideAreas && !townMisspelled(country, area, city, sources) ? 'possible' : 'refuted'
}
