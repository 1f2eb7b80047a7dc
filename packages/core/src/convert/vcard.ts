import { normalizeLocation } from '../address/normalize.ts'
import { countryName } from '../country/names.ts'
import type { Location, NormalizedLocation } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { parseLocation } from '../parse/parse.ts'
import { type ConvertOptions, joinParts, marked, notAnAddress, streetLines, townLine } from './parts.ts'
import { streetLine } from './street-line.ts'

/** The name of an `ADR` line, which may be in a group, and its parameters. A quoted one may hold a colon. */
const lineStart = /^(?:[\w-]+\.)?ADR(;[^":]*(?:"[^"]*"[^":]*)*)?:/i

const escaped = (text = ''): string => text.replace(/[\\,;]/g, '\\$&')
const unescaped = (text: string): string => text.replace(/\\(?:(n)|([\\,;:]))/gi, (_, n, mark) => (n ? '\n' : mark))

/** The parts between the semicolons that are not escaped. A comma that is not escaped parts a list's values. */
function componentsOf(value: string): string[] {
  const components = ['']
  for (const [piece] of value.matchAll(/\\.?|[;,]|[^\\;,]+/gs)) {
    if (piece === ';') components.push('')
    else components.push(components.pop() + (piece === ',' ? ', ' : unescaped(piece)))
  }
  return components.map((component) => component.trim())
}

function parametersOf(text = ''): Map<string, string> {
  const found = text.matchAll(/;([\w-]+)=(?:"([^"]*)"|([^;]*))/g)
  return new Map(Array.from(found, ([, name = '', quoted, plain = '']) => [name.toUpperCase(), quoted ?? plain]))
}

/** The lines above the town. RFC 9554 adds components for their parts, which the first three repeat for older readers. */
function linesOf(country: string, components: readonly string[]): Omit<Location, 'country'> {
  const [boxNumber, extended, street, , , , , ...added] = components
  const [room, apartment, floor, number, name, building, block, subdistrict, district, landmark, direction] = added
  const box = marked('PO Box ', boxNumber)
  const parts = [building, marked('Block ', block), marked('Floor ', floor), marked('#', apartment)]
  parts.push(marked('Room ', room), landmark)
  const area = joinParts([subdistrict, district])
  if (name) {
    const line = joinParts([streetLine(country, name, number), direction], ' ')
    return { ...streetLines([line, joinParts(parts) || extended, box]), district: area }
  }
  const older = joinParts([street, extended])
  const others = [number, ...parts, direction].filter((part) => part && !older.includes(part))
  return { ...streetLines(street ? [street, extended, ...others, box] : [box, extended, ...others]), district: area }
}

/** A vCard may have its address only as the text of a label. */
function fromLabel(label: string, country: string): NormalizedLocation {
  const text = unescaped(label).replace(/\^([n'^])/g, (_, mark) => (mark === 'n' ? '\n' : mark === "'" ? '"' : mark))
  return (
    parseLocation(text, { country: country || undefined }) ?? normalizeLocation({ country, ...streetLines([text]) })
  )
}

/**
 * Reads a vCard's address: the value of an `ADR` property, or its whole line with the parameters.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { fromVCard } from '@locative/core/convert'
 *
 * console.log(fromVCard(';Apt 4;12 Elm St;Boston;MA;02114;USA').additional) // Apt 4
 * ```
 */
export function fromVCard(adr: string, options?: ConvertOptions): NormalizedLocation {
  if (typeof adr !== 'string' || !adr.includes(';') || /^\s*BEGIN:/i.test(adr))
    throw notAnAddress("a vCard's ADR value")
  const line = adr.replace(/\r?\n[ \t]/g, '').trim()
  const [start = '', parameterText] = lineStart.exec(line) ?? []
  const parameters = parametersOf(parameterText)
  const components = componentsOf(line.slice(start.length))
  const [city, province, postalCode, typedCountry] = components.slice(3)
  const country = parameters.get('CC') || typedCountry || options?.country || ''
  const [, lat, lon] = /^geo:([-+\d.]+),([-+\d.]+)/i.exec(parameters.get('GEO') ?? '') ?? []
  const point = toPoint({ lat: Number(lat), lon: Number(lon) })
  const label = parameters.get('LABEL')
  if (label && !components.some(Boolean)) return { ...fromLabel(label, country), ...point }
  return normalizeLocation({ country, ...linesOf(country, components), city, province, postalCode, ...point })
}

/**
 * A location as the value of a vCard's `ADR` property. The card keeps the name beside it. As RFC 6350 advises, the first
 * two components stay empty, and the street component has all lines above the town.
 */
export function toVCard(location: Location): string {
  const normalized = normalizeLocation(location)
  const { country, organization, street, additional, district, province, postalCode } = normalized
  const lines = [street, organization, additional, district].filter(Boolean).map(escaped).join('\\n')
  const place = [townLine(normalized), province, postalCode, country && countryName(country, { locale: 'en' })]
  return ['', '', lines, ...place.map(escaped)].join(';')
}
