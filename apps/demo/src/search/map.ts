import type { Bounds, NearbyResult, Point } from '@locative/core'
import { metresBetween, toPoint } from '@locative/core/extend'
import type { Html } from '@locative/core/html'
import type { BuiltMap, MapDefinition, StyleDefinition } from '@locative/maps'
import { markerFeatures, markerLayer, showFromTemplate } from '../maps/show.ts'
import { markerColour, usualColour } from '../site/theme.ts'
import type { Ctx } from '../site/visit.ts'
import type { Search } from './find.ts'
import { markerAttributes, spotId } from './map-data.ts'
import { parametersOf, searchUrl } from './query.ts'
import type { Listed } from './rows.ts'

/** What the list beside a map shows. */
export interface Mapped extends Listed {
  areas: readonly NearbyResult[]
  /** Whether the listings are the nearest ones outside the search. */
  areOutside?: boolean
}

type Behaviours = BuiltMap['behaviours']

const beside: MapDefinition = {
  extends: 'search',
  layers: [
    {
      name: 'results',
      type: 'viewport',
      switcher: false,
      style: 'other-listings',
      selectedStyle: { stroke: '#c2410c', strokeWidth: 3 },
      options: { url: '/maps/listings' },
    },
    { ...markerLayer('areas', []), style: 'postal-code', selectedStyle: { radius: 7, fill: '#c2410c' } },
    { ...markerLayer('listed', []), style: 'numbered' },
  ],
  behaviours: {
    radius: {},
    zoomToBounds: {},
    zoomToFeatures: { layer: 'listed', maxZoom: 11 },
    spread: { layer: 'listed', distance: 26 },
    scale: {},
    searchArea: {},
  },
}
const templates = { beside, example: { ...beside, height: '25rem', title: 'Map of the example' } }

/** A country whose box is wider than this many degrees has far islands, and is mostly sea. */
const widestRegion = 60

/** Those that are at most three times as far as the first, so that one on another continent does not set the view. */
function nearestOf(markers: readonly Point[], centre: Point): Point[] {
  const reach = 3 * metresBetween(centre, markers[0] ?? centre)
  return markers.filter((marker) => metresBetween(centre, marker) <= reach)
}

function boxAround(points: readonly Point[]): Bounds {
  const [lats, lons] = [points.map(({ lat }) => lat), points.map(({ lon }) => lon)]
  return { south: Math.min(...lats), west: Math.min(...lons), north: Math.max(...lats), east: Math.max(...lons) }
}

/** The behaviours that choose the first view: the circle, the region's box, or the markers. */
function firstView(
  built: Behaviours,
  { origin, filters }: Search,
  markers: readonly Point[],
  areOutside = false,
): Behaviours {
  const { radius, zoomToBounds: _, zoomToFeatures = {}, ...others } = built
  if (!origin) return { ...others, zoomToFeatures }
  const { centre, region } = origin
  const circle = !region && { radius: { ...radius, distance: filters.distance, unit: filters.unit, fit: !areOutside } }
  if (areOutside)
    return { ...others, ...circle, zoomToBounds: { ...boxAround([centre, ...nearestOf(markers, centre)]) } }
  if (!region) return { ...others, ...circle }
  const isWide = (region.bounds.east - region.bounds.west + 360) % 360 > widestRegion
  return isWide && markers.length > 0
    ? { ...others, zoomToFeatures }
    : { ...others, zoomToBounds: { ...region.bounds } }
}

let lastFill = { colour: '', fill: '' }

function inSiteColour(c: Ctx, style: StyleDefinition): StyleDefinition {
  const { colour } = c.get('settings')
  if (colour === usualColour) return style
  if (lastFill.colour !== colour) lastFill = { colour, fill: markerColour(colour) }
  return { ...style, fill: lastFill.fill }
}

/** A search's map. Its markers have the numbers of the rows, and all other listings are drawn in grey. */
export function searchMap(c: Ctx, template: keyof typeof templates, search: Search, mapped: Mapped): Html | null {
  const { origin, filters } = search
  const { hits, offset, areas } = mapped
  const numbered = hits.flatMap(({ spot }, at) => {
    const point = toPoint(spot)
    return point ? { ...point, ...markerAttributes(spot), number: offset + at + 1 } : []
  })
  const codes = areas.map(({ id, lat, lon, postalCode, city }) => ({
    lat,
    lon,
    key: id,
    name: `${postalCode} ${city}`,
  }))
  const query = new URLSearchParams({
    ...(origin && { lat: `${origin.centre.lat}`, lon: `${origin.centre.lon}` }),
    ...parametersOf(filters),
    except: hits.map(({ spot }) => spotId(spot)).join(' '),
  })
  const options: Record<string, object> = {
    results: { url: `/maps/listings?${query}` },
    areas: { features: markerFeatures(codes) },
    listed: { features: markerFeatures(numbered) },
  }
  return showFromTemplate(c, templates[template], ({ layers, behaviours, ...built }) => ({
    ...built,
    center: origin?.centre ?? built.center,
    layers: layers.map((layer) => ({
      ...layer,
      options: { ...layer.options, ...options[layer.name] },
      style: layer.name === 'listed' ? inSiteColour(c, layer.style) : layer.style,
    })),
    behaviours: {
      ...firstView(behaviours, search, numbered, mapped.areOutside),
      scale: { ...behaviours.scale, miles: filters.unit === 'mile' },
      searchArea: { url: searchUrl(c, {}, filters), unit: filters.unit },
    },
  }))
}
