import { LocativeError, type Point } from '@locative/core'
import type { BuiltMap, MapDefinition, RawFeature } from '../definition/definition.ts'
import { cssLength, projectionCode } from '../definition/measures.ts'
import { mapTypeOfBase } from './map-types.ts'
import { escapeText, rounded, writePoint } from './values.ts'

const mercatorRadius = 6_378_137

function unfit(what: string): never {
  throw new LocativeError('UNFIT_FOR_MACRO', `A macro cannot hold ${what}. Keep this map as a preset instead.`)
}

function pointsOf(coordinates: string, projection: string): Point[] {
  if (projection !== 'EPSG:4326' && projection !== 'EPSG:3857') unfit(`features in ${projection}`)
  return coordinates.split(',').map((pair) => {
    const [x = Number.NaN, y = Number.NaN] = pair.trim().split(/\s+/).map(Number)
    if (Number.isNaN(x + y)) unfit(`the point "${pair}"`)
    if (projection === 'EPSG:4326') return { lat: y, lon: x }
    return {
      lat: (Math.atan(Math.sinh(y / mercatorRadius)) * 180) / Math.PI,
      lon: ((x / mercatorRadius) * 180) / Math.PI,
    }
  })
}

function writeStyle({ stroke, strokeWidth, opacity, fill, fillOpacity }: Record<string, unknown>): string {
  const percent = (value: unknown): unknown =>
    typeof value === 'number' && value > 0.01 ? rounded(value * 100) : value
  const hex = (value: unknown): unknown =>
    !value || /^#([\da-f]{3}){1,2}$/i.test(`${value}`) ? value : unfit(`the colour "${value}"`)
  const style = [hex(stroke), strokeWidth, percent(opacity), hex(fill), percent(fillOpacity)]
    .join('/')
    .replace(/\/+$/, '')
  return style && `${style}:`
}

function writeFeatures(features: readonly RawFeature[]): string[] {
  const entries: string[] = []
  let markers: string | undefined
  for (const { wkt, projection = 4326, radius, attributes = {} } of features) {
    const [, type = '', coordinates = ''] =
      /^(POINT|LINESTRING|POLYGON)\s*\([\s(]*([^()]+)\)[\s)]*$/i.exec(wkt.trim()) ?? unfit(`"${wkt.slice(0, 40)}"`)
    const points = pointsOf(coordinates, projectionCode(projection)).map(writePoint)
    if (/point/i.test(type) && !radius) {
      const text = escapeText(String(attributes.description ?? attributes.name ?? ''))
      const item = `${points[0]}${text && `:${text}`}`
      const key = `markers=${/^[a-z][\w -]*$/i.test(`${attributes.marker ?? ''}`) ? `${attributes.marker}::` : ''}`
      entries.push(key === markers ? `${entries.pop()} + ${item}` : key + item)
      markers = key
      continue
    }
    markers = undefined
    const style = writeStyle(attributes)
    if (radius) entries.push(`circle=${style}${points[0]} + ${rounded(radius / 1000)}`)
    else entries.push(`${/line/i.test(type) ? 'line' : 'polygon'}=${style}${points.join(' + ')}`)
  }
  return entries
}

const isRaw = (value: unknown): value is RawFeature =>
  typeof value === 'object' && value !== null && 'wkt' in value && typeof value.wkt === 'string'

function featuresOf({ layers = [] }: MapDefinition | BuiltMap): RawFeature[] {
  return layers.flatMap((layer) => {
    if (typeof layer === 'string' || layer.type !== 'features') return []
    const { features = [], projection }: { features?: unknown; projection?: unknown } = layer.options ?? {}
    const list: unknown = typeof features === 'string' ? JSON.parse(features) : features
    if (!Array.isArray(list) || !list.every(isRaw)) return unfit('features without WKT')
    return list.map((feature) => ({ ...feature, projection: feature.projection ?? String(projection ?? 4326) }))
  })
}

/** Writes a map's view, size, controls and raw features as a macro of Drupal's GMap module. */
export function toMapMacro(map: MapDefinition | BuiltMap): string {
  const { zoom, center, width, height, align, behaviours = {} } = map
  const option = (name: string, key: string): unknown => Reflect.get(behaviours[name] || {}, key)
  const flags = Object.entries({
    nodrag: option('navigation', 'drag') === false,
    nomousezoom: option('navigation', 'wheel') === false,
    nokeyboard: behaviours.keyboard === false,
    notype: behaviours.layerSwitcher === false,
    scale: behaviours.scale,
    autozoom: center && behaviours.zoomToFeatures,
  }).flatMap(([flag, on]) => (on ? `+${flag}` : []))
  const settings = Object.entries({
    zoom: zoom === undefined ? '' : `${Number(zoom.toFixed(2))}`,
    center: center && writePoint(center),
    width: width && cssLength(width),
    height: height && cssLength(height),
    align,
    type: mapTypeOfBase('built' in map ? map.baseLayer : (map.preferredBases?.[0] ?? map.baseLayer)),
    control:
      behaviours.zoomBar === false ? 'None' : behaviours.zoomBar && (option('zoomBar', 'slider') ? 'Large' : 'Small'),
    behavior: flags.join(' '),
  }).flatMap(([key, value]) => (value ? `${key}=${value}` : []))
  return `[${`gmap ${[...settings, ...writeFeatures(featuresOf(map))].join('|')}`.trim()}]`
}
