import { isInCountry } from '../country/bounds.ts'
import { getCountry } from '../country/registry.ts'
import { LocativeError } from '../errors.ts'
import type { NormalizedLocation, Point } from '../location/location.ts'
import { type ForeignPoint, toPoint } from '../location/point.ts'
import type { NearbyResult } from '../postal/store.ts'
import { kmBetween, townsAround } from '../towns/extent.ts'
import { shareKey } from '../towns/same-place.ts'
import type { NearbyTown } from '../towns/town.ts'
import { serviceFailure } from './geocode.ts'
import { type GeocoderChains, type Precision, reversingChain } from './geocoder.ts'
import { lookup } from './lookup.ts'
import { onDemand } from './on-demand.ts'
import type { Sources } from './sources.ts'
import { timeZoneAt } from './time-zone.ts'

/** What is at a point. `lat` and `lon` are those of the address or town that was found. */
export interface ReverseResult extends NormalizedLocation {
  lat: number
  lon: number
  /** From the point to what was found, in kilometres. */
  distance: number
  /** An IANA name, or `null` without towns. */
  timeZone: string | null
  /** The geocoder that gave the address, if one did. */
  geocoder?: string
  /** What that geocoder's address stands for. It is `address` for a house of the street store. */
  precision?: Precision
  /** The failures of services that might have given an address. Try again later. */
  errors?: Error[]
}

/** A point that is more kilometres than this from every town and postal code is at sea or in the wild. */
const farthest = 50

/** Partial postal data may have no code anywhere near. One that is this many km further than the town is not the point's. */
const codeSlack = 10

// A locator without streets never fetches this.
const houses = onDemand(() => import('./streets/nearest.ts'))

/** The side of the borders that something lies on. */
type Side = Pick<NearbyResult, 'country' | 'province'>

const isOnSide = (place: Side, { country, province }: Side): boolean =>
  place.country === country && (!place.province || !province || place.province === province)

/** The codes around a point, without those of military posts, which lie among the towns of another country or province. */
async function codesAround(point: Point, towns: readonly NearbyTown[], { store }: Sources): Promise<NearbyResult[]> {
  const [first] = towns
  const distance = first ? first.distance + codeSlack : farthest
  const codes = (await store?.within(point, { distance, unit: 'km', limit: 50, countries: undefined })) ?? []
  const isRemote = towns.every((town) => town.distance > codeSlack)
  const isAtHome = (code: NearbyResult): boolean =>
    towns.some((town) => isOnSide(town, code)) || (isRemote && isInCountry(getCountry(code.country), code))
  return first ? codes.filter(isAtHome) : codes
}

/** A point is taken to lie on the side of the nearest thing that is known, be it a town or a code. */
function sideOf(towns: readonly NearbyTown[], codes: readonly NearbyResult[]): Side | undefined {
  const nearest = Math.min(...towns.map(({ distance }) => distance))
  const [code] = codes
  if (code && code.distance <= nearest) return code
  // A territory's town is in its own data and in its country's. The one that has the postal codes is taken.
  const twins = towns.filter(({ distance }) => distance === nearest)
  return twins.find((town) => codes.some((near) => isOnSide(near, town))) ?? twins[0]
}

/** The nearest town and postal code of one country and province. They agree where the postal data has the town's name. */
export async function nearestPlace(point: Point, sources: Sources): Promise<ReverseResult | null> {
  const allTowns = townsAround(sources.towns, point, farthest)
  const allCodes = await codesAround(point, allTowns, sources)
  const side = sideOf(allTowns, allCodes)
  if (!side) return null
  const town = allTowns.find((near) => isOnSide(near, side))
  const codes = allCodes.filter((near) => isOnSide(near, side))
  const [nearest] = codes
  // A code's centre is not its border, so the town's own code wins when it is nearly as close.
  const isTownsOwn = ({ city, distance }: NearbyResult): boolean =>
    distance <= (nearest?.distance ?? 0) * 1.5 + 1 && shareKey(city, town?.name ?? '')
  const code = codes.find(isTownsOwn) ?? nearest
  const place = town ?? code
  if (!place) return null
  const { country, lat, lon, distance } = place
  const city = town?.name ?? code?.city
  const province = code?.province ?? town?.province
  return {
    country,
    ...(city && { city }),
    ...(province && { province }),
    ...(code && { postalCode: code.postalCode }),
    lat,
    lon,
    distance,
    timeZone: timeZoneAt(sources.towns, point, country, province, code?.city),
  }
}

/** The register's house at a point. What the register lacks of its locality comes from the postal data, by its code. */
async function houseAt(point: Point, sources: Sources): Promise<ReverseResult | null> {
  const house = await houses(({ nearestHouse }) => nearestHouse(point, sources))
  if (!house) return null
  const area = house.city && house.province ? null : await lookup(house, sources)
  const city = house.city ?? (area?.places.length === 1 ? area.city : undefined)
  const province = house.province ?? area?.province
  const timeZone = timeZoneAt(sources.towns, house, house.country, province, city)
  return { ...house, ...(city && { city }), ...(province && { province }), timeZone, precision: 'address' }
}

export async function reverse(
  given: Point | ForeignPoint,
  chains: GeocoderChains,
  sources: Sources,
): Promise<ReverseResult | null> {
  const point = toPoint(given)
  if (!point) throw new LocativeError('INVALID_POINT', 'A point needs a lat from -90 to 90 and a lon from -180 to 180.')
  const { signal, towns } = sources
  signal?.throwIfAborted()
  const house = sources.streets && (await houseAt(point, sources))
  if (house) return house
  const local = await nearestPlace(point, sources)
  const errors: Error[] = []
  for (const geocoder of reversingChain(chains, local?.country)) {
    try {
      const match = await geocoder.reverse?.(point, { signal })
      if (!match) continue
      const { location, precision } = match
      const at = toPoint(location) ?? point
      const timeZone = timeZoneAt(towns, at, location.country, location.province, location.city)
      return { ...location, ...at, distance: kmBetween(point, at), timeZone, geocoder: geocoder.name, precision }
    } catch (error) {
      signal?.throwIfAborted()
      errors.push(error instanceof Error ? error : new Error(String(error)))
    }
  }
  if (errors.length === 0) return local
  if (!local) throw serviceFailure(errors, 'point')
  return { ...local, errors }
}
