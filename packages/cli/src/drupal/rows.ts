import type { Point } from '@locative/core'
import { countryCode, toPoint } from '@locative/core/extend'
import type { LocationSource, LocationToSave } from '@locative/location-store'
import { provinceFor } from './provinces.ts'
import type { Row } from './site.ts'

const sources: Record<string, LocationSource> = { 1: 'user', 2: 'postal', 3: 'exact', 4: 'exact' }

export function pointIn({ latitude, longitude }: Row): Partial<Point> {
  const point = toPoint({ lat: Number(latitude), lon: Number(longitude) })
  return point && (point.lat !== 0 || point.lon !== 0) ? point : {}
}

/** The module has its own code for the United Kingdom, once had one for Sweden, and wrote "xx" for "not listed". */
export function countryIn({ country }: Row): string | undefined {
  const code = countryCode(country).replace(/^uk$/, 'gb').replace(/^sw$/, 'se')
  return /^[a-z]{2}$/.test(code) && code !== 'xx' ? code : undefined
}

export function toLocation(row: Row, country: string): { location: LocationToSave; warning: string | undefined } {
  const { name, street, additional, city, postal_code: postalCode } = row
  const { province, warning } = provinceFor(country, row.province, postalCode)
  const address = { country, name, street, additional, city, province, postalCode }
  const source = sources[row.source ?? ''] ?? 'exact'
  return { location: { ...address, ...pointIn(row), source, primary: row.is_primary === '1' }, warning }
}
