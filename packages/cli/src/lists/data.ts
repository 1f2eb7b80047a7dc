import {
  createLocator,
  getCountry,
  type Locator,
  listCountries,
  type PostalStore,
  type TownIndex,
} from '@locative/core'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import type { Command } from 'commander'
import { postalDataOf, townsOf } from '../country-data.ts'
import { databaseUrl, findCountries, withDatabase } from '../data.ts'
import { limitGarbage } from '../garbage.ts'
import { withMemory } from './database-store.ts'

/** The postal data and towns for working through a list. They hold only the countries that were prepared. */
export interface ListData {
  store: PostalStore
  towns: TownIndex
  locator: Locator
  /** Loads a country's data, once. With `''`, for an address whose country must be guessed, it loads all. */
  prepare(country: string): Promise<void>
}

/** Runs work on the `--db` database, or else on the installed packages' own data. */
export async function withListData(command: Command, work: (data: ListData) => Promise<void>): Promise<void> {
  limitGarbage()
  const installed = await findCountries()
  const bundled = databaseUrl(command) ? undefined : createMemoryStore()
  const towns = createTownIndex()
  const prepared = new Set<string>()

  async function prepare(country: string): Promise<void> {
    if (prepared.has(country) || !/^([a-z]{2})?$/.test(country)) return
    prepared.add(country)
    bundled?.add(await postalDataOf(installed, country))
    towns.add(await townsOf(installed, country))
    // A territory's codes are in its parent's data.
    const isNeeded = (code: string): unknown =>
      !country || getCountry(code)?.geonames?.files?.includes(country.toUpperCase())
    for (const { code } of listCountries()) if (isNeeded(code)) await prepare(code)
  }

  const workOn = (store: PostalStore): Promise<void> =>
    work({ store, towns, locator: createLocator({ store, towns }), prepare })
  return bundled ? workOn(bundled) : withDatabase(command, 'read', async (store) => workOn(await withMemory(store)))
}
