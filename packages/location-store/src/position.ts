import {
  diffLocations,
  LocativeError,
  type Locator,
  type NormalizedLocation,
  normalizeLocation,
  validateLocation,
} from '@locative/core'
import { toPoint } from '@locative/core/extend'
import type { LocationToSave } from './location.ts'
import type { Stored } from './rows.ts'

const placeless = ['name', 'organization', 'additional', 'lat', 'lon']

/** Whether two addresses are in the same place, whoever lives there. */
export function samePlace(a: NormalizedLocation, b: NormalizedLocation): boolean {
  return diffLocations(a, b).every((field) => placeless.includes(field))
}

export function checkLocation(location: LocationToSave): NormalizedLocation {
  const address = normalizeLocation(location)
  const issue = validateLocation(location, { required: [] }).issues.find(({ field }) =>
    ['country', 'lat', 'lon'].includes(field),
  )
  const unfit = Object.entries(address).find(
    ([, value]) => typeof value === 'string' && !/^[^\0]{0,10000}$/.test(value),
  )
  if (!issue && !unfit) return address
  throw new LocativeError(
    'INVALID_LOCATION',
    issue?.message ?? `"${unfit?.[0]}" has a NUL or more than 10,000 characters.`,
  )
}

/** Decides a location's coordinates, given what was saved before. It never throws for a geocoder. */
export async function resolvePoint(
  given: LocationToSave,
  before: Stored | undefined,
  locator: Locator | undefined,
  signal: AbortSignal | undefined,
): Promise<Stored> {
  const { lat: _lat, lon: _lon, ...address } = checkLocation(given)
  const point = toPoint(given)
  const old = toPoint(before?.address)
  const untouched = point && old && point.lat === old.lat && point.lon === old.lon
  // A point that was loaded and comes back as it was keeps its source. Any other is the user's.
  const carried = untouched && (given.source ?? (given.id && before?.source)) === before?.source
  if (point && !carried)
    return {
      address: { ...address, ...point },
      source: (old && !untouched ? null : given.source) ?? 'user',
      retry: false,
    }
  const unpinned = before?.source === 'user' && given.lat === null
  if (before?.source === 'user' && !unpinned) return { ...before, address: { ...address, ...old } }
  const unchanged = before && !unpinned && samePlace(before.address, address)
  if (unchanged && !before.retry) return { ...before, address: { ...address, ...old } }

  const found = await locator?.geocode(address, { signal }).catch(() => signal?.throwIfAborted())
  const retry = found === undefined || Boolean(found?.errors)
  return found
    ? { address: { ...address, ...toPoint(found) }, source: found.source, retry }
    : unchanged
      ? { ...before, address: { ...address, ...old }, retry }
      : { address, source: null, retry }
}
