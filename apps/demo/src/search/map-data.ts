import { LocativeError } from '@locative/core'
import { mapQueryHandler, mapViewportHandler } from '@locative/maps'
import { Hono } from 'hono'
import type { Spot } from '../catalogue/selection.ts'
import { catalogueOf } from '../listings/follow.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import { findListings, listingsPerPage, wantedBy } from './find.ts'
import { type Query, readQuery } from './query.ts'

const mostFeatures = 5000

export function markerAttributes({ listing: { id, kind, title } }: Spot): Record<string, unknown> {
  return { key: id, kind, name: title, url: `/listings/${id}` }
}

/** The listing's id, with a dot for each of its locations before this one. */
export const spotId = ({ listing, previous }: Spot): string => (previous ? `${spotId(previous)}.` : listing.id)

function refuse(message: string): never {
  throw new LocativeError('INVALID_FILTER', message)
}

function queryIn(c: Ctx, needsPoint: boolean): Query {
  const query = readQuery(c)
  if (needsPoint && !query.point) refuse('"lat" and "lon" must give a point.')
  for (const message of Object.values(query.errors)) refuse(message)
  return query
}

export const mapDataRoutes: App = new Hono<Env>()

// Every listing in view that the filters let through, also outside the search, so that no town looks empty.
mapDataRoutes.get('/maps/listings', async (c) => {
  const { lat, lon, except } = c.req.query()
  const { point, filters } = queryIn(c, Boolean(lat || lon))
  const { catalogue } = await catalogueOf(c.var.site)
  return mapViewportHandler({
    filters: { offset: { type: 'number', label: 'offset', integer: true, min: 0 } },
    attributes: markerAttributes,
    run(bounds, { offset }) {
      const inView = catalogue.find(wantedBy(filters, point ?? undefined)).inside(bounds)
      if (except !== undefined) {
        const numbered = new Set(except.split(' '))
        return inView.filter((spot) => !numbered.has(spotId(spot)))
      }
      if (!point) return inView
      // For a list without markers of its own: its rows come first, since `highlight` finds only the first few in clusters.
      const hits = findListings(catalogue, { origin: { centre: point }, filters }).part(offset ?? 0, listingsPerPage)
      const listed = new Set(hits.map(({ spot }) => spot))
      return [...listed, ...inView.filter((spot) => !listed.has(spot))]
    },
  })(c.req.raw)
})

// The circle's nearest listings as plain GeoJSON, for a `data` layer.
mapDataRoutes.get('/maps/results', async (c) => {
  const { point, filters } = queryIn(c, true)
  const { catalogue } = await catalogueOf(c.var.site)
  const found = findListings(catalogue, { origin: point ? { centre: point } : undefined, filters })
  const markers = found
    .part(0, mostFeatures)
    .map(({ spot }) => ({ lat: spot.lat, lon: spot.lon, ...markerAttributes(spot) }))
  const response = await mapQueryHandler({ filters: {}, run: () => markers })(c.req.raw)
  response.headers.set('x-total-count', `${found.total}`)
  return response
})
