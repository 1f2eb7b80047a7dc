import { countryName, getCountry, type Location } from '@locative/core'
import { findProvince } from '@locative/core/extend'

/** `94063 Redwood City, California`. A province is named in full, unless it only repeats the town. */
export function placeName({ country, postalCode, city, province }: Location): string {
  const rules = getCountry(country)
  const region = rules && province ? findProvince(rules, province)?.name : undefined
  const town = [postalCode, city].filter(Boolean).join(' ')
  return [town, region !== city && region].filter(Boolean).join(', ')
}

/** `Gent, Oost-Vlaanderen, Belgium`. */
export function fullPlaceName(location: Location): string {
  return [placeName(location), countryName(location.country)].filter(Boolean).join(', ')
}
