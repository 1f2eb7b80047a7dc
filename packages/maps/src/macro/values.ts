import { LocativeError, type Point } from '@locative/core'
import { toPoint } from '@locative/core/extend'

export function refuse(fault: string): never {
  throw new LocativeError('INVALID_MACRO', `Correct the map macro: ${fault}.`)
}

export function readNumber(text: string | undefined, what: string, min: number, max: number): number {
  const value = text?.trim() ? Number(text) : Number.NaN
  return value >= min && value <= max
    ? value
    : refuse(`${what} is a number from ${min} to ${max}, but it is "${text ?? ''}"`)
}

export function readPoint(text = ''): Point {
  const parts = text.split(',')
  const [lat, lon] = parts.map((part) => (part.trim() ? Number(part) : Number.NaN))
  return (
    (parts.length === 2 && toPoint({ lat, lon })) ||
    refuse(`"${text.trim().slice(0, 60)}" is no point such as 50.85,4.35`)
  )
}

/** Six decimals are a decimetre. */
export const rounded = (value: number): number => Number(value.toFixed(6)) + 0

export const writePoint = ({ lat, lon }: Point): string => `${rounded(lat)},${rounded(lon)}`

const percentCodes = '7C|2B|5B|5D|25'
const reserved = new RegExp(`[|+[\\]]|&(?=#|amp;)|%(?=${percentCodes})`, 'gi')
const escaped = new RegExp(`&#(\\d{1,7});|&#x([\\da-f]{1,6});|&amp;|%(?:${percentCodes})`, 'gi')

/** Writes a macro's own punctuation as character references, as GMap does: `&#0124;` for `|`. */
export function escapeText(text: string): string {
  return text.replace(reserved, (sign) => `&#${String(sign.charCodeAt(0)).padStart(4, '0')};`)
}

/** Reads character references, and the percent codes for the same punctuation. The result is text, never markup. */
export function unescapeText(text: string): string {
  return text.replace(escaped, (code, decimal?: string, hex?: string) => {
    if (code.startsWith('%')) return decodeURIComponent(code)
    if (!decimal && !hex) return '&'
    const point = decimal ? Number(decimal) : Number(`0x${hex}`)
    return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : code
  })
}
