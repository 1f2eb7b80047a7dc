import type { Country } from '../country/country.ts'
import { findPlace } from '../country/places.ts'
import { provincesOfPostalCode } from '../country/provinces.ts'
import type { NormalizedLocation, Point } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { kmBetween, reachOf } from '../towns/extent.ts'
import { extendsName, shorterNames } from '../towns/same-place.ts'
import type { Town } from '../towns/town.ts'
import { areasNamed, neighbourDistance } from './city.ts'
import type { Sources } from './sources.ts'

/** No code is taken to stretch further from its centre than this, in km, however few others there are around it. */
const widestArea = 40

/** A town may lie in any of the few regions whose centres are nearest to it, and within this many km. */
const nearestRegions = { count: 4, distance: 1500 }

/** Data has only a code's centre. The nearest other centres tell how far it stretches: a street, or a day's walk. */
async function radiusOf({ country }: PostalArea, centre: Point, { store }: Sources): Promise<number> {
  const around = await store?.within(centre, { distance: widestArea, unit: 'km', limit: 4, countries: [country] })
  return (around?.[3]?.distance ?? widestArea) * 0.75
}

const townsNamed = (name: string, area: PostalArea, { towns }: Sources): Town[] =>
  towns?.find({ name, countries: [area.country] }) ?? []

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

async function isKnownName(country: Country, area: PostalArea, name: string, sources: Sources): Promise<boolean> {
  return townsNamed(name, area, sources).length > 0 || (await areasNamed(sources.store, country, name)).length > 0
}

/** Whether people in a postal area may give this city: a place of the code, or a town that it lies in or beside. */
export async function cityFitsArea(
  country: Country,
  area: PostalArea,
  city: string,
  sources: Sources,
): Promise<boolean> {
  const fits = async (name: string): Promise<boolean> =>
    findPlace(country, area.places, name) !== undefined || liesAtTown(country, area, name, sources)
  if (await fits(city)) return true
  // "Frankfurt (Oder)" is another town, and not Frankfurt with something after it.
  if (await isKnownName(country, area, city, sources)) return false
  if (area.places.some((place) => extendsName(city, place.city))) return true
  for (const name of shorterNames(city)) if (await fits(name)) return true
  return false
}

/** Whether a city may be one of the towns of a rural region, which the data does not list. */
export async function mayLieInRegion(
  country: Country,
  area: PostalArea,
  city: string,
  sources: Sources,
): Promise<boolean> {
  const { regional } = postalRules(country)
  if (!regional?.test(area.postalCode)) return false
  const towns = townsNamed(city, area, sources)
  // A town with several codes of its own is no part of the countryside around it.
  const ownCodes = (await areasNamed(sources.store, country, city)).filter(
    ({ postalCode }) => !regional.test(postalCode),
  )
  if (ownCodes.length > 1) return false
  const inProvince = towns.filter((town) => area.places.some(({ province }) => province === town.province))
  for (const town of inProvince) {
    const query = {
      distance: nearestRegions.distance,
      unit: 'km',
      limit: Number.POSITIVE_INFINITY,
      countries: [area.country],
    } as const
    const around = (await sources.store?.within(town, query)) ?? []
    const regions = around.filter(({ postalCode }) => regional.test(postalCode)).slice(0, nearestRegions.count)
    if (regions.some(({ postalCode }) => postalCode === area.postalCode)) return true
  }
  // The towns lack many villages, so an unknown name may well be right.
  return towns.length === 0 && ownCodes.length === 0
}

/** Data has a code that serves two provinces in only one of them. A town of the other may be a little way off: Dulles. */
export async function mayLieAcrossBorder(
  country: Country,
  area: PostalArea,
  { city = '', province = '' }: NormalizedLocation,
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

/** A town is in another part of the country when no town of a province is within this many km of it. */
const farFromProvince = 100

/**
 * For a code that the data leaves out, such as an overseas or an institution's one, only its province is known. This
 * tells whether the city is a town that is certainly somewhere else.
 */
export function liesFarFromProvinces(
  country: Country,
  provinces: readonly string[],
  city: string,
  { towns }: Sources,
): boolean {
  const countries = [country.code]
  const hasTowns = (province: string): boolean =>
    Boolean(towns?.find({ name: '', countries, province, completions: 1 })[0])
  if (!towns || provinces.length === 0 || !provinces.every(hasTowns)) return false
  const isNear = (town: Town): boolean =>
    towns
      .within(town, farFromProvince)
      .some((near) => near.country === country.code && provinces.includes(near.province ?? ''))
  const namesakes = towns.find({ name: city, countries })
  return namesakes.length > 0 && !namesakes.some(isNear)
}
