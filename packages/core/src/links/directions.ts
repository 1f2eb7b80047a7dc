import { withoutFoundProvince } from '../address/lines.ts'
import { normalizeLocation } from '../address/normalize.ts'
import { countryFor } from '../country/dispatch.ts'
import { safeUrl } from '../html/attributes.ts'
import { type Html, html } from '../html/html.ts'
import type { Location, Point } from '../location/location.ts'
import { chooseProviders } from './choose.ts'
import type { LinkTextOptions } from './map-links.ts'
import { translate } from './messages.ts'
import { toMapTarget } from './target.ts'

/** One end of a journey. Leave it `null` for the user to fill in. */
export type JourneyEnd = Location | Point | null | undefined

/** Options of `directionsLink`. */
export interface DirectionsOptions {
  /** A provider id. The default is the first of the country's defaults that gives directions. */
  provider?: string | undefined
}

/**
 * The URL of directions between two locations, of a directions page with one end filled in, or `null`.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { directionsLink } from '@locative/core'
 *
 * const url = directionsLink(null, { country: 'be', city: 'Gent' }, { provider: 'google' })
 * console.log(url) // https://www.google.com/maps/dir/?api=1&destination=Gent%2C%20Belgium
 * ```
 */
export function directionsLink(from: JourneyEnd, to: JourneyEnd, { provider }: DirectionsOptions = {}): string | null {
  const start = normalizeLocation(withoutFoundProvince({ country: '', ...from }))
  const end = normalizeLocation(withoutFoundProvince({ country: '', ...to }))
  const country = countryFor(start.country || end.country)
  const origin = toMapTarget(start)
  const destination = toMapTarget(end)
  for (const service of chooseProviders(country, provider === undefined ? undefined : [provider])) {
    const own = country.directionsLink?.(start, end, service.id)
    const url = own === undefined ? (origin ?? destination) && service.directions?.(origin, destination) : own
    if (url) return url
  }
  return null
}

/** `directionsLink` as an anchor, or `null`. */
export function renderDirectionsLink(
  from: JourneyEnd,
  to: JourneyEnd,
  options: DirectionsOptions & LinkTextOptions = {},
): Html | null {
  const url = directionsLink(from, to, options)
  if (!url) return null
  const text = options.text ?? translate('links.directions', options.locale)
  return html`<a class="location-directions" href="${safeUrl(url)}" rel="noreferrer">${text}</a>`
}
