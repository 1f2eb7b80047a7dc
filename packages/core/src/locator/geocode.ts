import { normalizeLocation } from '../address/normalize.ts'
import { countryFor } from '../country/dispatch.ts'
import { LocativeError } from '../errors.ts'
import type { Location, Point } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { chainFor, type GeocoderChains, type Precision } from './geocoder.ts'
import { onDemand } from './on-demand.ts'
import { type RoughPoint, roughPoint } from './rough.ts'
import type { Sources } from './sources.ts'

/** A location's coordinates, and where they came from. */
export interface GeocodeResult extends Point {
  /** `user`: the location had them. `exact`: the address was found. `postal`: the centre of its area or town. */
  source: 'user' | 'exact' | 'postal'
  /** The geocoder that gave the point, if one did. */
  geocoder?: string
  /** What the point of a geocoder or a street store stands for. It is `locality` for the centre of a town. */
  precision?: Precision
  /** The failures of services that might have given a better point. Try again later. */
  errors?: Error[]
}

interface ExactSearch {
  exact?: GeocodeResult
  /** The finest answer that was not the address itself. */
  coarse?: GeocodeResult
  errors: Error[]
}

const coarsePrecisions: readonly (Precision | undefined)[] = ['postal', 'locality', 'region']

// A locator without streets never fetches this.
const finding = onDemand(() => import('./streets/find.ts'))

async function searchExact(location: Location, chains: GeocoderChains, context: Sources): Promise<ExactSearch> {
  const country = countryFor(location.country)
  const normalized = normalizeLocation(location)
  const { signal } = context
  const search: ExactSearch = { errors: [] }
  const attempt = async <T>(ask: () => T): Promise<Awaited<T> | null> => {
    signal?.throwIfAborted()
    try {
      return await ask()
    } catch (error) {
      signal?.throwIfAborted()
      search.errors.push(error instanceof Error ? error : new Error(String(error)))
      return null
    }
  }

  const own = toPoint(await attempt(() => country.latLonExact?.(normalized, context)))
  if (own) return { ...search, exact: { ...own, source: 'exact' } }
  if (!normalized.street && !normalized.city && !normalized.postalCode) return search
  if (context.streets) {
    const exact = await attempt(() => finding(({ geocodeInStreets }) => geocodeInStreets(normalized, context)))
    if (exact) return { ...search, exact }
  }
  for (const geocoder of chainFor(chains, country.code)) {
    const match = await attempt(() => geocoder.geocode(normalized, { signal }))
    const point = toPoint(match)
    if (!match || !point) continue
    const found = { ...point, geocoder: geocoder.name, precision: match.precision }
    const coarseness = coarsePrecisions.indexOf(match.precision)
    if (coarseness < 0) return { ...search, exact: { ...found, source: 'exact' } }
    if (!search.coarse || coarseness < coarsePrecisions.indexOf(search.coarse.precision))
      search.coarse = { ...found, source: 'postal' }
  }
  return search
}

export function serviceFailure(errors: readonly Error[], what = 'address'): LocativeError {
  const causes = errors.map(({ message }) => message).join('; ')
  return new LocativeError('GEOCODING_FAILED', `The ${what} could not be geocoded: ${causes}`, {
    cause: errors.length === 1 ? errors[0] : new AggregateError(errors),
  })
}

/** Our own centre wins, unless it is only a town's and the geocoder found the postal code. */
function finerOf(centre: RoughPoint | null, coarse: GeocodeResult | undefined): GeocodeResult | undefined {
  if (centre?.precision === 'locality' && coarse?.precision === 'postal') return coarse
  if (centre) return { ...centre, source: 'postal' }
  // The middle of a whole region is too far off to stand for an address.
  return coarse?.precision === 'region' ? undefined : coarse
}

export async function latLonExact(location: Location, chains: GeocoderChains, context: Sources): Promise<Point | null> {
  const { exact, errors } = await searchExact(location, chains, context)
  if (!exact && errors.length > 0) throw serviceFailure(errors)
  return toPoint(exact)
}

export async function geocode(
  location: Location,
  chains: GeocoderChains,
  context: Sources,
): Promise<GeocodeResult | null> {
  const pin = toPoint(location)
  if (pin) return { ...pin, source: 'user' }
  const { exact, coarse, errors } = await searchExact(location, chains, context)
  if (exact) return exact
  const rough = finerOf(await roughPoint(location, context), coarse)
  if (errors.length === 0) return rough ?? null
  if (!rough) throw serviceFailure(errors)
  return { ...rough, errors }
}
