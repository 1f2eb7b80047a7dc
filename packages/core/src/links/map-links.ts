import { withoutFoundProvince } from '../address/lines.ts'
import { normalizeLocation } from '../address/normalize.ts'
import { countryFor } from '../country/dispatch.ts'
import { safeUrl } from '../html/attributes.ts'
import { type Html, html } from '../html/html.ts'
import type { LocaleOptions } from '../language/locale.ts'
import type { Location } from '../location/location.ts'
import { chooseProviders } from './choose.ts'
import { translate } from './messages.ts'
import { toMapTarget } from './target.ts'

/** A link to a map service. */
export interface MapLink {
  provider: string
  name: string
  url: string
}

/** Options of `mapLinks`. */
export interface MapLinkOptions {
  /** Provider ids, in the order to link to them. The default is the country's. */
  providers?: readonly string[] | undefined
}

/** Options of the functions that render links. */
export interface LinkTextOptions extends LocaleOptions {
  /** Replaces "See map:" or "Get directions". */
  text?: string | undefined
}

/**
 * Links that show a location on a map; none when there is too little to map.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { mapLinks } from '@locative/core'
 *
 * const [link] = mapLinks({ country: 'be', lat: 51.05, lon: 3.72 }, { providers: ['google'] })
 * console.log(link?.url) // https://www.google.com/maps/search/?api=1&query=51.05%2C3.72
 * ```
 */
export function mapLinks(location: Location, { providers }: MapLinkOptions = {}): MapLink[] {
  const country = countryFor(location.country)
  const normalized = normalizeLocation(withoutFoundProvince(location))
  const target = toMapTarget(normalized)
  return chooseProviders(country, providers).flatMap((provider) => {
    const own = country.mapLink?.(normalized, provider.id)
    const url = own === undefined ? target && provider.map(target) : own
    return url ? { provider: provider.id, name: provider.name, url } : []
  })
}

/** "See map: OpenStreetMap, Google Maps" as markup, or `null` when there are no links. */
export function renderMapLinks(location: Location, options: MapLinkOptions & LinkTextOptions = {}): Html | null {
  const links = mapLinks(location, options).map(
    ({ name, url }, index) => html`${index > 0 && ', '}<a href="${safeUrl(url)}" rel="noreferrer">${name}</a>`,
  )
  if (links.length === 0) return null
  const text = (options.text ?? translate('links.map', options.locale)).trim()
  return html`<span class="location-map-links">${text && `${text} `}${links}</span>`
}
