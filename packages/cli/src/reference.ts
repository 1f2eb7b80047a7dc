import type { PostalStore } from '@locative/core'
import { createMemoryStore } from '@locative/postal-store'
import { findCountries } from './data.ts'

/** The installed countries' own postal data, to check a file by. It is loaded only if the file raises a question. */
export function bundledReference(): PostalStore {
  let loading: Promise<PostalStore> | undefined
  const store = (): Promise<PostalStore> => {
    loading ??= findCountries().then(async (countries) => createMemoryStore(await countries.datasets()))
    return loading
  }
  return {
    find: async (country, key) => (await store()).find(country, key),
    within: async (centre, query) => (await store()).within(centre, query),
    startingWith: async (query) => (await store()).startingWith(query),
    datasets: async () => (await store()).datasets(),
  }
}
