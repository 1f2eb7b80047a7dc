import type { Country } from '../../country/country.ts'
import type { Awaitable, NormalizedLocation } from '../../location/location.ts'
import type { PostalStore } from '../../postal/store.ts'
import type { Sources } from '../sources.ts'
import { type CheckedLocality, checkLocality } from './locality.ts'

interface Entry {
  /** A country that is overridden is a new object. */
  readonly country: Country
  readonly typed: NormalizedLocation
  readonly locality: CheckedLocality
}

/** The localities that were checked against one state of a store and its towns, by their code or else their town. */
interface Memory {
  readonly revision: number
  readonly towns: unknown
  readonly entries: Map<string, Entry[]>
  size: number
}

const most = { entries: 50_000, ofOneCode: 32, letters: 200 }

const memories = new WeakMap<PostalStore, Memory>()

/** A store that tells no revision may be written by others at any time, so nothing of it is remembered. */
function memoryOf({ store, towns }: Sources): Memory | undefined {
  const revision = store?.revision?.()
  if (!store || revision === undefined) return undefined
  const known = memories.get(store)
  const datasets = towns?.datasets()
  if (known?.revision === revision && known.towns === datasets && known.size < most.entries) return known
  const memory = { revision, towns: datasets, entries: new Map(), size: 0 }
  memories.set(store, memory)
  return memory
}

const keyOf = ({ postalCode, city }: NormalizedLocation): string => postalCode ?? city ?? ''

async function checkAndRemember(
  country: Country,
  { postalCode, city, province }: NormalizedLocation,
  memory: Memory | undefined,
  sources: Sources,
): Promise<CheckedLocality> {
  // Read back from JSON, the texts are copies. A text that was cut from a file would keep that file in memory.
  const json = JSON.stringify({ country: country.code, postalCode, city, province })
  const typed: NormalizedLocation = JSON.parse(json)
  const locality = await checkLocality(country, typed, sources)
  const others = memory?.entries.get(keyOf(typed)) ?? []
  if (memory && others.length < most.ofOneCode && json.length <= most.letters) {
    memory.entries.set(keyOf(typed), others.concat({ country, typed, locality }))
    memory.size++
  }
  return locality
}

/** `checkLocality`, once for all the addresses that share a code, a town and a province. */
export function rememberedLocality(
  country: Country,
  location: NormalizedLocation,
  sources: Sources,
): Awaitable<CheckedLocality> {
  // A country's own hooks may go by the street, and answer differently each time.
  if (country.lookup || country.latLonRough) {
    const { lat, lon, ...address } = location
    return checkLocality(country, address, sources)
  }
  const memory = memoryOf(sources)
  const { postalCode, city, province } = location
  const isSame = ({ typed, country: own }: Entry): boolean =>
    own === country && typed.postalCode === postalCode && typed.city === city && typed.province === province
  return (
    memory?.entries.get(keyOf(location))?.find(isSame)?.locality ?? checkAndRemember(country, location, memory, sources)
  )
}
