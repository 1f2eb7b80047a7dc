import type { Country } from '../../country/country.ts'
import type { Awaitable, NormalizedLocation } from '../../location/location.ts'
import type { PostalStore } from '../../postal/store.ts'
import type { Sources } from '../sources.ts'
import { type CheckedLocality, checkLocality } from './locality.ts'

/** The localities that were checked against one state of a store and its towns. */
interface Memory {
  readonly revision: number
  readonly towns: unknown
  readonly localities: Map<string, { country: Country; locality: CheckedLocality }>
}

const mostRemembered = 50_000
const longestKey = 200

const memories = new WeakMap<PostalStore, Memory>()

/** A store that tells no revision may be written by others at any time, so nothing of it is remembered. */
function memoryOf({ store, towns }: Sources): Memory | undefined {
  const revision = store?.revision?.()
  if (!store || revision === undefined) return undefined
  const known = memories.get(store)
  const datasets = towns?.datasets()
  if (known?.revision === revision && known.towns === datasets) return known
  const memory = { revision, towns: datasets, localities: new Map() }
  memories.set(store, memory)
  return memory
}

function localityIn(country: Country, [, postalCode, city, province]: readonly string[]): NormalizedLocation {
  return {
    country: country.code,
    ...(postalCode && { postalCode }),
    ...(city && { city }),
    ...(province && { province }),
  }
}

/** `checkLocality`, once for all the addresses that share a code, a town and a province. */
export function rememberedLocality(
  country: Country,
  location: NormalizedLocation,
  sources: Sources,
): Awaitable<CheckedLocality> {
  // A country's own hooks may go by the street, and answer differently each time.
  if (country.lookup || country.latLonRough) return checkLocality(country, location, sources)
  const key = [country.code, location.postalCode, location.city, location.province].join('\n')
  const localities = key.length <= longestKey ? memoryOf(sources)?.localities : undefined
  const known = localities?.get(key)
  // A country that is overridden is a new object.
  if (known?.country === country) return known.locality
  // Read back from the key, the texts are copies. A text that was cut from a file would keep that file in memory.
  return checkLocality(country, localityIn(country, key.split('\n')), sources).then((locality) => {
    if (localities?.size === mostRemembered) localities.clear()
    localities?.set(key, { country, locality })
    return locality
  })
}
