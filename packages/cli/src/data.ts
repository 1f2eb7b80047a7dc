import {
  createLocator,
  type Location,
  LocativeError,
  type Locator,
  type PostalArea,
  type PostalStore,
  type TownIndex,
} from '@locative/core'
import { createMemoryStore, createTownIndex, postalAreas } from '@locative/postal-store'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import type { Command } from 'commander'
import type { Kysely } from 'kysely'
import { type InstalledCountries, importInstalledCountries } from './installed.ts'
import { tell } from './output.ts'

/** The postal data that a command works on. */
export interface Data {
  store: PostalStore
  /** Empty unless the command asked for towns. */
  towns: TownIndex
  locator: Locator
  areas(country: string): Promise<Iterable<PostalArea>>
}

export const findCountries = (): Promise<InstalledCountries> =>
  importInstalledCountries([process.cwd(), import.meta.dirname])
export const databaseUrl = (command: Command): string | undefined =>
  command.optsWithGlobals().db ?? (process.env.LOCATIVE_DB || undefined)

/** Runs work on the `--db` database. Only a command that writes may create it or its tables. */
export async function withDatabase<T>(
  command: Command,
  mode: 'read' | 'write',
  work: (store: SqlPostalStore, db: Kysely<unknown>) => Promise<T>,
): Promise<T> {
  const url = databaseUrl(command)
  if (!url)
    throw new LocativeError(
      'INVALID_USAGE',
      `${command.name()} needs a database. Add --db postal.sqlite, or a postgres:// or mysql:// URL.`,
    )
  // Loaded here, so that a look-up in the bundled data does not pay for Kysely.
  const [{ openDatabase }, { createSqlStore }] = await Promise.all([
    import('@locative/postal-store/connect'),
    import('@locative/postal-store/sql'),
    findCountries(),
  ])
  const db = await openDatabase(url, { create: mode === 'write' })
  try {
    const store = createSqlStore(db)
    if (mode === 'write') await store.migrate()
    else if (!(await db.introspection.getTables()).some(({ name }) => name === 'locative_postal_datasets')) {
      throw new LocativeError(
        'NO_POSTAL_DATA',
        'This database has no postal data yet. Fill it with "locative sync" or "locative import".',
      )
    }
    return await work(store, db)
  } finally {
    await db.destroy()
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
  const workOn = (store: PostalStore, areas: Data['areas']): Promise<T> =>
    work({ store, towns, locator: createLocator({ store, towns }), areas })
  if (databaseUrl(command)) return withDatabase(command, 'read', (store) => workOn(store, store.areas))
  const datasets = await (await findCountries()).datasets()
  return workOn(createMemoryStore(datasets), async (country) =>
    datasets.filter((dataset) => dataset.country === country).flatMap((dataset) => [...postalAreas(dataset)]),
  )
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
