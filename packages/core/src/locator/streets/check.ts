import { countryFor } from '../../country/dispatch.ts'
import type { NormalizedLocation } from '../../location/location.ts'
import type { GeocodeResult } from '../geocode.ts'
import type { Sources } from '../sources.ts'
import { isOfTown } from './areas.ts'
import { exactPoint, findAddress } from './find.ts'
import { townOf, written } from './names.ts'

/** What the registers say of a location's street and number. */
export interface StreetCheck {
  /** `street`: the street is known, and the number is not or was not given. `several`: two streets or houses fit. */
  found: 'house' | 'street' | 'nothing' | 'several'
  /** The street line with the register's name for the street, and all else as it was typed. */
  street?: string
  /** Whether the name differed by more than its spelling: by a typing error, or by a part that was left out. */
  isCorrected?: boolean
  /** The house's, as `city` is. A town that was typed by one of its names keeps that name. */
  postalCode?: string
  city?: string
  /** What `geocode` gives. */
  point?: GeocodeResult
}

/** `null` without a street store, without a street, and outside the imported area. */
export async function checkStreet(location: NormalizedLocation, sources: Sources): Promise<StreetCheck | null> {
  const finding = await findAddress(location, sources)
  if (!finding || !('point' in finding)) return finding
  const { found, typed, house } = finding
  const { name, doubt } = finding.street
  const country = countryFor(location.country)
  const { street } = location
  // Where the street stands in the second line, the first stays as it is.
  const isInFirstLine = street?.includes(typed) ?? false
  const isTownRight = location.city !== undefined && isOfTown(name.street.area, location.city, country)
  const city = house && (isTownRight ? location.city : townOf(name.street, country, name.text))
  return {
    found,
    ...(street && { street: street.replace(typed, () => written(name.text, country)) }),
    isCorrected: doubt > 0 && isInFirstLine,
    ...(house?.postalCode && { postalCode: house.postalCode }),
    ...(city && { city }),
    point: exactPoint(finding),
  }
}
