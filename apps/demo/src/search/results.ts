import { countryName } from '@locative/core'
import { metresPer } from '@locative/core/extend'
import { type Html, html } from '@locative/core/html'
import { counted } from '../layout/counted.ts'
import { paging } from '../layout/paging.ts'
import { catalogueOf } from '../listings/follow.ts'
import { isEmbed } from '../site/sharing.ts'
import type { Ctx } from '../site/visit.ts'
import { areasOf, creditsFor } from './areas.ts'
import { findListings, listingsPerPage, mostByDistance, type Search } from './find.ts'
import { type Mapped, searchMap } from './map.ts'
import { sameSearchWith } from './query.ts'
import { areaRows, listingRows, reachOf } from './rows.ts'

/** One tab of the results. */
interface Tab {
  heading: string
  content: Html
  mapped: Mapped
}

const mostAreas = 100
const isCircle = ({ origin }: Search): boolean => origin !== undefined && !origin.region

function waysOut(c: Ctx, search: Search, nearestMetres: number | undefined): Html {
  const { what, distance, unit } = search.filters
  const way = (change: Record<string, string>, text: string): Html =>
    html`<a class="button quiet" href="${sameSearchWith(c, change)}">${text}</a>`
  const wider = Math.max(10, Math.ceil(distance * 4))
  const mayHelp = isCircle(search) && nearestMetres !== undefined && nearestMetres <= wider * metresPer(unit)
  const widen = mayHelp && way({ distance: `${wider}` }, `Search within ${wider} ${unit === 'km' ? 'km' : 'miles'}`)
  const post = !what && !isEmbed(c) && html`<a class="button quiet" href="/listings/new">Post the first</a>`
  const ways = [widen, what && way({ what: '' }, 'Search without these words'), post].filter(Boolean)
  return html`${ways.length > 0 && html`<p class="locative-actions">${ways}</p>`}`
}

function sayNone({ origin, filters: { what } }: Search, hasOthers: boolean): string {
  if (!hasOthers && what) return `No listing has “${what}” in its title, category or description.`
  if (!origin) return 'There are no such listings yet.'
  const none = what ? `No listing for “${what}”` : 'No listing'
  return `${none} is ${origin.region ? `in ${origin.name}` : 'this near'}.${hasOthers ? ' These are the nearest:' : ''}`
}

async function listingsTab(c: Ctx, search: Search): Promise<Tab> {
  const { catalogue, isBehind } = await catalogueOf(c.var.site)
  const { total, reachable, part, nearest } = findListings(catalogue, search)
  const heading = counted(total, search.filters.kind || 'listing')
  const behind =
    isBehind &&
    html`<p class="notice" role="status">The listings are being updated, so some may be missing. Try again in a moment.</p>`
  if (total === 0) {
    const outside = { hits: nearest(), offset: 0 }
    const areOutside = outside.hits.length > 0
    const rows = areOutside && html`<ol class="results" id="nearest">${listingRows(c, search, outside, true)}</ol>`
    const content = html`${behind}<div class="card empty"><p>${sayNone(search, areOutside)}</p>${rows}${waysOut(c, search, outside.hits[0]?.metres)}</div>`
    return { heading, content, mapped: { ...outside, areas: [], areOutside } }
  }
  const { offset, limit, links } = paging(
    c,
    reachable,
    listingsPerPage,
    isCircle(search) ? ['Nearer', 'Farther'] : ['Previous', 'Next'],
  )
  const listed = { hits: part(offset, limit), offset }
  const end =
    reachable < total &&
    offset + limit >= reachable &&
    html`<p class="muted">The list ends with the nearest ${counted(mostByDistance, 'listing')}. Search from another place for the rest.</p>`
  const content = html`${behind}<ol class="card results" id="listings">${listingRows(c, search, listed, true)}</ol>${links}${end}`
  return { heading, content, mapped: { ...listed, areas: [] } }
}

async function areasTab(c: Ctx, search: Search): Promise<Tab> {
  const areas = await areasOf(c, search, mostAreas)
  const heading =
    areas.length === mostAreas ? `The nearest ${mostAreas} postal codes` : counted(areas.length, 'postal code')
  const content =
    areas.length > 0
      ? html`<ol class="card results" id="areas">${areaRows(c, search, areas, true)}</ol>`
      : html`<div class="card empty"><p>This site knows no postal code this near.</p></div>`
  return { heading, content, mapped: { hits: [], offset: 0, areas } }
}

async function linkToOtherTab(c: Ctx, search: Search, showsAreas: boolean): Promise<Html | null> {
  if (showsAreas) return html`<a href="${sameSearchWith(c, { codes: '' })}">Listings</a>`
  if (!isCircle(search) || isEmbed(c)) return null
  const hasCodes = (await c.var.state.postal.store.datasets()).some(({ country }) => country === search.origin?.country)
  return hasCodes ? html`<a href="${sameSearchWith(c, { codes: 'all' })}">Postal codes</a>` : null
}

function headline(search: Search): Html {
  const { origin, filters } = search
  const what = filters.what && html`<strong class="what">“${filters.what}”</strong> `
  if (!origin)
    return what ? html`<h1 class="reach">Listings for ${what}</h1>` : html`<h1 class="unseen">All listings</h1>`
  const reach = what ? reachOf(search).toLowerCase() : reachOf(search)
  const country =
    origin.country &&
    origin.place?.kind !== 'country' &&
    html` <span class="country">${countryName(origin.country)}</span>`
  return html`<h1 class="reach">${what}${reach} <strong>${origin.name}</strong>${country}</h1>`
}

/** The listings, or on a tab of their own the postal codes, beside their map. `remarks` stand under the headline. */
export async function searchResults(c: Ctx, search: Search, remarks: Html): Promise<Html> {
  const showsAreas = isCircle(search) && Boolean(c.req.query('codes'))
  const { heading, content, mapped } = await (showsAreas ? areasTab(c, search) : listingsTab(c, search))
  const map = searchMap(c, 'beside', search, mapped)
  const other = await linkToOtherTab(c, search, showsAreas)
  const tabs = html`<div class="result-tabs">${showsAreas && other}<h2>${heading}</h2>${!showsAreas && other}</div>`
  const beside =
    map &&
    html`<div class="beside" id="map">${map}</div><button type="button" class="other-view" data-other-view hidden>Map</button>`
  return html`${headline(search)}${remarks}<div class="columns found"><section class="listed">${tabs}${content}${await creditsFor(c, search.origin, mapped.areas)}</section>${beside}</div>`
}
