import { isInCountry } from '../country/bounds.ts'
import { getCountry } from '../country/registry.ts'
import type { Point } from '../location/location.ts'
import { kmBetween, longestReach, reachOf } from '../towns/extent.ts'
import type { Town, TownIndex } from '../towns/town.ts'

/** In km. Each circle costs as much as the towns in it, so they widen in steps. */
const timeZoneCircles = [4, 15, 40, 110, 300, 600]

/** Within this many km, a town of the province counts for more than a nearer one across the border. Beyond, only it counts. */
const provinceReach = 110

/**
 * The time zone at a point: that of the named town if the point lies at it, else that of the nearest town of its province,
 * since zones often follow provinces, or else of its country. Other countries' towns never count, so that the answer does
 * not depend on which of them are loaded.
 */
export function timeZoneAt(
  towns: TownIndex | undefined,
  point: Point,
  country: string,
  province?: string | null,
  city?: string,
): string | null {
  const isInProvince = (town: Town): boolean => !province || !town.province || town.province === province
  const namesakes = city ? towns?.find({ name: city, countries: [country] }) : undefined
  const named = namesakes?.find((town) => isInProvince(town) && kmBetween(town, point) <= reachOf(town))
  if (named?.timeZone) return named.timeZone

  // An army's post office abroad has no town of its country around it, and the wide circles would hold thousands of others.
  const isAbroad = !isInCountry(getCountry(country), point)
  for (const distance of timeZoneCircles) {
    if (isAbroad && distance > longestReach) break
    const own = towns?.within(point, distance).filter((town) => town.country === country && town.timeZone) ?? []
    const town = own.find(isInProvince) ?? (distance === provinceReach ? own[0] : undefined)
    if (town) return town.timeZone
  }
  return null
}
