import { countryName, type Point, type SearchResult } from '@locative/core'
import { placeName } from '../addresses/names.ts'
import { countryLimit } from '../site/settings.ts'
import type { Ctx } from '../site/visit.ts'
import type { Query } from './query.ts'

/** Where a search starts. */
export interface Origin {
  centre: Point
  name: string
  country: string | undefined
  /** What the text was taken for. A search from a point has none. */
  place?: SearchResult
  /** The other places that the text may have meant. */
  others: SearchResult[]
}

const mostOthers = 4

async function candidates(c: Ctx, text: string, named: string | undefined): Promise<SearchResult[]> {
  const { locator, settings } = c.var
  const limit = mostOthers + 1
  const inCountry = named ? await locator.search(text, { country: named, countries: [named], limit }) : []
  if (inCountry[0]?.match === 'exact') return inCountry
  const anywhere = await locator.search(text, {
    country: named ?? settings.defaultCountry,
    countries: countryLimit(settings),
    limit,
  })
  return inCountry.length > 0 && anywhere[0]?.match !== 'exact' ? inCountry : anywhere
}

/** A namesake with under a hundredth of the people is hardly what anyone meant. */
function isRival(other: SearchResult, best: SearchResult): boolean {
  if (other.match !== 'exact') return false
  return other.kind === 'postalCode' || (other.population ?? 0) >= (best.population ?? 0) / 100
}

async function originAt(c: Ctx, centre: Point): Promise<Origin> {
  const near = await c.var.state.offline.reverse(centre)
  const name = near?.city ? `a point near ${near.city}` : `${centre.lat.toFixed(3)}, ${centre.lon.toFixed(3)}`
  return { centre, name, country: near?.country, others: [] }
}

export async function findOrigin(
  c: Ctx,
  { text, country, point }: Pick<Query, 'text' | 'country' | 'point'>,
): Promise<Origin | undefined> {
  if (!text) return point ? originAt(c, point) : undefined
  const [place, ...rest] = await candidates(c, text, country)
  if (!place) return undefined
  const centre = { lat: place.lat, lon: place.lon }
  if (place.kind === 'point') return originAt(c, centre)
  const others = place.match === 'exact' ? rest.filter((other) => isRival(other, place)) : rest
  return { centre, name: placeName(place) || countryName(place.country), country: place.country, place, others }
}
