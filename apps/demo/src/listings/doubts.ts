import { createHash } from 'node:crypto'
import { type CleanResult, diffLocations, type FullLocator } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import type { LocationToSave, SavedLocation } from '@locative/location-store'

/** A location of the form, and what `clean` says of it. One that was saved like this before is not checked again. */
export interface CheckedPlace {
  place: LocationToSave
  cleaned: CleanResult | undefined
}

export async function checkPlace(
  locator: FullLocator,
  place: LocationToSave,
  before: SavedLocation | undefined,
): Promise<CheckedPlace> {
  const address = { ...place, lat: null, lon: null }
  const hasNewPin = toPoint(place) !== null && (place.lat !== before?.lat || place.lon !== before?.lon)
  const isAsBefore = before && diffLocations({ ...before, lat: null, lon: null }, address).length === 0
  if (isAsBefore && !hasNewPin) return { place, cleaned: undefined }
  // A pin that stays behind has a question of its own.
  return { place, cleaned: await locator.clean(hasNewPin ? place : address) }
}

/** Whether the listing would say, or stand, somewhere else than its writer thinks. Data that is merely missing is no reason. */
export function needsAnswer({ cleaned }: CheckedPlace): boolean {
  if (!cleaned) return false
  return cleaned.status === 'wrong' || isCorrected(cleaned) || cleaned.reasons.some(({ code }) => code === 'ambiguous')
}

export function isCorrected({ reasons }: CleanResult): boolean {
  return reasons.some(({ code }) => code === 'corrected' || code === 'swapped')
}

/** Ties an answer to the addresses that it was given for. */
export function stampOf(checked: readonly CheckedPlace[]): string {
  const doubts = checked.map((one) => needsAnswer(one) && [one.cleaned?.location, one.cleaned?.reasons])
  return createHash('sha256').update(JSON.stringify(doubts)).digest('base64url').slice(0, 16)
}

/** The location to save: as it was typed or with its corrections, and with a province that leaves no doubt. */
export function settled({ place, cleaned }: CheckedPlace, takesCorrections: boolean): LocationToSave {
  if (!cleaned) return place
  if (takesCorrections && isCorrected(cleaned)) return { ...place, ...cleaned.location }
  // `null` is a field that the form has, and that was left empty.
  return place.province === null ? { ...place, province: cleaned.location.province } : place
}
