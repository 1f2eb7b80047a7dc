import {
  type Geocoder,
  type GeocoderMatch,
  LocativeError,
  type NormalizedLocation,
  type Precision,
  provinceOf,
  type ReverseMatch,
} from '@locative/core'
import { isElsewhere, type Whereabouts } from './service/agreement.ts'
import { createClient, type ServiceOptions } from './service/client.ts'
import { at, listAt, locationOf, oneLine, pointOf, Refusal, textAt } from './service/reply.ts'

/** Options of `google`. */
export interface GoogleOptions extends ServiceOptions {
  key: string
}

/** An address in Brooklyn has no `locality`, and one in Britain or Sweden a `postal_town`. */
const townTypes = ['locality', 'postal_town', 'sublocality_level_1', 'administrative_area_level_3']

/** Provinces that Google files as countries. */
const countriesOfProvinces = new Map([
  ...['AS', 'GU', 'MP', 'PR', 'VI'].map((code): [string, string] => [`us-${code}`, code]),
  ['fr-971', 'GP'],
  ['fr-972', 'MQ'],
  ['fr-973', 'GF'],
  ['fr-974', 'RE'],
  ['fr-976', 'YT'],
])

/** Google reports failures with status 200, in `status`. */
function resultsOf(reply: unknown): unknown[] {
  const status = textAt(reply, 'status')
  if (status === 'OK' || status === 'ZERO_RESULTS') return listAt(reply, 'results')
  throw new Refusal(
    [status ?? 'the reply has no status', textAt(reply, 'error_message')].filter(Boolean).join(', '),
    status === 'OVER_QUERY_LIMIT' || status === 'UNKNOWN_ERROR',
  )
}

function partOf(result: unknown, type: string): string | undefined {
  const components = at(result, 'address_components') ? listAt(result, 'address_components') : []
  const component = components.find((candidate) => listAt(candidate, 'types').includes(type))
  return textAt(component, type === 'country' ? 'short_name' : 'long_name')
}

function precisionOf(result: unknown): Precision {
  const types = listAt(result, 'types').join(' ')
  const kind = at(result, 'geometry', 'location_type')
  if (kind === 'ROOFTOP' || kind === 'RANGE_INTERPOLATED') return 'address'
  if (kind !== 'APPROXIMATE' && /route|intersection|premise|street_address/.test(types)) return 'street'
  if (/postal_code/.test(types)) return 'postal'
  return /country|administrative_area_level_[12]/.test(types) && !/locality/.test(types) ? 'region' : 'locality'
}

function whereaboutsOf(result: unknown): Whereabouts {
  const towns = [...townTypes, 'neighborhood'].map((type) => partOf(result, type))
  return { postalCode: partOf(result, 'postal_code'), towns }
}

function bestMatch(reply: unknown, question: NormalizedLocation): GeocoderMatch | null {
  const result = resultsOf(reply).find((found) => !isElsewhere(question, whereaboutsOf(found)))
  if (!result) return null
  const point = at(result, 'geometry', 'location')
  return { ...pointOf(at(point, 'lat'), at(point, 'lng')), precision: precisionOf(result) }
}

/** The first result may be a plus code or a landmark. The others are the street and the areas around the same point. */
function addressIn(reply: unknown): ReverseMatch | null {
  const results = resultsOf(reply)
  const best = results.find((result) => partOf(result, 'route')) ?? results[0]
  const part = (...types: string[]): string | undefined =>
    [best, ...results].flatMap((result) => types.map((type) => partOf(result, type))).find(Boolean)
  const country = part('country')
  if (!country) return null
  const location = locationOf({
    country,
    road: partOf(best, 'route'),
    number: partOf(best, 'street_number'),
    city: part(...townTypes),
    postalCode: part('postal_code'),
    province: part('administrative_area_level_1'),
  })
  return { location, precision: precisionOf(best) }
}

/**
 * Google's Geocoding API.
 *
 * @example
 * ```ts
 * import { createLocator } from '@locative/core'
 * import { google } from '@locative/geocoders'
 *
 * const locator = createLocator({ geocoders: [google({ key: 'your API key' })] })
 * await locator.geocode({ country: 'us', street: '2010 Broadway', postalCode: '94063' })
 * ```
 */
export function google(options: GoogleOptions): Geocoder {
  const { key, language } = options
  if (!key) throw new LocativeError('INVALID_GEOCODER', 'Google needs an API key. Give it as "key".')
  const ask = createClient(
    { name: 'Google', baseUrl: 'https://maps.googleapis.com', interval: 20, secret: key },
    options,
  )
  const path = '/maps/api/geocode/json'
  return {
    name: 'google',
    countries: options.countries,
    geocode(location, request) {
      const country = countriesOfProvinces.get(`${location.country}-${provinceOf(location)}`) ?? location.country
      const query = { address: oneLine(location), components: `country:${country.toUpperCase()}`, language, key }
      return ask(path, query, (reply) => bestMatch(reply, location), request)
    },
    reverse: ({ lat, lon }, request) => ask(path, { latlng: `${lat},${lon}`, language, key }, addressIn, request),
  }
}
