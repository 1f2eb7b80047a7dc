import { LocativeError } from '@locative/core'

const aliases: Readonly<Record<string, string>> = { 900913: '3857', 102100: '3857', 3785: '3857' }

/** A projection as `EPSG:3857`. */
export function projectionCode(projection: string | number): string {
  const code = /^(?:EPSG:)?(\d{4,6})$/i.exec(String(projection).trim())?.[1]
  if (code) return `EPSG:${aliases[code] ?? code}`
  throw new LocativeError('INVALID_PROJECTION', `"${projection}" is no projection. Give an EPSG code such as 3857.`)
}

/** A width or height with its unit. */
export function cssLength(size: string | number): string {
  const [, amount, unit = 'px'] = /^(\d{1,4}(?:\.\d+)?) ?(px|%|r?em|vh|vw)?$/i.exec(String(size).trim()) ?? []
  if (Number(amount) > 0) return `${amount}${unit.toLowerCase()}`
  throw new LocativeError('INVALID_SIZE', `"${size}" is no size. Give one such as 400px, 30rem or 100%.`)
}
