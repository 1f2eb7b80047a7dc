import { LocativeError, type NormalizedLocation, normalizeLocation, type Point, validateLocation } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import type { LocationSource, LocationToSave, Owner, OwnerKey } from './location.ts'

/** A location that was given to `save`, checked. */
export interface Given {
  id: string | undefined
  /** Without coordinates. */
  address: NormalizedLocation
  point: Point | null
  /** Whether the coordinates were taken away, rather than left out. */
  emptied: boolean
  source: LocationSource | undefined
  /** `undefined` when it was not said, which a location from `load` always does. */
  primary: boolean | undefined
}

const mostLocations = 1000
const sources: readonly unknown[] = ['user', 'exact', 'postal']
/** A form's location has this key when its coordinate fields are empty, since its type does not allow `lat: null`. */
const emptiedPoint = Symbol.for('locative.emptiedPoint')

/** MySQL ignores spaces at the end of a key. */
function isKey(text: unknown): text is string {
  return typeof text === 'string' && /^[^\0]{1,190}$/.test(text) && text === text.trim()
}

export function checkOwner(owner: Owner): OwnerKey {
  const id = typeof owner?.id === 'number' ? String(owner.id) : owner?.id
  if (isKey(id) && isKey(owner.type)) return { type: owner.type, id }
  throw new LocativeError(
    'INVALID_OWNER',
    'An owner is { type, id }, each of 1 to 190 characters with no spaces around them.',
  )
}

export function checkBatchSize(size: number): number {
  if (Number.isInteger(size) && size >= 1 && size <= 10_000) return size
  throw new LocativeError('INVALID_LIMIT', 'The batch size must be a whole number from 1 to 10,000.')
}

function faultOf(location: LocationToSave, normalized: NormalizedLocation): string | undefined {
  const { issues } = validateLocation(location, { required: [] })
  // Any two letters will do as a country, assigned or not.
  const checked = /^[a-z]{2}$/.test(normalized.country) ? ['lat', 'lon'] : ['country', 'lat', 'lon']
  const issue = issues.find(({ field }) => checked.includes(field))
  if (issue) return issue.message
  const unfit = Object.entries(normalized).find(
    ([, value]) => typeof value === 'string' && !/^[^\0]{0,10000}$/.test(value),
  )
  if (unfit) return `"${unfit[0]}" has a NUL or more than 10,000 characters.`
  if (location.source && !sources.includes(location.source))
    return `"${location.source}" is no source. Use user, exact or postal, or leave it out.`
  return undefined
}

function isEmptied(location: LocationToSave): boolean {
  const lat: unknown = location.lat
  return lat === null || lat === '' || emptiedPoint in location
}

function checkLocation(location: LocationToSave): Given {
  const normalized = normalizeLocation(location)
  const fault = faultOf(location, normalized)
  if (fault) throw new LocativeError('INVALID_LOCATION', fault)
  const { lat: _lat, lon: _lon, ...address } = normalized
  const point = toPoint(normalized)
  return {
    id: isKey(location.id) ? location.id : undefined,
    address,
    point,
    emptied: !point && isEmptied(location),
    source: location.source || undefined,
    primary: location.primary,
  }
}

export function checkLocations(locations: readonly LocationToSave[]): Given[] {
  if (Array.isArray(locations) && locations.length <= mostLocations) return locations.map(checkLocation)
  throw new LocativeError('INVALID_LOCATION', 'save takes a list of at most 1,000 locations.')
}
