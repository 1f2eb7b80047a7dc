import type { CountryCode, PostalDataset, PostalStore, StreetStore } from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { applyMigrations, borrowing, hasTable } from '@locative/postal-store/sql'
import type { Kysely } from 'kysely'
import type { StreetImportOptions, StreetImportResult } from './import/options.ts'
import { postalCodesOf } from './postal-codes.ts'
import { areasWithCodes, createAreaFinder } from './sql/areas.ts'
import { migrations } from './sql/migrations.ts'
import { createQuery } from './sql/query.ts'
import { createReader } from './sql/reader.ts'
import { liveSources, retireSource, type StreetSource, sourceNameOf, sweepSources } from './sql/sources.ts'

/** Streets and houses in the application's own database. Give it to `createLocator` as `streets`. */
export interface SqlStreetStore extends StreetStore {
  /** Creates or upgrades the `locative_street_` tables. Call it at every start. */
  migrate(): Promise<void>
  /**
   * Imports an address register: CSV or GeoJSON lines, plain, gzipped or zipped. It replaces the source of the same name,
   * and keeps the others. Readers see the old data until the new is complete, and a failure leaves the old whole.
   */
  import(path: string, options: StreetImportOptions): Promise<StreetImportResult>
  /** What is imported, in order of country and name. A database without the tables has nothing. */
  sources(): Promise<StreetSource[]>
  /** Deletes the source of this name, in one country or in all, and gives what was deleted. */
  remove(source: string, options?: { country?: CountryCode | undefined }): Promise<StreetSource[]>
  /** The postal codes in a country's registers as a data set, without those that the store `missingFrom` has. */
  postalCodes(
    country: CountryCode,
    options?: { missingFrom?: Pick<PostalStore, 'find'> | undefined },
  ): Promise<PostalDataset>
}

/**
 * A street store on SQLite, PostgreSQL, MySQL or MariaDB, through the application's own Kysely instance.
 *
 * @example
 * ```ts
 * import '@locative/country-fr'
 * import { createLocator } from '@locative/core'
 * import { openDatabase } from '@locative/postal-store/connect'
 * import { createStreetStore } from '@locative/street-store'
 *
 * const streets = createStreetStore(await openDatabase('streets.sqlite'))
 * await streets.migrate()
 * await streets.import('adresses-75.csv.gz', { country: 'fr' })
 * await createLocator({ streets }).geocode({ country: 'fr', street: '4 rue du Repos', city: 'Paris' })
 * ```
 */
export function createStreetStore<DB>(kysely: Kysely<DB>): SqlStreetStore {
  // A plug-in such as CamelCasePlugin would rename our columns.
  const db = kysely.withoutPlugins()
  const reader = borrowing(db)
  const query = createQuery(reader)
  const sources = async (): Promise<StreetSource[]> =>
    (await hasTable(reader, 'locative_street_sources')) ? liveSources(reader) : []
  return {
    migrate: () => applyMigrations(db, migrations),
    read: createReader(query, createAreaFinder(reader, query)),
    sources,
    async import(path, options) {
      // A server that only answers questions never loads the file readers.
      const { importRegister } = await import('./import/import.ts')
      return importRegister(db, path, options)
    },
    async remove(name, options = {}) {
      const all = (await sources()).filter(
        ({ country }) => !options.country || country === countryCode(options.country),
      )
      const named = all.some((source) => source.name === name) ? name : sourceNameOf(name)
      const removed = all.filter((source) => source.name === named)
      for (const { country } of removed) await retireSource(db, country, named)
      if (removed.length > 0) await sweepSources(db)
      return removed
    },
    async postalCodes(spelling, options = {}) {
      const country = countryCode(spelling)
      const own = (await sources()).filter((source) => source.country === country)
      return postalCodesOf(country, own, await areasWithCodes(query, country), options.missingFrom)
    },
  }
}
