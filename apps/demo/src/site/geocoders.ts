import type { GeocoderChains } from '@locative/core'
import { census, google, nominatim, photon } from '@locative/geocoders'
import type { Settings } from './settings.ts'

let made: { from: string; chains: GeocoderChains } | undefined

/** The geocoders that the settings choose. They outlive changes to other settings, for their caches and rate limits. */
export function geocodersOf({ geocoders, services }: Settings): GeocoderChains {
  const from = JSON.stringify([geocoders, services])
  if (made?.from === from) return made.chains
  const shared = { userAgent: `Community directory (${services.contact})`, timeout: 5000, retries: 1, maxWait: 5000 }
  const available = {
    census: census(shared),
    nominatim: nominatim({ ...shared, baseUrl: services.nominatimUrl || undefined }),
    photon: photon({ ...shared, baseUrl: services.photonUrl || undefined }),
    google: services.googleKey ? google({ ...shared, key: services.googleKey }) : [],
  }
  made = {
    from,
    chains: Object.fromEntries(
      Object.entries(geocoders).map(([country, names]) => [country, names.flatMap((name) => available[name])]),
    ),
  }
  return made.chains
}
