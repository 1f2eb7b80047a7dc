import { countryName, formatLocation, type NearbyResult, type SearchResult } from '@locative/core'
import { metresPer } from '@locative/core/extend'
import { type Html, html } from '@locative/core/html'
import { fullPlaceName } from '../addresses/names.ts'
import { mapAndDirections } from '../addresses/show.ts'
import { counted } from '../layout/counted.ts'
import { type Paging, paging } from '../layout/paging.ts'
import { tags } from '../listings/cards.ts'
import { type Hit, nearest } from '../listings/catalogue.ts'
import { catalogueOf } from '../listings/follow.ts'
import type { Ctx } from '../site/visit.ts'
import { areaItems, areasOf, creditsFor, distanceTag, reachOf, type Search } from './areas.ts'
import { listingsPerPage, searchMap } from './map.ts'
import { listingFilter, searchUrl } from './query.ts'

const firstAreas = 5
const mostAreas = 100
const moreAreas = 'codes'

export async function findListings(c: Ctx, { origin: { centre }, filters }: Search): Promise<Hit[]> {
  const catalogue = await catalogueOf(c.get('site'))
  return catalogue.around(centre, filters.distance * metresPer(filters.unit), listingFilter(filters, centre))
}

export function listingItems(c: Ctx, { origin, filters }: Search, hits: readonly Hit[], links: boolean): Html[] {
  return hits.map(({ spot: { listing, shown }, metres }) => {
    const address = formatLocation(shown, {
      style: 'single',
      hide: shown.country === origin.country ? ['country'] : [],
    })
    return html`<li data-feature="${listing.id}">${distanceTag(metres / metresPer(filters.unit), filters.unit)}<div><a class="title" href="/listings/${listing.id}">${listing.title}</a> ${tags(listing)}<p>${address}</p>${links && mapAndDirections(c, shown, origin.centre)}</div></li>`
  })
}

function sameSearchWith(c: Ctx, change: Record<string, string>): string {
  const { page: _, ...given } = c.req.query()
  return `/search?${new URLSearchParams({ ...given, ...change })}`
}

function nothingFound(c: Ctx, { filters }: Search): Html {
  const wider = Math.max(10, Math.ceil(filters.distance * 4))
  const unit = filters.unit === 'km' ? 'km' : 'miles'
  const widen =
    wider < 20_000 &&
    html`<a class="button quiet" href="${sameSearchWith(c, { distance: `${wider}` })}">Search within ${wider} ${unit}</a>`
  return html`<div class="card empty"><p>No listing is this near.</p><p class="locative-actions">${widen}<a class="button quiet" href="/listings/new">Post the first</a></p></div>`
}

function listingSection(c: Ctx, search: Search, hits: readonly Hit[], { offset, limit, links }: Paging): Html {
  const items = listingItems(c, search, nearest(hits, offset + limit).slice(offset), true)
  const list =
    hits.length > 0 ? html`<ol class="card results" id="listings">${items}</ol>${links}` : nothingFound(c, search)
  return html`<section><h2>${counted(hits.length, search.filters.kind || 'listing')}</h2>${list}</section>`
}

function areaSection(c: Ctx, search: Search, areas: readonly NearbyResult[], hasMore: boolean): Html | null {
  if (areas.length === 0) return null
  const more =
    hasMore && html`<p><a href="${sameSearchWith(c, { [moreAreas]: 'all' })}#codes">Show more postal codes</a></p>`
  const title =
    hasMore || areas.length === mostAreas
      ? `The nearest ${areas.length} postal codes`
      : counted(areas.length, 'postal code')
  return html`<section id="codes"><h2>${title}</h2><ol class="card results" id="areas">${areaItems(c, search, areas, true)}</ol>${more}</section>`
}

/** Says what the text was taken for, unless that is certain. */
function didYouMean({ origin: { place, others }, filters }: Search): Html | null {
  if (!place || (place.match === 'exact' && others.length === 0)) return null
  const link = (other: SearchResult): Html =>
    html`<a class="chip" href="${searchUrl({ q: other.label, country: other.country }, filters)}">${fullPlaceName(other)}</a> `
  if (place.match === 'exact') return html`<p class="meant"><span>Or did you mean:</span> ${others.map(link)}</p>`
  return html`<p class="meant"><span>Nothing has exactly that name. Did you mean:</span> ${[place, ...others].map(link)}</p>`
}

/** Listings and postal codes by distance, beside their map. */
export async function searchResults(c: Ctx, search: Search): Promise<Html> {
  const { origin, filters } = search
  const wanted = c.req.query(moreAreas) ? mostAreas : firstAreas
  const found = await areasOf(c, search, wanted + 1)
  const areas = found.slice(0, wanted)
  const hasMore = wanted === firstAreas && found.length > wanted
  const hits = await findListings(c, search)
  const part = paging(c, hits.length, listingsPerPage, ['Nearer', 'Farther'])
  const lists = html`${listingSection(c, search, hits, part)}${areaSection(c, search, areas, hasMore)}${await creditsFor(c, origin, areas)}`
  const map = searchMap(c, 'beside', search, areas, part.offset)
  const country = origin.country && html` <span class="country">${countryName(origin.country)}</span>`
  return html`<h1 class="reach">${reachOf(filters)} <strong>${origin.name}</strong>${country}</h1>${didYouMean(search)}
    <div class="columns found"><div class="results-beside">${map && html`<a class="to-map" href="#map">Go to the map</a>`}${lists}</div>${map && html`<div class="beside" id="map">${map}</div>`}</div>`
}
