import {
  createLocator,
  type FullLocator,
  type Location,
  LocativeError,
  type PostalArea,
  type PostalDataset,
  type PostalStore,
  type TownIndex,
} from '@locative/core'
import { createMemoryStore, createTownIndex, postalAreas } from '@locative/postal-store'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import type { SqlStreetStore } from '@locative/street-store'
import type { Command } from 'commander'
import type { Kysely } from 'kysely'
import { type InstalledCountries, importInstalledCountries } from './installed.ts'
import { tell } from './output.ts'

/** The postal data that a command works on. */
export interface Data {
  store: PostalStore
  /** Empty unless the command asked for towns. */
  towns: TownIndex
  /** Only a database that has streets gives them. */
  streets: SqlStreetStore | undefined
  locator: FullLocator
  areas(country: string): Promise<Iterable<PostalArea>>
  dataset(country: string): Promise<PostalDataset | null>
}

export const findCountries = (): Promise<InstalledCountries> =>
  importInstalledCountries([process.cwd(), import.meta.dirname])
export const databaseUrl = (command: Command): string | undefined =>
  command.optsWithGlobals().db ?? (process.env.LOCATIVE_DB || undefined)

/** Runs work on the `--db` database, whatever it holds. Only a command that writes may create it. */
export async function withConnection<T>(
  command: Command,
  mode: 'read' | 'write',
  work: (db: Kysely<unknown>) => Promise<T>,
): Promise<T> {
  const url = databaseUrl(command)
  if (!url)
    throw new LocativeError(
      'INVALID_USAGE',
      `${command.name()} needs a database. Add --db postal.sqlite, or a postgres:// or mysql:// URL.`,
    )
  // Loaded here, so that a look-up in the bundled data does not pay for Kysely.
  const [{ openDatabase }] = await Promise.all([import('@locative/postal-store/connect'), findCountries()])
  const db = await openDatabase(url, { create: mode === 'write' })
  try {
    return await work(db)
  } finally {
    await db.destroy()
  }
}

async function postalStoreIn(db: Kysely<unknown>, mode: 'read' | 'write'): Promise<SqlPostalStore> {
  const { createSqlStore, hasTable } = await import('@locative/postal-store/sql')
  const store = createSqlStore(db)
  if (mode === 'write') await store.migrate()
  else if (!(await hasTable(db, 'locative_postal_datasets'))) {
    throw new LocativeError(
      'NO_POSTAL_DATA',
      'This database has no postal data yet. Fill it with "locative sync" or "locative import".',
    )
  }
  return store
}

/** Runs work on the postal data of the `--db` database. Only a command that writes may create it or its tables. */
export function withDatabase<T>(
  command: Command,
  mode: 'read' | 'write',
  work: (store: SqlPostalStore, db: Kysely<unknown>) => Promise<T>,
): Promise<T> {
  return withConnection(command, mode, async (db) => work(await postalStoreIn(db, mode), db))
}

/** What a database has to read. One that is only for streets has no `store`, and the bundled postal data serves. */
export async function storesIn(db: Kysely<unknown>): Promise<{ store?: SqlPostalStore; streets?: SqlStreetStore }> {
  const { hasTable } = await import('@locative/postal-store/sql')
  if (!(await hasTable(db, 'locative_street_sources'))) return { store: await postalStoreIn(db, 'read') }
  const { createStreetStore } = await import('@locative/street-store')
  const streets = createStreetStore(db)
  const store = (await hasTable(db, 'locative_postal_datasets')) ? await postalStoreIn(db, 'read') : undefined
  return {
    ...(store && (await store.datasets()).length > 0 && { store }),
    ...((await streets.sources()).length > 0 && { streets }),
  }
}

/** The towns of the installed packages. */
async function installedTowns(): Promise<TownIndex> {
  return createTownIndex(await (await findCountries()).towns())
}

/**
 * Runs work on the `--db` database, or else on the installed packages' own data. The world's towns take a moment to
 * load, so a command that has no use for them says `towns: false`.
 */
export async function withData<T>(
  command: Command,
  work: (data: Data) => Promise<T>,
  options: { towns?: boolean } = {},
): Promise<T> {
  const towns = options.towns === false ? createTownIndex() : await installedTowns()
  const workOn = (
    store: PostalStore,
    { areas, dataset }: Pick<Data, 'areas' | 'dataset'>,
    streets: Data['streets'],
  ): Promise<T> => work({ store, towns, streets, locator: createLocator({ store, towns, streets }), areas, dataset })
  async function workOnBundled(streets?: SqlStreetStore): Promise<T> {
    const datasets = await (await findCountries()).datasets()
    const areas = async (country: string): Promise<PostalArea[]> =>
      datasets.filter((dataset) => dataset.country === country).flatMap((dataset) => [...postalAreas(dataset)])
    const dataset: Data['dataset'] = async (country) => datasets.findLast((found) => found.country === country) ?? null
    return workOn(createMemoryStore(datasets), { areas, dataset }, streets)
  }
  if (!databaseUrl(command)) return workOnBundled()
  return withConnection(command, 'read', async (db) => {
    const { store, streets } = await storesIn(db)
    return store ? workOn(store, store, streets) : workOnBundled(streets)
  })
}

/** Says that a country's data is incomplete, and how to complete it. */
export async function tellCoverage({ locator }: Data, country: string): Promise<void> {
  const coverage = await locator.coverage(country)
  if (coverage === 'full') return
  tell(
    `Postal data for "${country}" is ${coverage === 'none' ? 'missing' : 'partial'}. Complete it with: locative sync ${country} --db postal.sqlite`,
  )
}

export function notFound({ country, postalCode }: Location): LocativeError {
  return new LocativeError('NOT_FOUND', `The postal data has no position for "${postalCode}" in "${country}".`)
}
