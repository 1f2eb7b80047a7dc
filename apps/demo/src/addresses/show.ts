import {
  type JourneyEnd,
  type Location,
  type LocationField,
  renderDirectionsLink,
  renderLocation,
  renderMapLinks,
} from '@locative/core'
import { type Html, html } from '@locative/core/html'
import type { SavedLocation } from '@locative/location-store'
import type { Ctx } from '../site/visit.ts'
import { shownPart } from './public.ts'

const sources = {
  user: 'Placed by its owner',
  exact: 'Placed at the address',
  postal: 'Placed at the centre of its postal area or town',
}

const openStreetMap = '© OpenStreetMap contributors'
const geocoderCredits = {
  census: 'US Census Bureau',
  nominatim: openStreetMap,
  photon: openStreetMap,
  google: 'Google Maps',
}

export function mapAndDirections(c: Ctx, to: Location, from?: JourneyEnd): Html {
  const providers = c.get('settings').mapProviders[to.country]
  return html`<p class="links">${renderMapLinks(to, { providers })} ${providers?.length !== 0 && renderDirectionsLink(from, to, { provider: providers?.[0] })}</p>`
}

export function addressCard(c: Ctx, location: SavedLocation, hide: readonly LocationField[] = []): Html {
  const shown = shownPart(location, hide)
  const asked = location.source === 'exact' ? (c.var.settings.geocoders[location.country] ?? []) : []
  const credits = [...new Set(asked.map((name) => geocoderCredits[name]))].map((credit) => ` ${credit}.`)
  const isBlurred = hide.includes('street') && location.source !== 'postal'
  const placed = isBlurred ? 'Its exact position is not shown' : location.source && sources[location.source]
  return html`<div class="card">${renderLocation(shown)}${mapAndDirections(c, shown)}
    <p class="muted">${location.source ? placed : 'Its position is not known, so searches by distance do not find it'}.${credits}</p></div>`
}
