import { normalizeLocation } from '../address/normalize.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { namesOf } from '../country/places.ts'
import { findProvince, provincesOfPostalCode } from '../country/provinces.ts'
import type { Location, NormalizedLocation, Point } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { isValidPostalCode, postalRules } from '../postal/code.ts'
import { kmBetween, longestReach, wellKnown } from '../towns/extent.ts'
import { shorterNames } from '../towns/same-place.ts'
import type { TownMatch } from '../towns/town.ts'
import { findAreaOrCoarser } from './area.ts'
import { areasNamed } from './city.ts'
import type { Sources } from './sources.ts'

/** The centre of a location's postal area or, with `precision`, of its town. */
export interface RoughPoint extends Point {
  precision?: 'locality'
}

/** A name means the largest town that has it only when that is this many times as large as the next. */
const clearLead = 3

/** The provinces that a location can be in, going by its province or its code. None means any. */
function possibleProvinces(country: Country, { province, postalCode }: NormalizedLocation): readonly string[] {
  if (province && findProvince(country, province)) return [province]
  const hasValidCode = postalCode && isValidPostalCode(postalRules(country), postalCode)
  return hasValidCode ? provincesOfPostalCode(country, postalCode) : []
}

/** How likely a name is to mean a town, as a number of people. */
export const weightOf = ({ population, byOtherName }: TownMatch): number => (byOtherName ? population / 20 : population)

/** `Berlin-Mitte` is in Berlin, but `Pont-Saint-Pierre` is not in a village called Pont. */
export const hasDistricts = ({ population }: TownMatch): boolean => population >= wellKnown

/** The town that a name clearly means. Springfield, with no state, means none. */
function clearTown(namesakes: TownMatch[]): TownMatch | undefined {
  const [first, ...others] = namesakes.sort((a, b) => weightOf(b) - weightOf(a))
  const isRival = (other: TownMatch): boolean =>
    first !== undefined && weightOf(other) * clearLead > weightOf(first) && kmBetween(first, other) > longestReach
  return others.some(isRival) ? undefined : first
}

/** The middle of the codes that have a place of this name, if they all lie together. */
async function centreOfPlace(
  country: Country,
  city: string,
  fits: (province: string | null) => boolean,
  { store }: Sources,
): Promise<Point | undefined> {
  const areas = (await areasNamed(store, country, city)).filter(({ places }) => places.some((p) => fits(p.province)))
  const points = areas.flatMap((area) => toPoint(area) ?? [])
  const middle = points[points.length >> 1]
  return middle && points.every((point) => kmBetween(point, middle) <= longestReach) ? middle : undefined
}

async function townCentre(
  country: Country,
  location: NormalizedLocation,
  sources: Sources,
): Promise<Point | undefined> {
  const { towns } = sources
  const { city } = location
  if (!towns || !city) return undefined
  const provinces = possibleProvinces(country, location)
  const fits = (province: string | null): boolean => !province || provinces.length === 0 || provinces.includes(province)
  const townsNamed = (name: string): TownMatch[] =>
    towns.find({ name, countries: [country.code] }).filter(({ province }) => fits(province))
  const namesakes = namesOf(country, city).flatMap(townsNamed)
  if (namesakes.length > 0) return clearTown(namesakes)
  const place = await centreOfPlace(country, city, fits, sources)
  return place ?? clearTown(shorterNames(city).flatMap(townsNamed).filter(hasDistricts))
}

/** Where a location roughly is: by its country's own hook, by its postal code, or by its town. */
export async function roughPoint(location: Location, sources: Sources): Promise<RoughPoint | null> {
  const country = countryFor(location.country)
  const own = toPoint(await country.latLonRough?.(normalizeLocation(location), sources))
  const centre = own ?? toPoint(await findAreaOrCoarser(country, location, sources))
  if (centre) return centre
  const town = await townCentre(country, normalizeLocation(location), sources)
  return town ? { lat: town.lat, lon: town.lon, precision: 'locality' } : null
}
