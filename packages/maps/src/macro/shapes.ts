import type { Point } from '@locative/core'
import type { RawFeature } from '../definition/definition.ts'
import { readNumber, readPoint, refuse, rounded, unescapeText } from './values.ts'

type Attributes = Record<string, unknown>

const markerColors: Readonly<Record<string, string>> = {
  blue: '#2563eb',
  lblue: '#0284c7',
  green: '#15803d',
  red: '#dc2626',
  orange: '#ea580c',
  yellow: '#ca8a04',
  purple: '#7e22ce',
  pink: '#db2777',
  brown: '#78350f',
  gray: '#6b7280',
  black: '#111827',
}

const pairs = (points: readonly Point[]): string =>
  points.map(({ lat, lon }) => `${rounded(lon)} ${rounded(lat)}`).join(',')
const parts = (text: string): string[] => text.split('+').filter((part) => part.trim())

/** `[name::]lat,lon[:text] + …` */
export function readMarkers(value: string): RawFeature[] {
  const [prefix = '', name] = /^([a-z][\w -]*)::/i.exec(value) ?? []
  const marker = name?.trim()
  const words = marker?.toLowerCase().split(' ') ?? []
  const fill = Object.entries(markerColors).find(([color]) => words.includes(color))?.[1]
  return parts(value.slice(prefix.length)).map((item, at) => {
    const [place = '', ...text] = item.split(':')
    const description = unescapeText(text.join(':').trim())
    const label = words.includes('numbers')
      ? `${at + 1}`
      : words.includes('letters') && String.fromCharCode(65 + (at % 26))
    const attributes = Object.entries({ marker, fill, label, description }).filter(([, given]) => given)
    return { wkt: `POINT(${pairs([readPoint(place.split('%')[0])])})`, attributes: Object.fromEntries(attributes) }
  })
}

function readColor(text: string): string {
  const hex = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1]
  return hex ? `#${hex.toLowerCase()}` : refuse(`"${text}" is no colour such as #ff0000`)
}

/** GMap takes percentages, and up to 1 as the fractions of its older syntax. */
function readOpacity(text: string): number {
  const value = readNumber(text, 'an opacity', 0, 100)
  return value <= 1 ? value : rounded(value / 100)
}

/** `colour/width/opacity/fill colour/fill opacity`, any of which may be empty. */
function readStyle(text: string): Attributes {
  const [stroke, width, opacity, fill, fillOpacity] = text.split('/').map((part) => part.trim())
  return {
    ...(stroke && { stroke: readColor(stroke) }),
    ...(width && { strokeWidth: readNumber(width, 'a line’s width', 0, 100) }),
    ...(opacity && { opacity: readOpacity(opacity) }),
    ...(fill && { fill: readColor(fill) }),
    ...(fillOpacity && { fillOpacity: readOpacity(fillOpacity) }),
  }
}

/** The styles that every GMap site has. */
const builtInStyles: ReadonlyMap<string, string> = new Map([
  ['line_default', '0000ff/5/45'],
  ['poly_default', '000000/3/25/ff0000/45'],
])

/** A style as written, or by its name. A name that only the old site's settings knew gives the usual look. */
function findStyle(text: string, own: ReadonlyMap<string, string>, usual: string): Attributes {
  const named = (name: string): string | undefined => own.get(name) ?? builtInStyles.get(name)
  const isWrittenOut = /^#|\/|^([\da-f]{3}){1,2}$/i.test(text)
  if (!text) return readStyle(own.get(usual) ?? '')
  return readStyle(named(text) ?? (isWrittenOut ? text : (named(usual) ?? '')))
}

function regularPolygon([centreText, cornerText, sidesText = '4']: readonly string[]): Point[] {
  const [centre, corner] = [readPoint(centreText), readPoint(cornerText)]
  const sides = Math.round(readNumber(sidesText, 'the number of sides', 3, 100))
  const squeeze = Math.cos((centre.lat * Math.PI) / 180)
  const [x, y] = [(corner.lon - centre.lon) * squeeze, corner.lat - centre.lat]
  return Array.from({ length: sides }, (_, at) => {
    const [sin, cos] = [Math.sin((2 * Math.PI * at) / sides), Math.cos((2 * Math.PI * at) / sides)]
    return readPoint(`${centre.lat + x * sin + y * cos},${centre.lon + (x * cos - y * sin) / squeeze}`)
  })
}

/** `[style:]lat,lon + …`, where a circle's second part is its radius in kilometres. */
export function readShape(kind: string, value: string, styles: ReadonlyMap<string, string>): RawFeature {
  const colon = value.indexOf(':')
  const style = value.slice(0, Math.max(colon, 0)).trim()
  const attributes = findStyle(style, styles, kind.startsWith('line') ? 'line_default' : 'poly_default')
  const items = parts(value.slice(colon + 1))
  if (kind === 'circle') {
    const radius = rounded(readNumber(items[1] ?? '100', 'a circle’s radius in km', 0.001, 20_000) * 1000)
    return { wkt: `POINT(${pairs([readPoint(items[0])])})`, radius, attributes }
  }
  const points = kind === 'rpolygon' ? regularPolygon(items) : items.map((item) => readPoint(item))
  if (kind.startsWith('line'))
    return points.length < 2 ? refuse('a line needs two points') : { wkt: `LINESTRING(${pairs(points)})`, attributes }
  const first = points.slice(0, 1)
  const ring = pairs(first) === pairs(points.slice(-1)) ? points : [...points, ...first]
  return ring.length < 4 ? refuse('a polygon needs three points') : { wkt: `POLYGON((${pairs(ring)}))`, attributes }
}
