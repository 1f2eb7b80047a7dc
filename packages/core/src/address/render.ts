import { countryFor } from '../country/dispatch.ts'
import { attributes } from '../html/attributes.ts'
import { type Html, html, trustedHtml } from '../html/html.ts'
import { createTranslator } from '../language/translate.ts'
import { type AddressField, addressFields, type Location } from '../location/location.ts'
import { toPoint } from '../location/point.ts'
import { type DisplayOptions, isHidden, type Writer, withoutFoundProvince, writeLines } from './lines.ts'
import { normalizeLocation } from './normalize.ts'

const translate = createTranslator({
  en: { 'label.address': 'Address' },
  nl: { 'label.address': 'Adres' },
  fr: { 'label.address': 'Adresse' },
  de: { 'label.address': 'Adresse' },
  es: { 'label.address': 'Dirección' },
  it: { 'label.address': 'Indirizzo' },
  pt: { 'label.address': 'Endereço' },
})

/** The properties of schema.org's PostalAddress. */
const properties: Partial<Record<AddressField | 'country', string>> = {
  street: 'streetAddress',
  additional: 'extendedAddress',
  city: 'addressLocality',
  province: 'addressRegion',
  postalCode: 'postalCode',
  country: 'addressCountry',
}

const markup: Writer = {
  field: (value, field) =>
    String(html`<span${attributes({ class: `location-${field}`, itemprop: properties[field] })}>${value}</span>`),
  literal: (text) => String(html`${text}`),
}

/**
 * The address as a `<dl class="location">` with schema.org microdata. The name is its term, the address its description.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { renderLocation } from '@locative/core'
 *
 * const markup = String(renderLocation({ country: 'be', postalCode: '9000', city: 'Gent' }))
 * console.log(markup.includes('itemprop="addressLocality">Gent<')) // true
 * ```
 */
export function renderLocation(location: Location, { hide = [], show, locale }: DisplayOptions = {}): Html {
  const country = countryFor(location.country)
  const shown = normalizeLocation(withoutFoundProvince(location, { show }))
  for (const field of [...addressFields, 'lat', 'lon'] as const) if (isHidden(field, hide)) delete shown[field]
  // Coordinates would give away the street that the caller hides.
  if (hide.includes('street')) {
    delete shown.lat
    delete shown.lon
  }
  if (country.render) return country.render(shown, { hide, locale })

  const titleField = shown.name ? 'name' : 'organization'
  const title = shown[titleField]
  const term = title
    ? html`<dt class="location-${titleField}" itemprop="name">${title}</dt>`
    : html`<dt hidden>${translate('label.address', locale)}</dt>`
  const lines = trustedHtml(writeLines(country, shown, { hide: [...hide, titleField], show, locale }, '<br>\n', markup))
  const address = html`<div itemprop="address" itemscope itemtype="https://schema.org/PostalAddress">${lines}</div>`
  const point = toPoint(shown)
  const geo =
    point &&
    html`<span itemprop="geo" itemscope itemtype="https://schema.org/GeoCoordinates"><meta itemprop="latitude" content="${point.lat}"><meta itemprop="longitude" content="${point.lon}"></span>`
  return html`<dl class="location" itemscope itemtype="https://schema.org/Place">${term}<dd>${address}${geo}</dd></dl>`
}
