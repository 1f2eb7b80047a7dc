import type { PostalDataset } from '@locative/core'
import { compareText, postalKey } from '@locative/core/extend'
import { CompiledQuery, type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import { areaAt, nameKeys } from '../dataset/areas.ts'
import { latitudeBand } from '../dataset/order.ts'
import { dialectOf } from './dialects/detect.ts'

/** Is told how many of a data set's codes are written. The load waits for a promise that it returns. */
export type LoadProgress = (done: number, total: number) => void

const batchSize = 250

/** Inserts many rows in few statements. Push to `values`, and call `flush`. */
export interface Inserter {
  /** The values of the rows that wait, one row after another. */
  readonly values: unknown[]
  /** Writes the full batches, or with `all` every row. */
  flush(all: boolean): Promise<void>
}

/**
 * A bulk insert for a store of your own, in a transaction. The names go into the SQL as they are. Building a statement
 * costs Kysely more than running it costs the database, so each size is built once.
 */
export function createInserter<DB>(db: Kysely<DB>, table: string, columns: readonly string[]): Inserter {
  const values: unknown[] = []
  const statements = new Map<number, string>()
  function statementFor(rows: number): string {
    const known = statements.get(rows)
    if (known) return known
    const row = sql`(${sql.join(columns)})`
    const into = sql.raw(`${dialectOf(db).bulkInsert} ${table} (${columns.join(', ')})`)
    const text = sql`${into} values ${sql.join(Array.from({ length: rows }, () => row))}`.compile(db).sql
    statements.set(rows, text)
    return text
  }
  return {
    values,
    async flush(all) {
      const full = batchSize * columns.length
      while (values.length >= (all ? 1 : full)) {
        const batch = values.splice(0, full)
        await db.executeQuery(CompiledQuery.raw(statementFor(batch.length / columns.length), batch))
      }
    },
  }
}

export async function removeCountry(db: QueryExecutorProvider, country: string): Promise<void> {
  for (const table of ['locative_postal_names', 'locative_postal_areas', 'locative_postal_datasets']) {
    await sql`delete from ${sql.id(table)} where country = ${country}`.execute(db)
  }
}

const areaColumns = ['country', 'code_key', 'postal_code', 'city', 'province', 'other_places', 'lat', 'lon', 'band']

export async function replaceCountry<DB>(
  db: Kysely<DB>,
  dataset: PostalDataset,
  onProgress: LoadProgress | undefined,
): Promise<void> {
  const { country, source, licence, date, coverage, credit, size } = dataset
  await removeCountry(db, country)
  await sql`insert into locative_postal_datasets (country, source, licence, date, coverage, credit, size)
    values (${sql.join([country, source, licence, date, coverage, credit, size])})`.execute(db)

  const areas = createInserter(db, 'locative_postal_areas', areaColumns)
  const names = createInserter(db, 'locative_postal_names', ['country', 'name_key', 'code_key'])
  // In order of key, the primary index grows at its end.
  const rows = dataset.columns.postalCode
    .map((code, row) => ({ key: postalKey(country, code), row }))
    .sort((a, b) => compareText(a.key, b.key))
  for (let start = 0; start < size; start += batchSize) {
    const end = Math.min(start + batchSize, size)
    for (const { key, row } of rows.slice(start, end)) {
      const area = areaAt(dataset, row)
      const { postalCode, lat, lon, places } = area
      const otherPlaces = places.length > 1 ? JSON.stringify(places.slice(1)) : null
      const band = lat === null ? null : latitudeBand(lat)
      areas.values.push(country, key, postalCode, places[0]?.city, places[0]?.province, otherPlaces, lat, lon, band)
      for (const name of nameKeys(area)) names.values.push(country, name, key)
    }
    await areas.flush(end === size)
    await names.flush(end === size)
    await onProgress?.(end, size)
  }
}
