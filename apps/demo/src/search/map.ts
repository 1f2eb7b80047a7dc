import { LocativeError, type NearbyResult, type Point } from '@locative/core'
import { metresPer } from '@locative/core/extend'
import type { Html } from '@locative/core/html'
import { type MapDefinition, mapQueryHandler, mapViewportHandler } from '@locative/maps'
import { Hono } from 'hono'
import { nearest, type Spot } from '../listings/catalogue.ts'
import { catalogueOf } from '../listings/follow.ts'
import { markerFeatures, markerLayer, showFromTemplate } from '../maps/show.ts'
import type { App, Ctx, Env } from '../site/visit.ts'
import type { Search } from './areas.ts'
import { type Filters, listingFilter, parametersOf, readQuery, searchUrl } from './query.ts'

export const listingsPerPage = 20

const beside: MapDefinition = {
  extends: 'search',
  layers: [
    { ...markerLayer('areas', []), style: 'postal-code', selectedStyle: { radius: 7, fill: '#c2410c' } },
    { name: 'results', type: 'viewport', switcher: false, style: 'cluster', options: { url: '/maps/listings' } },
  ],
  behaviours: { radius: {}, scale: {}, searchArea: {} },
}
const templates = { beside, example: { ...beside, height: '25rem', title: 'Map of the example' } }

/** A search's map. `offset` says where the list beside it starts. */
export function searchMap(
  c: Ctx,
  template: keyof typeof templates,
  { origin: { centre }, filters }: Search,
  areas: readonly NearbyResult[],
  offset = 0,
): Html | null {
  const { distance, unit } = filters
  const query = new URLSearchParams({
    lat: `${centre.lat}`,
    lon: `${centre.lon}`,
    ...parametersOf(filters),
    offset: `${offset}`,
  })
  const codes = areas.map(({ id, lat, lon, postalCode, city }) => ({
    lat,
    lon,
    key: id,
    name: `${postalCode} ${city}`,
  }))
  const options: Record<string, object> = {
    areas: { features: markerFeatures(codes) },
    results: { url: `/maps/listings?${query}` },
  }
  return showFromTemplate(c, templates[template], ({ layers, behaviours, ...built }) => ({
    ...built,
    center: centre,
    layers: layers.map((layer) => ({ ...layer, options: { ...layer.options, ...options[layer.name] } })),
    behaviours: {
      ...behaviours,
      radius: { ...behaviours.radius, distance, unit },
      scale: { ...behaviours.scale, miles: unit === 'mile' },
      searchArea: { url: searchUrl({}, filters), unit },
    },
  }))
}

function searchIn(c: Ctx): { point: Point; filters: Filters } {
  const { point, filters, errors } = readQuery(c)
  const [fault] = point ? Object.values(errors) : ['"lat" and "lon" must give a point.']
  if (point && !fault) return { point, filters }
  throw new LocativeError('INVALID_FILTER', fault ?? '')
}

function markerOf({ lat, lon, listing: { id, kind, title } }: Spot): Point & Record<string, unknown> {
  return { lat, lon, key: id, kind, name: title, url: `/listings/${id}` }
}

export const searchMapRoutes: App = new Hono<Env>()

// Every listing in view that the filters let through, also outside the circle, so that no town looks empty.
searchMapRoutes.get('/maps/listings', async (c) => {
  const { point, filters } = searchIn(c)
  const catalogue = await catalogueOf(c.var.site)
  const filter = listingFilter(filters, point)
  return mapViewportHandler({
    filters: { offset: { type: 'number', label: 'offset', integer: true, min: 0 } },
    run(bounds, { offset }) {
      const hits = catalogue.around(point, filters.distance * metresPer(filters.unit), filter)
      // The listed ones come first, since the map highlights only the first few inside their clusters.
      const listed = nearest(hits, (offset ?? 0) + listingsPerPage).slice(offset ?? 0)
      return [...new Set([...listed.map(({ spot }) => spot), ...catalogue.inside(bounds, filter)])].map(markerOf)
    },
  })(c.req.raw)
})

// The circle's listings as plain GeoJSON, for a `data` layer.
searchMapRoutes.get('/maps/results', async (c) => {
  const { point, filters } = searchIn(c)
  const catalogue = await catalogueOf(c.var.site)
  const hits = catalogue.around(point, filters.distance * metresPer(filters.unit), listingFilter(filters, point))
  const run = (): Point[] => nearest(hits, hits.length).map(({ spot }) => markerOf(spot))
  return mapQueryHandler({ filters: {}, run })(c.req.raw)
})
