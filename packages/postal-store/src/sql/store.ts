import type { PostalArea, PostalDataset, PostalDatasetInfo, PostalStore } from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import { infoOf } from '../dataset/areas.ts'
import { datasetOfAreas } from '../dataset/from-areas.ts'
import { mergeDataset } from '../dataset/merge.ts'
import { exclusively } from './dialects/detect.ts'
import { borrowing } from './lending.ts'
import { applyMigrations } from './migrate.ts'
import { migrations } from './migrations.ts'
import { allAreas, find, startingWith, within } from './read.ts'
import { type LoadProgress, removeCountry, replaceCountry } from './write.ts'

/** Postal data in the application's own database. */
export interface SqlPostalStore extends PostalStore {
  /** Creates or upgrades the `locative_postal_` tables. Call it at every start. */
  migrate(): Promise<void>
  /**
   * Replaces a country's data, or with `merge` adds and corrects codes and keeps the rest. Readers see the old data or
   * the new, and a failure leaves the old whole.
   */
  load(
    dataset: PostalDataset,
    options?: { onProgress?: LoadProgress | undefined; merge?: boolean | undefined },
  ): Promise<void>
  /** Deletes a country's data. */
  remove(country: string): Promise<void>
  /** All of a country's postal areas, in order of code. */
  areas(country: string): Promise<PostalArea[]>
  /** A country's data as one data set, such as for a memory store, or `null` when there is none. */
  dataset(country: string): Promise<PostalDataset | null>
}

const writeLock = 'locative_postal_areas'

async function storedDatasets(db: QueryExecutorProvider): Promise<PostalDatasetInfo[]> {
  const { rows } = await sql<PostalDatasetInfo>`select * from locative_postal_datasets order by country`.execute(db)
  return rows.map((row) => ({ ...infoOf(row), size: Number(row.size) }))
}

async function storedDataset(db: QueryExecutorProvider, country: string): Promise<PostalDataset | null> {
  const info = (await storedDatasets(db)).find((stored) => stored.country === country)
  return info ? datasetOfAreas(info, await allAreas(db, country)) : null
}

async function mergeWithStored(db: QueryExecutorProvider, dataset: PostalDataset): Promise<PostalDataset> {
  const info = (await storedDatasets(db)).find(({ country }) => country === dataset.country)
  return mergeDataset(info, await allAreas(db, dataset.country), dataset)
}

/**
 * A store on SQLite, PostgreSQL, MySQL or MariaDB, through the application's own Kysely instance.
 *
 * @example
 * ```ts
 * import usPostal from '@locative/country-us/postal'
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { createSqlStore } from '@locative/postal-store/sql'
 *
 * const store = createSqlStore(await openDatabase('postal.sqlite'))
 * await store.migrate()
 * await store.load(usPostal)
 * ```
 */
export function createSqlStore<DB>(kysely: Kysely<DB>): SqlPostalStore {
  // A plug-in such as CamelCasePlugin would rename our columns.
  const db = kysely.withoutPlugins()
  const reader = borrowing(db)
  return {
    migrate: () => applyMigrations(db, migrations),
    load: (dataset, options) =>
      exclusively(db, writeLock, async (locked) => {
        const result = options?.merge ? await mergeWithStored(locked, dataset) : dataset
        await replaceCountry(locked, result, options?.onProgress)
      }),
    remove: (country) => exclusively(db, writeLock, (locked) => removeCountry(locked, countryCode(country))),
    areas: (country) => allAreas(reader, countryCode(country)),
    dataset: (country) => storedDataset(reader, countryCode(country)),
    find: (country, key) => find(reader, country, key),
    within: (centre, query) => within(reader, centre, query),
    startingWith: (query) => startingWith(reader, query),
    datasets: () => storedDatasets(reader),
  }
}
