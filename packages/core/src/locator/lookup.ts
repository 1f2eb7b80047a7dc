import type { Country } from '../country/country.ts'
import { countryFor } from '../country/dispatch.ts'
import { findPlace } from '../country/places.ts'
import { provincesOfPostalCode } from '../country/provinces.ts'
import { tidyText } from '../language/text.ts'
import type { Location } from '../location/location.ts'
import type { PostalPlace } from '../postal/dataset.ts'
import type { PostalArea } from '../postal/store.ts'
import type { TownIndex } from '../towns/town.ts'
import { findAreaOrCoarser } from './area.ts'
import { townsAtArea } from './city.ts'
import { withLargestTownFirst } from './leading-place.ts'
import type { Sources } from './sources.ts'

/** A postal code, its place and its centre. */
export interface LookupResult {
  country: string
  postalCode: string
  city: string
  province: string | null
  lat: number | null
  lon: number | null
  /** The names of all places with this code, the best-known first. */
  places: string[]
}

export function describeArea(
  country: Country,
  area: PostalArea,
  place: PostalPlace | undefined = area.places[0],
): LookupResult {
  const { postalCode, lat, lon } = area
  return {
    country: area.country,
    postalCode,
    city: place?.city ?? '',
    province: place?.province ?? provincesOfPostalCode(country, postalCode)[0] ?? null,
    lat,
    lon,
    places: [...new Set(area.places.map(({ city }) => city))].filter(Boolean),
  }
}

/** The place of an area that a name means, in any language that the towns know: Saint-Gilles for `Sint-Gillis`. */
export function placeNamed(
  country: Country,
  area: PostalArea,
  name: string,
  towns: TownIndex | undefined,
): PostalPlace | undefined {
  const place = findPlace(country, area.places, name)
  if (place) return place
  for (const town of townsAtArea(towns, area, name)) {
    const isThisTown = ({ city }: PostalPlace): boolean =>
      townsAtArea(towns, area, city).some(({ lat, lon }) => lat === town.lat && lon === town.lon)
    const same = findPlace(country, area.places, town.name) ?? area.places.find(isThisTown)
    if (same) return same
  }
  return undefined
}

export async function lookup(location: Location, sources: Sources): Promise<LookupResult | null> {
  const country = countryFor(location.country)
  const found = await findAreaOrCoarser(country, location, sources)
  const area = found && withLargestTownFirst(found, sources.towns)
  const city = tidyText(location.city)
  return area && describeArea(country, area, city ? placeNamed(country, area, city, sources.towns) : undefined)
}
