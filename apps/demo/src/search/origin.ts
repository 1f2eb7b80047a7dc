import { type Bounds, countryName, type Point, type SearchResultOf } from '@locative/core'
import { metresBetween } from '@locative/core/extend'
import { placeName } from '../addresses/names.ts'
import type { Region } from '../catalogue/catalogue.ts'
import type { Ctx } from '../site/visit.ts'
import { preferences, searchPlaces } from './places.ts'
import type { Query } from './query.ts'

/** Where a search starts. */
export interface Origin {
  centre: Point
  name: string
  country: string | undefined
  /** A country or a province is searched as a whole, and not around its centre. */
  region?: Region & { bounds: Bounds }
  /** What the text was taken for. A search from a point has none. */
  place?: SearchResultOf
  /** The other places that the text may have meant. */
  others: SearchResultOf[]
}

const mostOthers = 4
/** A town with fewer people is hardly what anyone meant by the name of a country or a province. */
const peopleBesideRegion = 50_000
/** A province that measures fewer metres than this from corner to corner is its town. */
const cityState = 120_000

/** A place's name without its country, unless it is one. */
export function nameOf(place: SearchResultOf): string {
  const parts = ['street' in place && place.street, placeName(place)]
  return parts.filter(Boolean).join(', ') || countryName(place.country)
}

async function candidates(c: Ctx, text: string, named: string | undefined): Promise<SearchResultOf[]> {
  const limit = mostOthers + 1
  const inCountry = named ? await searchPlaces(c, text, { limit, country: named, countries: [named] }) : []
  if (inCountry[0]?.match === 'exact') return inCountry
  const anywhere = await searchPlaces(c, text, { limit, ...preferences(c, named) })
  return inCountry.length > 0 && anywhere[0]?.match !== 'exact' ? inCountry : anywhere
}

/** A namesake with under a hundredth of the people is hardly what anyone meant. */
function isRival(other: SearchResultOf, best: SearchResultOf): boolean {
  if (other.match !== 'exact') return false
  if (other.kind !== 'town') return true
  return (other.population ?? 0) >= ('bounds' in best ? peopleBesideRegion : (best.population ?? 0) / 100)
}

function isCityStateOf(region: SearchResultOf, town: SearchResultOf): boolean {
  if (!('bounds' in region) || town.kind !== 'town' || region.country !== town.country) return false
  const { south, west, north, east } = region.bounds
  const holdsTown = region.kind === 'country' || region.province === town.province
  return holdsTown && metresBetween({ lat: south, lon: west }, { lat: north, lon: east }) < cityState
}

/** Whether a link to one place would lead to the results of the other. */
function showsTheSame(a: SearchResultOf, b: SearchResultOf): boolean {
  if ('bounds' in a !== 'bounds' in b) return isCityStateOf(a, b) || isCityStateOf(b, a)
  return a.label === b.label || (a.country === b.country && nameOf(a) === nameOf(b))
}

function othersThan(place: SearchResultOf, found: readonly SearchResultOf[]): SearchResultOf[] {
  const kept = [place]
  for (const other of found) {
    const isWorthOffering = place.match !== 'exact' || isRival(other, place)
    if (isWorthOffering && !kept.some((shown) => showsTheSame(shown, other))) kept.push(other)
  }
  return kept.slice(1)
}

async function originAt(c: Ctx, centre: Point): Promise<Origin> {
  const near = await c.var.state.offline.reverse(centre)
  const name = near?.city ? `a point near ${near.city}` : `${centre.lat.toFixed(3)}, ${centre.lon.toFixed(3)}`
  return { centre, name, country: near?.country, others: [] }
}

export async function findOrigin(
  c: Ctx,
  { text, country, as, point }: Pick<Query, 'text' | 'country' | 'as' | 'point'>,
): Promise<Origin | undefined> {
  if (!text) return point ? originAt(c, point) : undefined
  const found = await candidates(c, text, country)
  const place = found.find(({ kind, label }) => kind === as && label === text) ?? found[0]
  if (!place) return undefined
  const centre = { lat: place.lat, lon: place.lon }
  if (place.kind === 'point') return originAt(c, centre)
  const origin = { centre, name: nameOf(place), country: place.country, place, others: othersThan(place, found) }
  if (!('bounds' in place)) return origin
  return { ...origin, region: { country: place.country, province: place.province, bounds: place.bounds } }
}
