import { countryName, getCountry, type NearbyResult, type Unit } from '@locative/core'
import { isInCountry } from '@locative/core/extend'
import { type Html, html } from '@locative/core/html'
import { placeName } from '../addresses/names.ts'
import { mapAndDirections } from '../addresses/show.ts'
import { countryLimit } from '../site/settings.ts'
import type { Ctx } from '../site/visit.ts'
import type { Origin } from './origin.ts'
import { type Filters, searchUrl } from './query.ts'

/** A search whose origin was found. */
export interface Search {
  origin: Origin
  filters: Filters
}

export function distanceTag(distance: number, unit: Unit): Html {
  return html`<span class="distance">${distance.toFixed(1)} ${unit === 'km' ? 'km' : 'mi'}</span>`
}

export function reachOf({ distance, unit }: Filters): string {
  const miles = distance === 1 ? 'mile' : 'miles'
  return `Within ${distance} ${unit === 'km' ? 'km' : miles} of`
}

/** The nearest codes of the enabled countries, without the post offices that a country has abroad, as armies do. */
export async function areasOf(c: Ctx, { origin, filters }: Search, most: number): Promise<NearbyResult[]> {
  const { locator, settings } = c.var
  const { distance, unit } = filters
  const options = { distance, unit, exactRadius: true, limit: most + 100, countries: countryLimit(settings) }
  const isAtHome = (area: NearbyResult): boolean =>
    area.country === origin.country || isInCountry(getCountry(area.country), area)
  return (await locator.nearby(origin.centre, options)).filter(isAtHome).slice(0, most)
}

export function areaItems(c: Ctx, { origin, filters }: Search, areas: readonly NearbyResult[], links: boolean): Html[] {
  return areas.map((area) => {
    const { id, country, postalCode, distance, unit } = area
    const link = html`<a class="title" href="${searchUrl({ country, q: postalCode }, filters)}">${placeName(area)}</a>`
    const abroad = country !== origin.country && html` <span class="tag plain">${countryName(country)}</span>`
    return html`<li data-feature="${id}">${distanceTag(distance, unit)}<div>${link}${abroad}${links && mapAndDirections(c, area, origin.centre)}</div></li>`
  })
}

/** The credits of the postal data and the towns that a page shows. */
export async function creditsFor(c: Ctx, origin: Origin, areas: readonly NearbyResult[]): Promise<Html> {
  const { state, site } = c.var
  const shown = new Set(areas.map(({ country }) => country))
  if (origin.place?.kind === 'postalCode') shown.add(origin.place.country)
  const postal = (await state.postal.store.datasets()).filter(({ country }) => shown.has(country))
  const towns = site.townSets.filter(({ country }) => country === origin.country)
  return html`<p class="muted credit">${[...new Set([...postal, ...towns].map(({ credit }) => credit))].join(' ')}</p>`
}
