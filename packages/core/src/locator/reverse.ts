import { LocativeError } from '../errors.ts'
import type { NormalizedLocation, Point } from '../location/location.ts'
import { type ForeignPoint, toPoint } from '../location/point.ts'
import type { NearbyResult } from '../postal/store.ts'
import { kmBetween, timeZoneAt, townsAround } from '../towns/extent.ts'
import { shareKey } from '../towns/same-place.ts'
import type { NearbyTown } from '../towns/town.ts'
import { serviceFailure } from './geocode.ts'
import { type GeocoderChains, type Precision, reversingChain } from './geocoder.ts'
import type { Sources } from './sources.ts'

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
  /** What that geocoder's address stands for. */
  precision?: Precision
  /** The failures of services that might have given an address. Try again later. */
  errors?: Error[]
}

/** A point that is more kilometres than this from every town and postal code is at sea or in the wild. */
const farthest = 50

/** Partial postal data may have no code anywhere near. One that is this many km further than the town is not the point's. */
const codeSlack = 10

async function codesAround(point: Point, town: NearbyTown | undefined, { store }: Sources): Promise<NearbyResult[]> {
  const distance = town ? town.distance + codeSlack : farthest
  return (await store?.within(point, { distance, unit: 'km', limit: 50, countries: town && [town.country] })) ?? []
}

/** A territory's town is in its own data and in its country's. The one that has the postal codes is taken. */
async function townAndCodes(point: Point, sources: Sources): Promise<{ town?: NearbyTown; codes: NearbyResult[] }> {
  const towns = townsAround(sources.towns, point, farthest)
  const [first] = towns
  if (!first) return { codes: await codesAround(point, undefined, sources) }
  for (const town of towns.filter(({ lat, lon }) => lat === first.lat && lon === first.lon)) {
    const codes = await codesAround(point, town, sources)
    if (codes.length > 0) return { town, codes }
  }
  return { town: first, codes: [] }
}

/** The nearest town and postal code, which agree where the postal data has the town's name. */
export async function nearestPlace(point: Point, sources: Sources): Promise<ReverseResult | null> {
  const { town, codes } = await townAndCodes(point, sources)
  const [nearest] = codes
  // A code's centre is not its border, so the town's own code wins when it is nearly as close.
  const isTownsOwn = ({ city, distance }: NearbyResult): boolean =>
    distance <= (nearest?.distance ?? 0) * 1.5 + 1 && shareKey(city, town?.name ?? '')
  const code = codes.find(isTownsOwn) ?? nearest
  const place = town ?? code
  if (!place) return null
  const { country, lat, lon, distance } = place
  const city = town?.name ?? code?.city
  const province = town?.province ?? code?.province
  return {
    country,
    ...(city && { city }),
    ...(province && { province }),
    ...(code && { postalCode: code.postalCode }),
    lat,
    lon,
    distance,
    timeZone: town?.timeZone ?? null,
  }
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
  const local = await nearestPlace(point, sources)
  const errors: Error[] = []
  for (const geocoder of reversingChain(chains, local?.country)) {
    try {
      const match = await geocoder.reverse?.(point, { signal })
      if (!match) continue
      const { location, precision } = match
      const at = toPoint(location) ?? point
      const timeZone = timeZoneAt(towns, at, location.country)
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
