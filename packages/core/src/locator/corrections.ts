import type { Country } from '../country/country.ts'
import { findPlace } from '../country/places.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import type { PostalArea } from '../postal/store.ts'
import { longestReach, reachOf, townsAround } from '../towns/extent.ts'
import { placeKeys } from '../towns/names.ts'
import type { NearbyTown } from '../towns/town.ts'
import { typosAllowed, typosBetween } from '../towns/typos.ts'
import { areasNamed, areasOfTown } from './city.ts'
import { describeArea, type LookupResult, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

const mostSuggestions = 5

/** From this population on, people know a town better than the hamlet or large customer that a code is named after. */
const wellKnown = 20_000

/** The areas of the city that was typed, for when it is the code that is wrong. */
export async function areasOfCity(
  country: Country,
  location: NormalizedLocation,
  sources: Sources,
): Promise<LookupResult[]> {
  const { city, province } = location
  if (!city) return []
  const namesakes = sources.towns?.find({ name: city, countries: [country.code] }) ?? []
  const town = namesakes.find((namesake) => namesake.province === province) ?? namesakes[0]
  const areas = new Map(
    [
      ...(town ? await areasOfTown(country, town, sources) : []),
      ...(await areasNamed(sources.store, country, city)),
    ].map((area) => [area.postalCode, describeArea(country, area, placeNamed(country, area, city, sources.towns))]),
  )
  const inProvince = [...areas.values()].filter((area) => area.province === province)
  return (inProvince.length > 0 ? inProvince : [...areas.values()]).slice(0, mostSuggestions)
}

/** The city to offer for a wrong one: the name that it is a misspelling of, or else the area's best-known town. */
export function cityToSuggest(country: Country, area: PostalArea, typed: string, { towns }: Sources): string {
  const centre = toPoint(area)
  const around = (centre ? townsAround(towns, centre, longestReach) : []).filter(
    (town) => town.country === area.country && town.distance <= reachOf(town),
  )
  const places = area.places.map(({ city }) => city)
  const [key = ''] = placeKeys(typed)
  const most = typosAllowed(key.length)
  const isMisspelled = (name: string): boolean => placeKeys(name).some((own) => typosBetween(key, own, most) <= most)
  const meant = [...places, ...around.map(({ name }) => name)].find(isMisspelled)
  if (meant) return meant
  const [leading = ''] = places
  const isPlace = (town: NearbyTown): boolean => findPlace(country, area.places, town.name) !== undefined
  // A town draws an area as its population over the square of its distance, and doubly so when it is one of its places.
  const pull = (town: NearbyTown): number => (town.population * (isPlace(town) ? 2 : 1)) / (town.distance + 2) ** 2
  const [strongest] = around.filter(({ isDistrict }) => !isDistrict).sort((a, b) => pull(b) - pull(a))
  if (!strongest) return leading
  return (
    findPlace(country, area.places, strongest.name)?.city ??
    (strongest.population >= wellKnown ? strongest.name : leading)
  )
}
