import type { PostalStore } from '@locative/core'
import { createMemoryStore } from '@locative/postal-store'
import type { SqlPostalStore } from '@locative/postal-store/sql'

/** Reading a code along with all others costs about this part of asking the database for it alone. */
const bulkCost = 1 / 100
const mostCodesHeld = 250_000

/** A store that reads a country into memory once a list has asked about it often enough to pay for that. */
export async function withMemory(store: SqlPostalStore): Promise<PostalStore> {
  const datasets = await store.datasets()
  const memory = createMemoryStore()
  const held = new Set<string>()
  const questions = new Map<string, number>()

  async function sourceOf(country: string): Promise<PostalStore> {
    const size = datasets.find((dataset) => dataset.country === country)?.size ?? 0
    if (held.has(country) || size === 0) return memory
    const asked = (questions.get(country) ?? 0) + 1
    questions.set(country, asked)
    const dataset = asked > size * bulkCost && size <= mostCodesHeld ? await store.dataset(country) : null
    if (!dataset) return store
    memory.add(dataset)
    held.add(country)
    return memory
  }

  return {
    datasets: () => datasets,
    // One run sees the data as it was at the start.
    revision: () => 0,
    find(country, key) {
      return held.has(country)
        ? memory.find(country, key)
        : sourceOf(country).then((source) => source.find(country, key))
    },
    startingWith: async (query) => (await sourceOf(query.country)).startingWith(query),
    async within(centre, query) {
      const [only, ...others] = query.countries ?? []
      return (only && others.length === 0 ? await sourceOf(only) : store).within(centre, query)
    },
  }
}
