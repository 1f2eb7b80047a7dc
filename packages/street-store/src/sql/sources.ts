// A source is `loading` while its rows are written, then `live`, and `old` until its rows are deleted.
import { randomInt, randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { LocativeError } from '@locative/core'
import { exclusively, transact } from '@locative/postal-store/sql'
import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'

/** One imported file. */
export interface StreetSource {
  /** The lower-case country code. */
  readonly country: string
  /** An import under the same name and country replaces it. */
  readonly name: string
  /** The register whose layout the file had, or `plain headings`. */
  readonly layout: string
  /** `''` where it is not known, as `credit` is. */
  readonly licence: string
  /** The sentence to show wherever the data is used. */
  readonly credit: string
  /** The day of the data as `YYYY-MM-DD`: the one that was given, or else the file's. */
  readonly date: string
  /** When it was imported, in ISO 8601. */
  readonly imported: string
  /** A street counts once for each postal code and town that it runs through. */
  readonly streets: number
  /** The flats of one house number count as one. */
  readonly houses: number
}

const lock = 'locative_street_sources'
/** An import that began this many milliseconds ago, and has not ended, was killed. */
const longestImport = 2 * 24 * 3600 * 1000

/** The name of the source that a file becomes. Packing a file does not make it another source. */
export function sourceNameOf(path: string): string {
  return basename(path).replace(/(?<=.)\.(gz|zip)$/i, '')
}

export async function liveSources(db: QueryExecutorProvider): Promise<StreetSource[]> {
  const { rows } =
    await sql<StreetSource>`select country, name, layout, licence, credit, date, imported, streets, houses
    from locative_street_sources where state = 'live' order by country, name`.execute(db)
  return rows
}

/** Gives the id to write a new source's rows under. It is random, so that no cache takes it for an earlier one. */
export async function beginSource<DB>(db: Kysely<DB>, country: string, name: string): Promise<number> {
  const id = randomInt(1, 2 ** 31)
  await transact(db, (transaction) =>
    sql`insert into locative_street_sources (id, state, country, name, layout, licence, credit, date, imported, streets, houses)
      values (${id}, 'loading', ${country}, ${name}, '', '', '', '', ${new Date().toISOString()}, 0, 0)`.execute(
      transaction,
    ),
  )
  return id
}

/** Throws if a source may not go on loading. */
export async function checkLoading(db: QueryExecutorProvider, id: number): Promise<void> {
  const { rows } = await sql`select id from locative_street_sources where id = ${id} and state = 'loading'`.execute(db)
  if (rows.length > 0) return
  throw new LocativeError(
    'IMPORT_OVERTAKEN',
    'The source was replaced or removed by another process during this import.',
  )
}

/** Retires the sources of a name, with what killed imports left of it. Gives the one that was live. */
async function retire(db: QueryExecutorProvider, country: string, name: string): Promise<StreetSource | null> {
  const live = (await liveSources(db)).find((source) => source.country === country && source.name === name)
  await sql`update locative_street_sources set state = 'old' where country = ${country} and name = ${name}`.execute(db)
  await sql`update locative_street_version set version = ${randomUUID()}`.execute(db)
  return live ?? null
}

/** Puts a loaded source in the place of its namesake in one step, and gives that. */
export function publishSource<DB>(db: Kysely<DB>, id: number, source: StreetSource): Promise<StreetSource | null> {
  const { country, name, layout, licence, credit, date, imported, streets, houses } = source
  return exclusively(db, lock, async (locked) => {
    await checkLoading(locked, id)
    const replaced = await retire(locked, country, name)
    await sql`update locative_street_sources set state = 'live', layout = ${layout}, licence = ${licence}, credit = ${credit},
      date = ${date}, imported = ${imported}, streets = ${streets}, houses = ${houses} where id = ${id}`.execute(locked)
    return replaced
  })
}

export function retireSource<DB>(db: Kysely<DB>, country: string, name: string): Promise<StreetSource | null> {
  return exclusively(db, lock, (locked) => retire(locked, country, name))
}

/** Each table, its counting column, and how many of those values one statement deletes. */
const tables = [
  ['locative_street_terms', 'area', 100],
  ['locative_street_names', 'area', 500],
  ['locative_street_areas', 'area', 10_000],
  ['locative_street_houses', 'street', 10_000],
] as const

/** Deletes in short steps, between which others may read and write. */
async function deleteSource<DB>(db: Kysely<DB>, id: number): Promise<void> {
  for (const [name, column, step] of tables) {
    const [table, counter] = [sql.id(name), sql.id(column)]
    const { rows } = await sql<{
      last: number | null
    }>`select max(${counter}) as ${sql.id('last')} from ${table} where source = ${id}`.execute(db)
    for (let from = 0; from <= (rows[0]?.last ?? -1); from += step) {
      await transact(db, (transaction) =>
        sql`delete from ${table} where source = ${id} and ${counter} >= ${from} and ${counter} < ${from + step}`.execute(
          transaction,
        ),
      )
      await setImmediate()
    }
  }
  await transact(db, (transaction) => sql`delete from locative_street_sources where id = ${id}`.execute(transaction))
}

/** Deletes what a failed import wrote, unless it went live after all, as when only the answer to its commit was lost. */
export async function discardSource<DB>(db: Kysely<DB>, id: number): Promise<void> {
  const { rows } = await sql`select id from locative_street_sources where id = ${id} and state = 'live'`.execute(db)
  if (rows.length === 0) await deleteSource(db, id)
}

/** Deletes the sources that are retired or abandoned. */
export async function sweepSources<DB>(db: Kysely<DB>): Promise<void> {
  const longAgo = new Date(Date.now() - longestImport).toISOString()
  await exclusively(db, lock, (locked) =>
    sql`update locative_street_sources set state = 'old' where state = 'loading' and imported < ${longAgo}`.execute(
      locked,
    ),
  )
  const { rows } = await sql<{ id: number }>`select id from locative_street_sources where state = 'old'`.execute(db)
  for (const { id } of rows) await deleteSource(db, id)
}
