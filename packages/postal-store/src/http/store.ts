import { LocativeError, type PostalStore } from '@locative/core'
import { infoOf } from '../dataset/areas.ts'
import { type CountryFiles, openCountryFiles } from './country-files.ts'
import { createFetchJson, type HttpStoreOptions } from './fetch-json.ts'
import { indexName, isIndexFile } from './format.ts'
import { within } from './within.ts'

export type { HttpStoreOptions }

/** The countries of one index, in its order. */
type Countries = ReadonlyMap<string, CountryFiles>

const foldersOf = (countries: Countries): string => [...countries.values()].map(({ edition }) => edition.folder).join()

/**
 * A store that fetches only the files that it needs from the folder that `locative export --format static` wrote.
 * Its answers are those of a memory store. A call throws `POSTAL_FILE_UNAVAILABLE` when a file cannot be fetched, and
 * the next call tries again.
 *
 * @example
 * ```ts
 * import '@locative/country-us'
 * import { createLocator } from '@locative/core'
 * import { createHttpStore } from '@locative/postal-store/http'
 *
 * const locator = createLocator({ store: createHttpStore('/postal') })
 * const area = await locator.lookup({ country: 'us', postalCode: '94063' })
 * ```
 */
export function createHttpStore(url: string | URL, options: HttpStoreOptions = {}): PostalStore {
  if (!(url instanceof URL) && (typeof url !== 'string' || url.trim() === ''))
    throw new LocativeError('INVALID_URL', 'createHttpStore takes the URL of the exported folder, such as "/postal".')
  const fetchJson = createFetchJson(String(url).trim(), options)
  let current: Countries | undefined
  let pending: Promise<Countries> | undefined
  let revision = 0

  /** A country whose edition is the same keeps its files. */
  async function readIndex(): Promise<Countries> {
    const index = await fetchJson(indexName, isIndexFile, 'no-cache')
    const countries = new Map<string, CountryFiles>()
    for (const edition of index.countries) {
      const known = current?.get(edition.country)
      const isSame = known?.edition.folder === edition.folder
      countries.set(edition.country, isSame ? known : openCountryFiles(edition, fetchJson))
    }
    if (current && foldersOf(current) === foldersOf(countries)) return current
    if (current) revision++
    current = countries
    return countries
  }

  function refresh(): Promise<Countries> {
    pending ??= readIndex().finally(() => {
      pending = undefined
    })
    return pending
  }

  /** A file may be gone because a new export took its place. The whole question is then put to the new edition. */
  async function answer<T>(ask: (countries: Countries) => Promise<T>): Promise<T> {
    const countries = current ?? (await refresh())
    try {
      return await ask(countries)
    } catch (error) {
      const latest = await refresh().catch(() => countries)
      if (latest === countries) throw error
      return ask(latest)
    }
  }

  return {
    find: (country, key) => answer(async (countries) => countries.get(country)?.find(key) ?? null),
    startingWith: (query) => answer(async (countries) => countries.get(query.country)?.startingWith(query) ?? []),
    within: (centre, query) =>
      answer(async (countries) => {
        const wanted = [...countries.values()].filter(
          ({ edition }) => query.countries?.includes(edition.country) ?? true,
        )
        const cells = await Promise.all(wanted.map((files) => files.cells()))
        return within(cells.flat(), centre, query)
      }),
    datasets: () => answer(async (countries) => [...countries.values()].map(({ edition }) => infoOf(edition))),
    revision: () => revision,
  }
}
