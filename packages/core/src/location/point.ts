import type { Point } from './location.ts'

/** Anything that may have coordinates. */
export interface MaybePoint {
  lat?: number | null | undefined
  lon?: number | null | undefined
}

/** A coordinate as a number: `undefined` when absent, `NaN` when unreadable. Drivers and forms deliver decimals as text. */
export function readCoordinate(value: unknown): number | undefined {
  if (typeof value === 'number') return value
  if (value === null || value === undefined) return undefined
  if (typeof value !== 'string') return Number.NaN
  return value.trim() === '' ? undefined : Number(value)
}

/** A point as Leaflet and Google Maps write it, or as the browser's geolocation does. */
export type ForeignPoint = { lat: number; lng: number } | { latitude: number; longitude: number }

/** The coordinates of a value, or `null` when either is missing or out of range. It reads a `ForeignPoint` too. */
export function toPoint(value: MaybePoint | ForeignPoint | null | undefined): Point | null {
  const spelled: Partial<Record<'lat' | 'lon' | 'lng' | 'latitude' | 'longitude', unknown>> = value ?? {}
  const lat = readCoordinate(spelled.lat ?? spelled.latitude)
  const lon = readCoordinate(spelled.lon ?? spelled.lng ?? spelled.longitude)
  return lat !== undefined && lon !== undefined && Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null
}
