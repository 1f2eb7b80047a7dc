import {
  type Geocoder,
  type GeocoderMatch,
  LocativeError,
  type NormalizedLocation,
  type Point,
  type Precision,
  type ReverseMatch,
} from '@locative/core'
import { isElsewhere, type Whereabouts } from './service/agreement.ts'
import { createClient, type ServiceOptions } from './service/client.ts'
import { at, listAt, locationOf, pointOf, Refusal, textAt } from './service/reply.ts'
import { boxOf, territoryAt, territoryOf } from './service/territories.ts'

/** Options of `nominatim`. The public service's policy demands a `userAgent` that names your application. */
export interface NominatimOptions extends ServiceOptions {
  /** A contact address, which the service asks of heavy users. */
  email?: string | undefined
}

const townKeys = ['city', 'town', 'village', 'municipality']
const partOfTownKeys = ['borough', 'city_district', 'suburb', 'hamlet']

const partsOf = (place: unknown, keys: readonly string[]): (string | undefined)[] =>
  keys.map((key) => textAt(place, 'address', key))
const positionOf = (place: unknown): Point => pointOf(at(place, 'lat'), at(place, 'lon'))

/** Ranks 26 and 27 are streets, 28 to 30 buildings, and those below 13 regions. */
function precisionOf(place: unknown): Precision {
  const rank = Number(at(place, 'place_rank'))
  if (['addresstype', 'type'].some((key) => at(place, key) === 'postcode')) return 'postal'
  if (rank >= 28) return 'address'
  if (rank >= 26) return 'street'
  return rank >= 13 || at(place, 'addresstype') === 'city' ? 'locality' : 'region'
}

function whereaboutsOf(place: unknown): Whereabouts {
  return { postalCode: textAt(place, 'address', 'postcode'), towns: partsOf(place, [...townKeys, ...partOfTownKeys]) }
}

function territoryIn(place: unknown, country: string): string | undefined {
  return territoryAt(country, positionOf(place), partsOf(place, ['ISO3166-2-lvl4', 'state', 'city']))
}

function searchQuery({
  street,
  city,
  postalCode,
  province,
  country,
}: NormalizedLocation): Record<string, string | undefined> {
  const territory = territoryOf(country)
  return {
    street,
    city,
    postalcode: postalCode,
    // With a postal code the province adds nothing, and Nominatim does not know every abbreviation.
    state: postalCode ? undefined : province,
    countrycodes: territory ? `${country},${territory.parent}` : country,
    viewbox: boxOf(territory),
    bounded: territory && '1',
    addressdetails: '1',
    limit: '5',
  }
}

function bestMatch(reply: unknown, question: NormalizedLocation): GeocoderMatch | null {
  const territory = territoryOf(question.country)
  const place = listAt(reply)
    .filter((found) => !territory || territoryIn(found, territory.parent) === territory.code)
    .find((found) => !isElsewhere(question, whereaboutsOf(found)))
  return place ? { ...positionOf(place), precision: precisionOf(place) } : null
}

function addressIn(reply: unknown): ReverseMatch | null {
  if (at(reply, 'error') === 'Unable to geocode') return null
  const part = (...keys: string[]): string | undefined => partsOf(reply, keys).find(Boolean)
  const country = part('country_code')
  if (!country)
    throw new Refusal(textAt(reply, 'error', 'message') ?? textAt(reply, 'error') ?? 'the reply has no address')
  const location = locationOf({
    country,
    territory: territoryIn(reply, country),
    road: part('road'),
    number: part('house_number'),
    city: part(...townKeys),
    postalCode: part('postcode'),
    province: part('state'),
  })
  return { location, precision: precisionOf(reply) }
}

/**
 * OpenStreetMap's geocoder, at one request a second and one at a time, as its policy asks. A shorter `interval` lifts both.
 *
 * @example
 * ```ts
 * import { createLocator } from '@locative/core'
 * import { nominatim } from '@locative/geocoders'
 *
 * const locator = createLocator({ geocoders: [nominatim({ userAgent: 'Our shop (admin@example.org)' })] })
 * await locator.geocode({ country: 'be', street: 'Rue de la Loi 16', postalCode: '1000' })
 * ```
 */
export function nominatim(options: NominatimOptions = {}): Geocoder {
  if (!options.userAgent && !options.baseUrl) {
    throw new LocativeError(
      'INVALID_GEOCODER',
      'Nominatim asks every application to name itself. Give a userAgent such as "Our shop (admin@example.org)".',
    )
  }
  const ask = createClient(
    {
      name: 'Nominatim',
      baseUrl: 'https://nominatim.openstreetmap.org',
      interval: 1000,
      serial: !(Number(options.interval) < 1000),
    },
    options,
  )
  const common = { format: 'jsonv2', email: options.email, 'accept-language': options.language }
  return {
    name: 'nominatim',
    countries: options.countries,
    geocode: (location, request) =>
      ask('/search', { ...common, ...searchQuery(location) }, (reply) => bestMatch(reply, location), request),
    reverse: ({ lat, lon }, request) =>
      ask('/reverse', { ...common, lat: `${lat}`, lon: `${lon}`, addressdetails: '1' }, addressIn, request),
  }
}
