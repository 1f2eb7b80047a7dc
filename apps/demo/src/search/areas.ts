import { getCountry, type NearbyResult } from '@locative/core'
import { isInCountry } from '@locative/core/extend'
import { type Html, html } from '@locative/core/html'
import { countryLimit } from '../site/settings.ts'
import type { Ctx } from '../site/visit.ts'
import type { Search } from './find.ts'
import type { Origin } from './origin.ts'

/** The nearest codes of the enabled countries, without the post offices that a country has abroad, as armies do. */
export async function areasOf(c: Ctx, { origin, filters }: Search, most: number): Promise<NearbyResult[]> {
  if (!origin) return []
  const { locator, settings } = c.var
  const { distance, unit } = filters
  const options = { distance, unit, exactRadius: true, limit: most + 100, countries: countryLimit(settings) }
  const isAtHome = (area: NearbyResult): boolean =>
    area.country === origin.country || isInCountry(getCountry(area.country), area)
  return (await locator.nearby(origin.centre, options)).filter(isAtHome).slice(0, most)
}

/** The credits of the postal data and the towns that a page shows. */
export async function creditsFor(
  c: Ctx,
  origin: Origin | undefined,
  areas: readonly NearbyResult[],
): Promise<Html | null> {
  if (!origin) return null
  const { state, site } = c.var
  const shown = new Set(areas.map(({ country }) => country))
  if (origin.place?.kind === 'postalCode') shown.add(origin.place.country)
  const postal = (await state.postal.store.datasets()).filter(({ country }) => shown.has(country))
  const towns = site.townSets.filter(({ country }) => country === origin.country)
  const isStreet = origin.place?.kind === 'street' || origin.place?.kind === 'address'
  const streets = isStreet ? state.registers.filter(({ country }) => country === origin.country) : []
  return html`<p class="muted credit">${[...new Set([...streets, ...postal, ...towns].map(({ credit }) => credit))].join(' ')}</p>`
}
