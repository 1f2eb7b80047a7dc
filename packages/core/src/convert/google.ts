import { normalizeLocation, provinceOf } from '../address/normalize.ts'
import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { findProvince } from '../country/provinces.ts'
import type { Location, NormalizedLocation, Point } from '../location/location.ts'
import { readCoordinate, toPoint } from '../location/point.ts'
import { type ConvertOptions, joinParts, type MaybeText, marked, notAnAddress, streetLines } from './parts.ts'
import { streetLine } from './street-line.ts'

/** One component of an address from Google, with the older names of its members or the newer. */
export interface GoogleComponent {
  long_name?: MaybeText
  short_name?: MaybeText
  longText?: MaybeText
  shortText?: MaybeText
  types?: readonly string[] | null | undefined
}

/** The JavaScript API gives coordinates through methods. */
type GooglePoint = { [Name in 'lat' | 'lng' | 'latitude' | 'longitude']?: number | (() => number) | null | undefined }

/** A result of Google's Geocoding API, or a place of its Places API. */
export interface GooglePlace {
  address_components?: readonly GoogleComponent[] | null | undefined
  addressComponents?: readonly GoogleComponent[] | null | undefined
  geometry?: { location?: GooglePoint | null | undefined } | null | undefined
  location?: GooglePoint | null | undefined
}

/** The text of the component of a type. */
interface Components {
  long(type: string): string
  short(type: string): string
}

/** From the largest to the smallest. */
const smallAreas = [2, 3, 4, 5].map((level) => `sublocality_level_${level}`)

const isList = (value: unknown): value is readonly GoogleComponent[] => Array.isArray(value)

function componentsOf(list: readonly GoogleComponent[]): Components {
  const find = (type: string): GoogleComponent => list.find((component) => component?.types?.includes(type)) ?? {}
  const long = (found: GoogleComponent): MaybeText => found.long_name || found.longText
  const short = (found: GoogleComponent): MaybeText => found.short_name || found.shortText
  return {
    long: (type) => long(find(type)) || short(find(type)) || '',
    short: (type) => short(find(type)) || long(find(type)) || '',
  }
}

function pointOf({ geometry, location }: GooglePlace): Point | null {
  const point = location ?? geometry?.location ?? {}
  const lat = typeof point.lat === 'function' ? point.lat() : (point.lat ?? point.latitude)
  const lon = typeof point.lng === 'function' ? point.lng() : (point.lng ?? point.longitude)
  return toPoint({ lat: readCoordinate(lat), lon: readCoordinate(lon) })
}

/** Google's first level is the province in some countries, and a wider region in others, such as Italy and Spain. */
function knownProvince(country: Country, { long, short }: Components): string | undefined {
  const [first, second] = ['administrative_area_level_1', 'administrative_area_level_2']
  return [long(first), long(second), short(second), short(first)].find((name) => name && findProvince(country, name))
}

/** An address in Britain or Sweden has a postal town. One in Brooklyn has no locality, nor has one in Brazil. */
function townOf(country: Country, { long }: Components): { city: string; districts: string[] } {
  const hasDistricts = country.format?.some((line) => line.includes('{district}'))
  const isSmall = smallAreas.some((type) => long(type) === long('sublocality'))
  const sublocality = long('sublocality_level_1') || (isSmall ? '' : long('sublocality'))
  const municipality = long('administrative_area_level_3')
  const fallback = hasDistricts ? long('administrative_area_level_2') || municipality : sublocality || municipality
  const city = long('postal_town') || long('locality') || fallback
  const districts = [sublocality || (hasDistricts ? long('neighborhood') : ''), long('locality')]
  return { city, districts: districts.filter((name) => name !== city) }
}

/** Where streets have no names, as in Japan, the small areas and the premise are the street line. */
function linesOf(country: Country, { long }: Components, districts: readonly string[]): Omit<Location, 'country'> {
  const units = [marked('Floor ', long('floor')), marked('#', long('subpremise')), marked('Room ', long('room'))]
  const box = marked('PO Box ', long('post_box'))
  const road = long('route') || long('intersection')
  const areas = smallAreas.map(long)
  if (!road) {
    const block = joinParts([...areas, long('street_number'), long('premise')], ' ')
    return { ...streetLines([block, box, ...units]), district: joinParts(districts) }
  }
  // Google also gives a house number as the premise.
  const isNumber = !long('street_number') && /^\d[\w/-]*$/.test(long('premise'))
  const street = streetLine(country.code, road, long(isNumber ? 'premise' : 'street_number'))
  return {
    ...streetLines([street, isNumber ? '' : long('premise'), ...units, box]),
    district: joinParts([...areas.reverse(), ...districts]),
  }
}

/**
 * Reads a result of Google's Geocoding API, a place of its Places API, or the address components of either.
 *
 * @example
 * ```ts
 * import '@locative/country-de'
 * import { fromGoogle } from '@locative/core/convert'
 *
 * const { street } = fromGoogle([
 *   { longText: '5', types: ['street_number'] },
 *   { longText: 'Hauptstraße', types: ['route'] },
 *   { longText: 'Germany', shortText: 'DE', types: ['country', 'political'] },
 * ])
 * console.log(street) // Hauptstraße 5
 * ```
 */
export function fromGoogle(
  place: GooglePlace | readonly GoogleComponent[],
  options?: ConvertOptions,
): NormalizedLocation {
  const list = isList(place) ? place : (place?.addressComponents ?? place?.address_components)
  const isComponent = (item: GoogleComponent): boolean =>
    Boolean(item?.long_name || item?.longText || item?.short_name || item?.shortText)
  if (!isList(list) || !list.some(isComponent)) throw notAnAddress('a place from Google with its address components')
  const components = componentsOf(list)
  const { long, short } = components
  const country = countryFor(short('country') || options?.country)
  const { city, districts } = townOf(country, components)
  const postalCode = joinParts([long('postal_code') || long('postal_code_prefix'), long('postal_code_suffix')], '-')
  const province = knownProvince(country, components) ?? provinceOf({ country: country.code, postalCode })
  return normalizeLocation({
    country: country.code,
    organization: long('establishment') || long('point_of_interest'),
    ...linesOf(country, components, districts),
    city,
    province: province ?? long('administrative_area_level_1'),
    postalCode,
    ...(isList(place) ? undefined : pointOf(place)),
  })
}
