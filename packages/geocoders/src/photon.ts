import type { Geocoder, GeocoderMatch, NormalizedLocation, Point, Precision, ReverseMatch } from '@locative/core'
import { ignoresOnlyPlace, isElsewhere, type Whereabouts } from './service/agreement.ts'
import { createClient, type ServiceOptions } from './service/client.ts'
import { listAt, locationOf, oneLine, pointOf, textAt } from './service/reply.ts'
import { boxOf, territoryAt, territoryOf } from './service/territories.ts'

const precisions = new Map<unknown, Precision>([
  ['house', 'address'],
  ['street', 'street'],
  ['locality', 'locality'],
  ['district', 'locality'],
  ['city', 'locality'],
])
const property = (feature: unknown, key: string): string | undefined => textAt(feature, 'properties', key)
const countryOf = (feature: unknown): string => property(feature, 'countrycode')?.toLowerCase() ?? ''
const isExact = (precision: Precision): boolean => precision === 'address' || precision === 'street'

function precisionOf(feature: unknown): Precision {
  // Not every server sends `type`.
  if (property(feature, 'housenumber')) return 'address'
  if (property(feature, 'osm_value') === 'postcode') return 'postal'
  return precisions.get(property(feature, 'type') ?? property(feature, 'osm_value')) ?? 'region'
}

function positionOf(feature: unknown): Point {
  const [lon, lat] = listAt(feature, 'geometry', 'coordinates')
  return pointOf(lat, lon)
}

function territoryIn(feature: unknown): string | undefined {
  return territoryAt(countryOf(feature), positionOf(feature), [property(feature, 'state'), property(feature, 'city')])
}

function whereaboutsOf(feature: unknown): Whereabouts {
  const precision = precisionOf(feature)
  const name = property(feature, 'name')
  const towns = ['city', 'district', 'locality'].map((key) => property(feature, key))
  return {
    postalCode: property(feature, 'postcode') ?? (precision === 'postal' ? name : undefined),
    towns: precision === 'locality' ? [name, ...towns] : towns,
  }
}

/** Photon searches the whole world, and when it finds nothing it tries again with words left out. */
function bestMatch(reply: unknown, question: NormalizedLocation): GeocoderMatch | null {
  const features = listAt(reply, 'features')
    .filter((feature) => countryOf(feature) === question.country || territoryIn(feature) === question.country)
    .filter((feature) => !isElsewhere(question, whereaboutsOf(feature)))
  // Another name for the town looks just like another town, so such a reply is kept, as a rough one.
  const isDoubtful = (feature: unknown): boolean =>
    isExact(precisionOf(feature)) && ignoresOnlyPlace(question, whereaboutsOf(feature))
  const feature = features.find((found) => !isDoubtful(found)) ?? features[0]
  if (!feature) return null
  const precision = precisionOf(feature)
  // Given only a town, it may answer with a building that has the town's name.
  const isRough = isDoubtful(feature) || (isExact(precision) && !question.street)
  return { ...positionOf(feature), precision: isRough ? 'locality' : precision }
}

function addressIn(reply: unknown): ReverseMatch | null {
  const [feature] = listAt(reply, 'features')
  const country = countryOf(feature)
  if (!country) return null
  const part = (key: string): string | undefined => property(feature, key)
  const named = (type: string): string | undefined => part(part('type') === type ? 'name' : type)
  const location = locationOf({
    country,
    territory: territoryIn(feature),
    road: named('street'),
    number: part('housenumber'),
    city: named('city'),
    postalCode: part('postcode'),
    province: part('state'),
  })
  return { location, precision: precisionOf(feature) }
}

/**
 * Komoot's geocoder on OpenStreetMap data. Its public server asks for fair use, so the pace is one request a second.
 *
 * @example
 * ```ts
 * import { createLocator } from '@locative/core'
 * import { photon } from '@locative/geocoders'
 *
 * const locator = createLocator({ geocoders: [photon({ language: 'fr' })] })
 * await locator.geocode({ country: 'be', street: 'Rue de la Loi 16', city: 'Bruxelles' })
 * ```
 */
export function photon(options: ServiceOptions = {}): Geocoder {
  // A `lang` that the server lacks is an error, and the public one has three. In the header it is only a wish.
  const language = /^[a-z]+/i.exec(options.language ?? '')?.[0].toLowerCase()
  const lang = ['de', 'en', 'fr'].find((known) => known === language)
  const headers = language && !lang ? { 'accept-language': language } : undefined
  const ask = createClient({ name: 'Photon', baseUrl: 'https://photon.komoot.io', interval: 1000, headers }, options)
  return {
    name: 'photon',
    countries: options.countries,
    geocode(location, request) {
      const query = { q: oneLine(location), limit: '5', bbox: boxOf(territoryOf(location.country)), lang }
      return ask('/api', query, (reply) => bestMatch(reply, location), request)
    },
    reverse: ({ lat, lon }, request) => ask('/reverse', { lat: `${lat}`, lon: `${lon}`, lang }, addressIn, request),
  }
}
