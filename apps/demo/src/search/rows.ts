import {
  countryName,
  directionsLink,
  formatLocation,
  type Location,
  type NearbyResult,
  type Unit,
} from '@locative/core'
import { metresPer } from '@locative/core/extend'
import { attributes, type Html, html, safeUrl } from '@locative/core/html'
import { placeName } from '../addresses/names.ts'
import type { Hit } from '../catalogue/selection.ts'
import { tags } from '../listings/cards.ts'
import { contactLinks } from '../listings/contact.ts'
import { isEmbed } from '../site/sharing.ts'
import type { Ctx } from '../site/visit.ts'
import type { Search } from './find.ts'
import { searchUrl } from './query.ts'

/** Listings in a list, and how many come before them. */
export interface Listed {
  hits: readonly Hit[]
  offset: number
}

/** The words before the origin's name: `Within 25 km of`, or `In`. */
export function reachOf({ origin, filters: { distance, unit } }: Search): string {
  const miles = distance === 1 ? 'mile' : 'miles'
  return origin?.region ? 'In' : `Within ${distance} ${unit === 'km' ? 'km' : miles} of`
}

function distanceTag(distance: number, unit: Unit): Html {
  const figure = distance < 1000 ? distance.toFixed(1) : Math.round(distance).toLocaleString('en')
  return html`<span class="distance">${figure} ${unit === 'km' ? 'km' : 'mi'}</span>`
}

/** No other page may stand in the frame, so links from there open a tab. */
const targetOf = (c: Ctx): '_blank' | undefined => (isEmbed(c) ? '_blank' : undefined)

function directionsTo(c: Ctx, { origin }: Search, to: Location): Html | null {
  const providers = c.var.settings.mapProviders[to.country]
  const from = origin?.region ? undefined : origin?.centre
  const url = providers?.length !== 0 && directionsLink(from, to, { provider: providers?.[0] })
  return url
    ? html`<a href="${safeUrl(url)}" rel="noreferrer"${attributes({ target: targetOf(c) })}>Directions</a>`
    : null
}

const linesAtHome = new WeakMap<Location, string>()

/** An address without its country. It is kept for as long as the catalogue keeps the address. */
function lineAtHome(shown: Location): string {
  const line = linesAtHome.get(shown) ?? formatLocation(shown, { style: 'single', hide: ['country'] })
  linesAtHome.set(shown, line)
  return line
}

export function listingRows(c: Ctx, search: Search, { hits, offset }: Listed, hasLinks: boolean): Html[] {
  const { origin, filters } = search
  const target = targetOf(c)
  const opening = attributes({ target })
  return hits.map(({ spot: { listing, shown }, metres }, at) => {
    const address = shown.country === origin?.country ? lineAtHome(shown) : formatLocation(shown, { style: 'single' })
    const links =
      hasLinks && html`<p class="links">${directionsTo(c, search, shown)} ${contactLinks(listing, target)}</p>`
    // A distance from the middle of a country says nothing.
    const distance =
      metres !== undefined && !origin?.region && distanceTag(metres / metresPer(filters.unit), filters.unit)
    return html`<li data-feature="${listing.id}"><span class="number">${offset + at + 1}</span><div><a class="title" href="/listings/${listing.id}"${opening}>${listing.title}</a> ${tags(listing)}<p>${address}</p>${links}</div>${distance}</li>`
  })
}

export function areaRows(c: Ctx, search: Search, areas: readonly NearbyResult[], hasLinks: boolean): Html[] {
  return areas.map((area) => {
    const { id, country, postalCode, distance, unit } = area
    const link = html`<a href="${searchUrl(c, { country, q: postalCode }, search.filters)}">${placeName(area)}</a>`
    const abroad = country !== search.origin?.country && html` <span class="tag plain">${countryName(country)}</span>`
    const directions = hasLinks && html`<span class="links">${directionsTo(c, search, area)}</span>`
    return html`<li class="area" data-feature="${id}">${distanceTag(distance, unit)}<div>${link}${abroad}</div>${directions}</li>`
  })
}
