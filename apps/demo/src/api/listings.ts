import { formatLocation } from '@locative/core'
import { metresPer } from '@locative/core/extend'
import type { Hit } from '../catalogue/selection.ts'
import { phoneUrl, webUrl } from '../listings/contact.ts'
import { catalogueOf } from '../listings/follow.ts'
import { findListings, type Search } from '../search/find.ts'
import type { Origin } from '../search/origin.ts'
import type { Query } from '../search/query.ts'
import { sayUnknown, understand } from '../search/understand.ts'
import type { Ctx } from '../site/visit.ts'

function listingOf(c: Ctx, { origin, filters }: Search, { spot, metres }: Hit): object {
  const { id, kind, title, category, day, phone, website } = spot.listing
  const { lat: _lat, lon: _lon, ...address } = spot.shown
  const hasDistance = metres !== undefined && !origin?.region
  return {
    id,
    url: `${c.var.origin}/listings/${id}`,
    kind,
    title,
    category,
    day: day || null,
    phone: phoneUrl(phone) ? phone : null,
    // Other sites will make a link of it.
    website: webUrl(website) ?? null,
    address,
    label: formatLocation(address, { style: 'single' }),
    lat: spot.lat,
    lon: spot.lon,
    distance: hasDistance ? Number((metres / metresPer(filters.unit)).toFixed(3)) : null,
  }
}

function placeOf({ name, country, centre, place }: Origin): object {
  return {
    kind: place?.kind ?? 'point',
    label: place?.label ?? name,
    country,
    ...centre,
    match: place?.match ?? 'exact',
  }
}

/** One page of the listings that the search page finds for the same parameters. */
export async function listingsAnswer(c: Ctx, query: Query, page: number, limit: number): Promise<object> {
  const understood = await understand(c, query)
  const { search } = understood
  if (!search) {
    const reason = understood.missing.length > 0 ? 'no-postal-data' : 'not-found'
    const problem = { reason, message: sayUnknown(query, understood) }
    return {
      total: 0,
      page,
      pages: 0,
      next: null,
      place: null,
      unit: query.filters.unit,
      complete: true,
      listings: [],
      nearest: [],
      problem,
    }
  }
  const { catalogue, isBehind } = await catalogueOf(c.var.site)
  const { total, reachable, part, nearest } = findListings(catalogue, search)
  const pages = Math.ceil(reachable / limit)
  const following = new URLSearchParams({ ...c.req.query(), page: `${page + 1}` })
  const toListing = (hit: Hit): object => listingOf(c, search, hit)
  return {
    total,
    page,
    pages,
    next: page < pages ? `${c.var.origin}${c.req.path}?${following}` : null,
    place: search.origin ? placeOf(search.origin) : null,
    unit: search.filters.unit,
    complete: !isBehind,
    listings: page <= pages ? part((page - 1) * limit, limit).map(toListing) : [],
    nearest: total === 0 ? nearest().map(toListing) : [],
  }
}
