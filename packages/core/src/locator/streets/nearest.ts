import { countryFor } from '../../country/dispatch.ts'
import { boundsAround } from '../../geometry/ellipsoid.ts'
import type { Point } from '../../location/location.ts'
import type { AreaStreet, House, StreetView } from '../../registers/store.ts'
import { kmBetween } from '../../towns/extent.ts'
import type { Sources } from '../sources.ts'
import { kmToBox, roughKm } from './boxes.ts'
import { streetLine, townOf } from './names.ts'
import { housesWhere } from './numbers.ts'

/** The house nearest to a point. */
export interface NearestHouse extends Point {
  country: string
  street: string
  postalCode?: string
  city?: string
  province?: string
  /** In kilometres. */
  distance: number
}

interface Neighbour {
  readonly street: AreaStreet
  readonly house: House
  readonly km: number
}

/** A point that is more kilometres than this from every house is at none. */
const farthestHouse = 0.25
/** Houses are read for this many streets at a time. */
const step = 4

/** Goes through the streets by the distance to their boxes, until no box is nearer than the best house. */
export async function houseNear(view: StreetView, point: Point, most: number): Promise<Neighbour | undefined> {
  const boxes: { street: AreaStreet; km: number }[] = []
  const around = boundsAround(point, most * 1000)
  for (const list of await view.streets(await view.areasIn(around))) {
    for (const street of list.within(around)) boxes.push({ street, km: kmToBox(point, street) })
  }
  boxes.sort((a, b) => a.km - b.km)

  let best: Neighbour | undefined
  for (let from = 0; from < boxes.length; from += step) {
    const streets = boxes.slice(from, from + step).flatMap(({ street, km }) => (km <= (best?.km ?? most) ? street : []))
    if (streets.length === 0) break
    const houses = await view.houses(streets)
    for (const [at, street] of streets.entries()) {
      for (const house of houses[at] ? housesWhere(houses[at]) : []) {
        const km = roughKm(point, house)
        if (km < (best?.km ?? most)) best = { street, house, km }
      }
    }
  }
  return best
}

/** The register's house at a point, or `null` where none is within 250 m. */
export async function nearestHouse(point: Point, { streets }: Sources): Promise<NearestHouse | null> {
  const nearest = await streets?.read((view) => houseNear(view, point, farthestHouse))
  if (!nearest) return null
  const { street, house } = nearest
  const { lat, lon, number, postalCode } = house
  const { province } = street.area
  const country = countryFor(street.area.country)
  const city = townOf(street, country)
  return {
    country: country.code,
    street: streetLine(street.names[0] ?? '', number, country),
    ...(city && { city }),
    ...(province && { province }),
    ...(postalCode && { postalCode }),
    lat,
    lon,
    distance: kmBetween(point, house),
  }
}
