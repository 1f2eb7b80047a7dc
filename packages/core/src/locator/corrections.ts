import type { Country } from '../country/country.ts'
import type { NormalizedLocation } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { postalRules } from '../postal/code.ts'
import type { PostalArea } from '../postal/store.ts'
import { builtUpRadius, kmBetween, longestReach, reachOf, townsAround, wellKnown } from '../towns/extent.ts'
import { nameWords, placeKeys } from '../towns/names.ts'
import { shareKey } from '../towns/same-place.ts'
import type { NearbyTown } from '../towns/town.ts'
import { isTypo } from '../towns/typos.ts'
import { areasNamed, areasOfTown, townsAtArea } from './city.ts'
import { describeArea, type LookupResult, placeNamed } from './lookup.ts'
import type { Sources } from './sources.ts'

const mostSuggestions = 5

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

/** The towns that an area lies in or beside. */
export function townsOfArea(area: PostalArea, { towns }: Sources): NearbyTown[] {
  const centre = toPoint(area)
  return (centre ? townsAround(towns, centre, longestReach) : []).filter(
    (town) => town.country === area.country && town.distance <= reachOf(town),
  )
}

/** An area's places. A rural region's name stands among them in the data, so only the known towns count there. */
export function townPlacesOf(country: Country, area: PostalArea, { towns }: Sources): string[] {
  const names = area.places.map(({ city }) => city).filter(Boolean)
  if (!postalRules(country).regional?.test(area.postalCode)) return names
  const isTown = (name: string): boolean =>
    towns?.find({ name, countries: [area.country] }).some((town) => town.province === area.places[0]?.province) ?? false
  return names.filter(isTown)
}

/** Word by word where the words can be paired, since South Hero is no slip for North Hero. */
function slipsFor(typed: string, names: readonly string[]): string[] {
  const [keys, words] = [placeKeys(typed), nameWords(typed)]
  return names.filter((name) => {
    if (!placeKeys(name).some((own) => keys.some((key) => isTypo(key, own, 'offered')))) return false
    const ownWords = nameWords(name)
    return words.length !== ownWords.length || words.every((word, at) => isTypo(word, ownWords[at] ?? '', 'offered'))
  })
}

/** The one place of an area, or else the one town at it, that a name is a misspelling of. */
export function townMisspelled(
  country: Country,
  area: PostalArea,
  typed: string,
  sources: Sources,
  towns: readonly NearbyTown[] = townsOfArea(area, sources),
): string | undefined {
  const places = slipsFor(typed, townPlacesOf(country, area, sources))
  const [meant, ...others] =
    places.length > 0
      ? places
      : slipsFor(
          typed,
          towns.map(({ name }) => name),
        )
  return meant && others.every((other) => shareKey(other, meant)) ? meant : undefined
}

/** Whether a town that is no place of an area is the one to offer: the area lies in it, and has no town of its own. */
function mayLendName(country: Country, area: PostalArea, town: NearbyTown, { towns }: Sources): boolean {
  if (town.population < wellKnown || town.distance > builtUpRadius(town)) return false
  return postalRules(country).wideAreas || area.places.every(({ city }) => townsAtArea(towns, area, city).length === 0)
}

/** The city to offer for a wrong one: the name that it is a misspelling of, or else the area's best-known town. */
export function cityToSuggest(country: Country, area: PostalArea, typed: string, sources: Sources): string | undefined {
  const towns = townsOfArea(area, sources)
  const meant = townMisspelled(country, area, typed, sources, towns)
  if (meant) return meant
  const [leading] = townPlacesOf(country, area, sources)
  // A region's centre lies anywhere, and the town beside it may have another code.
  if (postalRules(country).regional?.test(area.postalCode)) return leading

  // A town draws an area as its population over the square of its distance, and doubly so when it is one of its places.
  const pull = (town: NearbyTown): number => town.population / (town.distance + 2) ** 2
  const listed = area.places.flatMap(({ city }) => {
    const [town] = townsAtArea(sources.towns, area, city).filter(({ isDistrict }) => !isDistrict)
    return town ? { name: city, pull: 2 * pull({ ...town, distance: kmBetween(town, toPoint(area) ?? town) }) } : []
  })
  const unlisted = towns
    .filter((town) => !town.isDistrict && mayLendName(country, area, town, sources))
    .map((town) => ({ name: town.name, pull: pull(town) }))
  return [...listed, ...unlisted].sort((a, b) => b.pull - a.pull)[0]?.name ?? leading
}
