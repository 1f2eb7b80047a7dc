import {
  type CleanResult,
  createLocator,
  type FullLocator,
  getCountry,
  listCountries,
  type PostalStore,
  type StreetStore,
} from '@locative/core'
import { createMemoryStore, createTownIndex } from '@locative/postal-store'
import { cleanListAddress, type ListAddress } from '@locative/postal-store/import'
import { postalDataOf, townsOf } from '../country-data.ts'
import { findCountries, storesIn } from '../data.ts'
import { chosenGeocoders, type GeocoderOptions } from '../geocoders.ts'
import { withMemory } from './database-store.ts'

/** What to check a list by. It is plain data, so that a worker thread can open the same. */
export interface DataOptions extends GeocoderOptions {
  /** The `--db` value. */
  db?: string | undefined
  locale?: string | undefined
  /** Leaves streets as they were typed, even where the database has a register. */
  keepsStreets?: boolean | undefined
}

/** The data for working through a list. It holds only the countries that the list has named. */
export interface ListData {
  locator: FullLocator
  /** Loads the address's country, and cleans the address. */
  clean(address: ListAddress): Promise<CleanResult>
  /** Loads a country's data, once. With `''`, for an address whose country must be guessed, it loads all. */
  prepare(country: string): Promise<void>
}

/** What a database has. Without postal data, the bundled data is used beside its streets. */
interface Stores {
  store?: PostalStore | undefined
  streets?: StreetStore | undefined
}

async function createListData({ store, streets }: Stores, options: DataOptions): Promise<ListData> {
  const installed = await findCountries()
  const bundled = createMemoryStore()
  const towns = createTownIndex()
  const locator = createLocator({ store: store ?? bundled, towns, streets, geocoders: chosenGeocoders(options) })
  const prepared = new Set<string>()
  const isMissing = (country: string): boolean => !prepared.has(country) && /^([a-z]{2})?$/.test(country)

  async function prepare(country: string): Promise<void> {
    if (!isMissing(country)) return
    prepared.add(country)
    if (!store) bundled.add(await postalDataOf(installed, country))
    towns.add(await townsOf(installed, country))
    // A territory's codes are in its parent's data.
    const isNeeded = (code: string): unknown =>
      !country || getCountry(code)?.geonames?.files?.includes(country.toUpperCase())
    for (const { code } of listCountries()) if (isNeeded(code)) await prepare(code)
  }

  const cleanOptions = { locale: options.locale }
  async function clean(address: ListAddress): Promise<CleanResult> {
    const { location, text } = address
    if (isMissing(location.country) && (location.country || text)) await prepare(location.country)
    const result = await cleanListAddress(locator, address, cleanOptions)
    if (!text || !isMissing(result.location.country)) return result
    // The text names another country.
    await prepare(result.location.country)
    return cleanListAddress(locator, address, cleanOptions)
  }
  return { locator, clean, prepare }
}

/** Runs work on the `--db` database, or else on the installed packages' own data. */
export async function withListData<T>(options: DataOptions, work: (data: ListData) => Promise<T>): Promise<T> {
  if (!options.db) return work(await createListData({}, options))
  const { openDatabase } = await import('@locative/postal-store/connect')
  const db = await openDatabase(options.db, { create: false })
  try {
    const { store, streets } = await storesIn(db)
    const stores = { store: store && (await withMemory(store)), streets: options.keepsStreets ? undefined : streets }
    return await work(await createListData(stores, options))
  } finally {
    await db.destroy()
  }
}
