import type { Awaitable, Bounds, MaybePoint } from '@locative/core'
import { type Fields, type FormValues, parseForm } from '@locative/forms'
import { gather, membersNear } from './gather.ts'
import { errorResponse } from './respond.ts'

/** The query behind a viewport layer. */
export interface MapViewportQuery<F extends Fields, Row extends MaybePoint = MaybePoint> {
  /** The filters that it takes from the layer's URL. */
  filters: F
  /**
   * Gives all points within the bounds; more do no harm. Their other properties become attributes, which every visitor
   * can read. Where `west` is greater than `east`, the bounds cross the antimeridian.
   */
  run(bounds: Bounds, filters: FormValues<F>, request: Request): Awaitable<readonly Row[]>
  /** Gives a row's attributes in place of its other properties. It is asked only for the few rows that are sent. */
  attributes?: ((row: Row) => Record<string, unknown>) | undefined
}

const otherProperties = ({ lat: _lat, lon: _lon, ...others }: MaybePoint): Record<string, unknown> => others

function readNumbers(text: string | null, count: number): number[] | undefined {
  const numbers = text?.split(',').map((part) => (part.trim() ? Number(part) : Number.NaN))
  return numbers?.length === count && numbers.every(Number.isFinite) ? numbers : undefined
}

function readBounds(text: string | null): Bounds | undefined {
  const [west, south, east, north] = readNumbers(text, 4) ?? []
  if (west === undefined || south === undefined || east === undefined || north === undefined) return undefined
  const isOnEarth = south >= -90 && south <= north && north <= 90 && Math.abs(west) <= 180 && Math.abs(east) <= 180
  return isOnEarth ? { south, west, north, east } : undefined
}

function readZoom(text: string | null): number | undefined {
  const [zoom = -1] = readNumbers(text, 1) ?? []
  return Number.isInteger(zoom) && zoom >= 0 && zoom <= 28 ? zoom : undefined
}

/** Serves the points in a map's view, gathered into clusters, so that any number of them costs the browser little. */
export function mapViewportHandler<const F extends Fields, Row extends MaybePoint = MaybePoint>({
  filters,
  run,
  attributes = otherProperties,
}: MapViewportQuery<F, Row>): (request: Request) => Promise<Response> {
  return async (request) => {
    const query = new URL(request.url).searchParams
    const bounds = readBounds(query.get('bbox'))
    const zoom = readZoom(query.get('zoom'))
    if (!bounds || zoom === undefined)
      return errorResponse(400, 'INVALID_VIEWPORT', 'Ask for ?bbox=west,south,east,north&zoom=, with a zoom up to 28.')
    const { valid, values, errors } = parseForm(filters, query)
    if (!valid) return errorResponse(400, 'INVALID_FILTER', Object.values(errors).join(' '))

    const viewed = { rows: await run(bounds, values, request), attributesOf: attributes, bounds, zoom }
    const [lon, lat] = readNumbers(query.get('members'), 2) ?? []
    if (lon !== undefined && lat !== undefined) return Response.json(membersNear(viewed, { lat, lon }))
    return Response.json(gather(viewed))
  }
}
