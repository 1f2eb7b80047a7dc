import { getCountry, type Location, type LocationField, type Locator, type Point, provinceOf } from '@locative/core'
import type { SavedLocation } from '@locative/location-store'
import { publicPoint, shownPart } from '../addresses/public.ts'
import type { PublicPlace } from '../catalogue/catalogue.ts'

export type PublicPlaceOf = (location: SavedLocation, hide: readonly LocationField[]) => Promise<PublicPlace>

/** Asks once for each postal code and town, which many listings share. */
function oncePerTown<T>(ask: (location: Location, point?: Point | null) => Promise<T>): typeof ask {
  const answers = new Map<string, T>()
  return async (location, point) => {
    const { country, postalCode = '', city = '', province = '' } = location
    // The point tells namesakes apart, and pins that have no address.
    const around = point ? [point.lat.toFixed(1), point.lon.toFixed(1)] : []
    const key = [country, postalCode, city, province, ...around].join('\0')
    const known = answers.get(key)
    if (known !== undefined) return known
    const answer = await ask(location, point)
    answers.set(key, answer)
    return answer
  }
}

/** Gives a function that says what visitors may know of a location. It remembers, so make one for each piece of work. */
export function publicPlaces(locator: Locator): PublicPlaceOf {
  const centres = { latLonRough: oncePerTown((location) => locator.latLonRough(location)) }
  const impliedProvince = oncePerTown(async (shown, point) => {
    if (!getCountry(shown.country)?.provinces?.length) return null
    const byCode = provinceOf(shown) ?? (shown.postalCode && (await locator.lookup(shown))?.province)
    if (byCode) return byCode
    const around = point && (await locator.reverse(point))
    return around?.country === shown.country ? around.province : null
  })
  return async (location, hide) => {
    const shown = shownPart(location, hide)
    const point = await publicPoint(centres, location, hide)
    return { shown, point, province: shown.province ?? (await impliedProvince(shown, point)) ?? null }
  }
}
