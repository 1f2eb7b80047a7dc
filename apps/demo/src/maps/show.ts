import { formatLocation, type LocationField, LocativeError, type Point } from '@locative/core'
import { type Html, html } from '@locative/core/html'
import type { SavedLocation } from '@locative/location-store'
import {
  type BuildMapOptions,
  type BuiltMap,
  buildMap,
  type MapDefinition,
  type MapLayer,
  renderMap,
  renderMapMacros,
} from '@locative/maps'
import { homeOf } from '../addresses/home.ts'
import { publicPoint, shownPart, townPoint } from '../addresses/public.ts'
import type { State } from '../site/state.ts'
import type { Ctx } from '../site/visit.ts'
import './presets.ts'

type Marker = Point & Record<string, unknown>

export const buildOptions = (c: Ctx): BuildMapOptions => ({
  presets: c.var.state.mapPresets,
  settings: c.var.settings.maps.layerTypes,
})

/** A map, or nothing while maps are off. A broken preset costs the map, and never the page. */
function guarded(c: Ctx, build: () => BuiltMap): Html | null {
  if (!c.get('settings').maps.enabled) return null
  try {
    return renderMap(build())
  } catch (error) {
    if (!(error instanceof LocativeError)) throw error
    if (!c.var.member?.admin) return null
    return html`<p class="notice">${error.message} <a href="/admin/maps">Edit the maps</a></p>`
  }
}

export function showMap(c: Ctx, map: MapDefinition | string): Html | null {
  return guarded(c, () => buildMap(map, buildOptions(c)))
}

const templates = new WeakMap<MapDefinition, { state: State; built: BuiltMap }>()

/** For a busy page: builds the template only when the presets change, and lets `fill` make each request's map from it. */
export function showFromTemplate(c: Ctx, template: MapDefinition, fill: (built: BuiltMap) => BuiltMap): Html | null {
  return guarded(c, () => {
    const state = c.get('state')
    const known = templates.get(template)
    const built = known?.state === state ? known.built : buildMap(template, buildOptions(c))
    templates.set(template, { state, built })
    return fill(built)
  })
}

export function markerFeatures(markers: readonly Marker[]): { wkt: string; attributes: object }[] {
  return markers.map(({ lat, lon, ...attributes }) => ({
    wkt: `POINT(${lon.toFixed(6)} ${lat.toFixed(6)})`,
    attributes,
  }))
}

export function markerLayer(name: string, markers: readonly Marker[]): MapLayer {
  return { name, type: 'features', switcher: false, options: { features: markerFeatures(markers) } }
}

function locationsMap(c: Ctx, markers: readonly Marker[], preset = 'listing'): Html | null {
  return markers.length > 0 ? showMap(c, { extends: preset, layers: [markerLayer('places', markers)] }) : null
}

export async function listingMap(
  c: Ctx,
  locations: readonly SavedLocation[],
  hide: readonly LocationField[],
): Promise<Html | null> {
  const markers = locations.map(async (location) => {
    const point = await publicPoint(c.var.locator, location, hide)
    return point ? [{ ...point, name: formatLocation(shownPart(location, hide), { style: 'single' }) }] : []
  })
  return locationsMap(c, (await Promise.all(markers)).flat())
}

export async function authorMap(c: Ctx, memberId: string): Promise<Html | null> {
  const home = await homeOf(c, memberId)
  const point = home && (await townPoint(c.var.locator, home))
  return point ? locationsMap(c, [{ ...point }], 'author') : null
}

/** A member's text, with its macros as maps. */
export function withMaps(c: Ctx, text: string): Html {
  return c.var.settings.maps.enabled ? renderMapMacros(text, buildOptions(c)) : html`${text}`
}

export function pinMap(c: Ctx, name: string): Html | null {
  return showMap(c, { extends: 'pin', behaviours: { pin: { name, lookup: '/api/address', zoom: 11 } } })
}
