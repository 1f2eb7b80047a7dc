import { getCountry } from '../country/registry.ts'
import { toPoint } from '../location/point.ts'
import type { PostalPlace } from '../postal/dataset.ts'
import type { PostalArea } from '../postal/store.ts'
import { kmBetween, reachOf } from '../towns/extent.ts'
import { shareKey } from '../towns/same-place.ts'
import type { TownIndex, TownMatch } from '../towns/town.ts'

/** A code's centre is the mean of its places, so the more it has, the further that can be from its town. */
const kmPerPlace = 1
const mostExtraKm = 20

/** A suburb yields to its town. A town that has a place's name only among its other names may have swallowed the place. */
function peopleOf({ population, byOtherName, isDistrict }: TownMatch): number {
  return byOtherName || isDistrict ? population / 5 : population
}

/**
 * An area with its places in order of population, so that the town leads and not the hamlet that sorts first. A
 * namesake elsewhere lends a place no weight, and one of the country's `mainPlaces` stays in front.
 */
export function withLargestTownFirst(area: PostalArea, towns: TownIndex | undefined): PostalArea {
  const { country, places } = area
  if (!towns || places.length < 2) return area
  const centre = toPoint(area)
  if (!centre) return area
  if (getCountry(country)?.mainPlaces?.some((name) => shareKey(name, places[0]?.city ?? ''))) return area

  const spread = Math.min(places.length * kmPerPlace, mostExtraKm)
  const weightOf = ({ city, province }: PostalPlace): number => {
    const here = towns
      .find({ name: city, countries: [country] })
      .filter((town) => kmBetween(town, centre) <= reachOf(town) + spread)
      .filter((town) => !town.province || !province || town.province === province)
    // A town of unknown size still comes before a place that is no town.
    return Math.max(-1, ...here.map(peopleOf))
  }
  const weighed = places.map((place) => ({ place, weight: weightOf(place) }))
  return { ...area, places: weighed.sort((a, b) => b.weight - a.weight).map(({ place }) => place) }
}
