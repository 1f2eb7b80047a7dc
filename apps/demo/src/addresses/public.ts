import type { Location, LocationField, LocatorWith, Point } from '@locative/core'
import { addressFields, metresBetween, toPoint } from '@locative/core/extend'
import type { SavedLocation } from '@locative/location-store'

type Hidden = readonly LocationField[]
type Centres = LocatorWith<'latLonRough'>

/** A town of the right name that is further than this from the address is a namesake. */
const townReach = 60_000

/** A location without its hidden fields. The postal centre is left out too: a map finds the street better by its name. */
export function shownPart(location: SavedLocation, hide: Hidden): Location {
  const hidesDoor = hide.includes('street')
  const shown: Location = { country: location.country }
  for (const field of addressFields) {
    const isHidden = hide.includes(field) || (hidesDoor && field === 'additional')
    if (location[field] && !isHidden) shown[field] = location[field]
  }
  return hidesDoor || location.source === 'postal' ? shown : Object.assign(shown, toPoint(location))
}

/** A point that gives away the town and no more: not even the postal area. */
export async function townPoint(locator: Centres, location: Location): Promise<Point | null> {
  const { country, city, province } = location
  const own = toPoint(location)
  const town = city ? await locator.latLonRough({ country, city, province }) : null
  if (town && (!own || metresBetween(town, own) < townReach)) return town
  // A tenth of a degree is about ten kilometres.
  return own && { lat: Number(own.lat.toFixed(1)), lon: Number(own.lon.toFixed(1)) }
}

/**
 * A location's point, no more exact than the fields that visitors may see. Every search, distance and map uses it, since
 * a few small circles or distances would give any other point away.
 */
export async function publicPoint(locator: Centres, location: SavedLocation, hide: Hidden): Promise<Point | null> {
  const { country, postalCode, source } = location
  const own = toPoint(location)
  if (!own || hide.length === 0) return own

  const isAtItsDoor = source !== 'postal'
  if (isAtItsDoor && !hide.includes('street')) return own

  const showsCode = postalCode && !hide.includes('postalCode')
  const area = showsCode ? await locator.latLonRough({ country, postalCode }) : null
  if (area) return area

  return hide.includes('city') ? null : townPoint(locator, location)
}
