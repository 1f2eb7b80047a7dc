import type { Geocoder, GeocoderMatch, NormalizedLocation } from '@locative/core'
import { isElsewhere } from './service/agreement.ts'
import { createClient, type ServiceOptions } from './service/client.ts'
import { at, listAt, oneLine, pointOf, Refusal, textAt } from './service/reply.ts'

/** Options of `census`. */
export interface CensusOptions extends ServiceOptions {
  /** The edition of the address data. The default is `Public_AR_Current`. */
  benchmark?: string | undefined
}

function bestMatch(reply: unknown, question: NormalizedLocation): GeocoderMatch | null {
  const error = textAt(reply, 'errors', 0)
  if (error) throw new Refusal(error)
  const match = listAt(reply, 'result', 'addressMatches').find((found) => {
    const parts = at(found, 'addressComponents')
    return !isElsewhere(question, { postalCode: textAt(parts, 'zip'), towns: [textAt(parts, 'city')] })
  })
  if (!match) return null
  return { ...pointOf(at(match, 'coordinates', 'y'), at(match, 'coordinates', 'x')), precision: 'address' }
}

/**
 * The US Census Bureau's geocoder. It needs a street address, and has no reverse geocoding.
 *
 * @example
 * ```ts
 * import { createLocator } from '@locative/core'
 * import { census } from '@locative/geocoders'
 *
 * const locator = createLocator({ geocoders: { us: [census()] } })
 * await locator.geocode({ country: 'us', street: '2010 Broadway', postalCode: '94063' })
 * ```
 */
export function census(options: CensusOptions = {}): Geocoder {
  const ask = createClient(
    { name: 'The US Census geocoder', baseUrl: 'https://geocoding.geo.census.gov', interval: 100 },
    options,
  )
  const { benchmark = 'Public_AR_Current' } = options
  return {
    name: 'census',
    countries: options.countries ?? ['us', 'pr', 'vi', 'gu', 'as', 'mp'],
    async geocode(location, request) {
      const address = oneLine(location)
      // It refuses an address of more than 100 characters.
      if (!location.street || address.length > 100) return null
      const query = { address, benchmark, format: 'json' }
      return ask('/geocoder/locations/onelineaddress', query, (reply) => bestMatch(reply, location), request)
    },
  }
}
