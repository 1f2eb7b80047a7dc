import { diffLocations, type NormalizedLocation, type Point } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import type { Given } from './check.ts'
import type { Finder, LocationSource } from './location.ts'
import type { Position, Stored } from './rows.ts'

const placeless = ['name', 'organization', 'additional']
/** About a decimetre. Forms and maps round coordinates to six decimals. */
const rounding = 1e-6

/** Whether two addresses are in the same place, whoever lives there. */
export function samePlace(a: NormalizedLocation, b: NormalizedLocation): boolean {
  return diffLocations(a, b).every((field) => placeless.includes(field))
}

export function samePoint(a: Point | null, b: Point | null): boolean {
  return a !== null && b !== null && Math.abs(a.lat - b.lat) < rounding && Math.abs(a.lon - b.lon) < rounding
}

/** The point that the locator found comes back as it was, as from a form that showed it. That makes it no pin. */
function returnsFoundPoint(given: Given, before: Stored | undefined): boolean {
  if (!before || before.source === 'user') return false
  return samePoint(given.point, before.point) && (given.source ?? before.source) === before.source
}

/** `{ ...loaded, lat, lon }` still names the source of the old point, and means a pin all the same. */
function sourceOfNewPoint(given: Given, before: Stored | undefined): LocationSource {
  if (!given.source) return 'user'
  const wasLoaded = given.id !== undefined && given.primary !== undefined
  if (!before || !wasLoaded || given.source !== before.source) return given.source
  const isGeocodedByCaller = given.source === 'exact' && !samePlace(given.address, before.address)
  return isGeocodedByCaller ? 'exact' : 'user'
}

/** A location's position as far as it follows from what is given and what was saved, or `null` if nothing does. */
export function knownPosition(given: Given, before: Stored | undefined): Position | null {
  const hasNewPoint = given.point && !returnsFoundPoint(given, before)
  if (hasNewPoint) return { point: given.point, source: sourceOfNewPoint(given, before), retry: false }

  if (!before) return null
  const earlier = { point: before.point, source: before.source, retry: before.retry }
  const wasPinned = before.source === 'user'
  if (wasPinned) return given.emptied ? null : earlier

  const hasMoved = !samePlace(given.address, before.address)
  return hasMoved ? null : earlier
}

/** Whether the locator has nothing to add: there is a point, and no geocoder failed to give a better one. */
export function isSettled(position: Position | null): position is Position & { point: Point } {
  return position !== null && position.point !== null && !position.retry
}

/** Asks the locator, and falls back on the known position. A geocoder's failure is noted in `retry`, never thrown. */
export async function lookUp(
  address: NormalizedLocation,
  known: Position | null,
  locator: Finder | undefined,
  signal: AbortSignal | undefined,
): Promise<Position> {
  const found = await locator?.geocode(address, { signal }).catch(() => signal?.throwIfAborted())
  if (found) return { point: toPoint(found), source: found.source, retry: Boolean(found.errors) }
  return { point: known?.point ?? null, source: known?.source ?? null, retry: found === undefined }
}

/** A copy that was loaded before someone else moved the location has a point that looks new, but is no pin. */
async function isPostalCentre(given: Given, locator: Finder | undefined): Promise<boolean> {
  if (given.source !== 'postal' || !locator) return false
  return samePoint(given.point, await locator.latLonRough(given.address).catch(() => null))
}

/** Decides a location's position, given what was saved before. */
export async function findPosition(
  given: Given,
  before: Stored | undefined,
  locator: Finder | undefined,
  signal: AbortSignal | undefined,
): Promise<Position> {
  const known = knownPosition(given, before)
  if (!isSettled(known)) return lookUp(given.address, known, locator, signal)
  if (known.source === 'user' && (await isPostalCentre(given, locator))) return { ...known, source: 'postal' }
  return known
}
