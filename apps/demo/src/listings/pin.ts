import { diffLocations, type Locator } from '@locative/core'
import { metresBetween, toPoint } from '@locative/core/extend'
import type { LocationToSave, SavedLocation } from '@locative/location-store'

/** A pin this near to the centre of its postal area or town may well be right. */
const nearEnough = 5000

/** A pin that stayed while its address left. `metres` is how far they are apart, if the new address is known. */
export interface StrandedPin {
  metres: number | undefined
}

export async function strandedPin(
  locator: Locator,
  before: SavedLocation | undefined,
  wanted: LocationToSave,
): Promise<StrandedPin | undefined> {
  const pin = toPoint(before)
  if (!before || !pin || before.source !== 'user') return undefined
  const wasMovedToo = wanted.lat !== pin.lat || wanted.lon !== pin.lon
  if (wasMovedToo) return undefined
  const changed = diffLocations(before, wanted)
  if (!changed.some((field) => ['country', 'province', 'city', 'postalCode'].includes(field))) return undefined

  const distanceTo = async (address: LocationToSave): Promise<number | undefined> => {
    const centre = await locator.latLonRough({ ...address, lat: null, lon: null })
    return centre ? metresBetween(pin, centre) : undefined
  }
  const [was, metres] = [await distanceTo(before), await distanceTo(wanted)]
  if (metres === undefined) return changed.includes('country') || changed.includes('city') ? { metres } : undefined
  // In a wide rural area, a pin was far from the centre all along.
  return metres > nearEnough + (was ?? 0) ? { metres } : undefined
}
