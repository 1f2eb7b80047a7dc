import { isInCountry } from '../../country/bounds.ts'
import type { Country } from '../../country/country.ts'
import { findPlace } from '../../country/places.ts'
import type { Point } from '../../location/location.ts'
import { toPoint } from '../../location/point.ts'
import { postalRules } from '../../postal/code.ts'
import type { PostalArea } from '../../postal/store.ts'
import { kmBetween, longestReach, reachOf } from '../../towns/extent.ts'
import type { Sources } from '../sources.ts'
import { type Evidence, finding } from './findings.ts'
import { invalidIn } from './judge.ts'
import type { CheckedLocality } from './locality.ts'

/** What an address's own coordinates come to. */
interface Position extends Evidence {
  /** The coordinates as they should be. */
  readonly point: Point
}

/** A point within this many km of a code's centre is never far: centres are rough, and rural routes are long. */
const alwaysNear = 40

/** Further out, a code may stretch this many times as far as it is to the fourth nearest other centre. */
const stretch = { times: 3, neighbours: 4 }

/** The most km that a code, and one for a whole rural region, may stretch, and how many codes around it tell. */
const widest = { code: { distance: 500, limit: 50 }, region: { distance: 1500, limit: 500 } }

/** A wider area that stands in for a code can be that of the next town, this many km off. */
const nextRange = 100

/** How far in km an area may stretch. Rural regions are measured against each other, and not against the towns in them. */
async function extentOf(country: Country, area: PostalArea, centre: Point, { store }: Sources): Promise<number> {
  const { regional, coarser } = postalRules(country)
  const isRegion = regional?.test(area.postalCode)
  const { distance, limit } = isRegion ? widest.region : widest.code
  const around = (await store?.within(centre, { distance, limit, unit: 'km', countries: [area.country] })) ?? []
  const others = around.filter((other) => other.distance > 0 && (!isRegion || regional?.test(other.postalCode)))
  // A city's codes may all share one centre.
  const spacing = others[stretch.neighbours - 1]?.distance ?? (around.length < limit ? distance : 0)
  return Math.max(Math.min(spacing * stretch.times, distance), coarser ? nextRange : 0)
}

async function isNear(point: Point, country: Country, locality: CheckedLocality, sources: Sources): Promise<boolean> {
  const { area, centre, city, namesakes } = locality
  const isWithin = (other: Point, km: number): boolean => kmBetween(point, other) <= km
  if (centre && isWithin(centre, alwaysNear)) return true
  if (!area || !centre || !toPoint(area))
    return [...namesakes, ...(centre ? [centre] : [])].some((town) => isWithin(town, longestReach + alwaysNear))
  // Some centres in postal data are far off, and the code's own town is then the better witness.
  const towns =
    city && findPlace(country, area.places, city) ? sources.towns?.find({ name: city, countries: [area.country] }) : []
  if (towns?.some((town) => town.province === locality.province && isWithin(town, reachOf(town)))) return true
  return isWithin(centre, await extentOf(country, area, centre, sources))
}

/** Judges an address's own coordinates by its code or its town, and without those by its country. */
export async function checkPosition(
  typed: Point,
  country: Country,
  locality: CheckedLocality,
  sources: Sources,
): Promise<Position> {
  const point = toPoint(typed)
  const swapped = toPoint({ lat: typed.lon, lon: typed.lat })
  const { centre, namesakes, area } = locality
  const places = centre ? [centre, ...namesakes] : namesakes
  const checked = places.length > 0 ? (['lat', 'lon'] as const) : []
  const fits = async (candidate: Point): Promise<boolean> =>
    places.length > 0 && isNear(candidate, country, locality, sources)

  if (point && (await fits(point))) return { point, checked, findings: [] }
  if (swapped && (await fits(swapped)))
    return { point: swapped, checked, findings: [finding('swapped', 'lat', 'clean.swapped')] }
  const refused = { point: typed, checked }
  if (!point) {
    const faults = invalidIn({ country: country.code, ...typed }).filter(({ code }) => code === 'range')
    return { ...refused, checked: [], findings: faults }
  }
  if (places.length > 0) {
    const km = Math.round(Math.min(...places.map((place) => kmBetween(point, place))))
    const place = (area ? locality.postalCode : locality.city) ?? locality.postalCode ?? ''
    return { ...refused, findings: [finding('far', 'lat', 'clean.far', { km, place })] }
  }
  // The codes that data leaves out include those of overseas territories and military posts.
  const mayBeAbroad = postalRules(country).unlisted?.test(locality.postalCode ?? '')
  if (!mayBeAbroad && !isInCountry(country, point))
    return { ...refused, findings: [finding('far', 'lat', 'clean.abroad')] }
  return { point, checked, findings: [] }
}
