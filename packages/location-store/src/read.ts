import { selectEach } from '@locative/postal-store/sql'
import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import { checkBatchSize } from './check.ts'
import type { OwnedLocation, OwnerKey, SavedLocation } from './location.ts'
import { type LinkedRow, ownedBy, readByLink, toOwned } from './rows.ts'

/** Options of `stream`. */
export interface StreamOptions {
  /** Only the locations of this owner type. */
  type?: string | undefined
  /** How many locations one query reads. The default is 1,000. */
  batchSize?: number | undefined
}

/** SQLite takes 32,766 parameters. */
const ownersPerQuery = 5000

const keyOf = ({ type, id }: OwnerKey): string => `${type}\0${id}`

/** No index serves this. Shown a plain `=`, PostgreSQL and MariaDB expect few rows, and sort them all for each page. */
function ofType(type: string | undefined): RawBuilder<unknown> {
  return type === undefined ? sql`1 = 1` : sql`case when owner_type = ${type} then 1 else 0 end <> 0`
}

export async function load(db: QueryExecutorProvider, owner: OwnerKey): Promise<SavedLocation[]> {
  const rows = await readByLink(db, sql`where ${ownedBy(owner)} order by link.ordinal`)
  return rows.map((row) => toOwned(row).location)
}

async function loadBatch(db: QueryExecutorProvider, owners: readonly OwnerKey[]): Promise<SavedLocation[][]> {
  const links = selectEach(db, {
    table: 'locative_location_links',
    column: 'owner_id',
    keys: owners.map(({ id }) => id),
  })
  const types = sql.join([...new Set(owners.map(({ type }) => type))])
  const found = new Map(owners.map((owner): [string, SavedLocation[]] => [keyOf(owner), []]))
  for (const row of await readByLink(db, sql`where owner_type in (${types}) order by link.ordinal`, links)) {
    const { owner, location } = toOwned(row)
    found.get(keyOf(owner))?.push(location)
  }
  return owners.map((owner) => found.get(keyOf(owner)) ?? [])
}

export async function loadMany(db: QueryExecutorProvider, owners: readonly OwnerKey[]): Promise<SavedLocation[][]> {
  const lists: SavedLocation[][] = []
  for (let start = 0; start < owners.length; start += ownersPerQuery)
    lists.push(...(await loadBatch(db, owners.slice(start, start + ownersPerQuery))))
  return lists
}

export async function all(db: QueryExecutorProvider, type: string | undefined): Promise<OwnedLocation[]> {
  const rows = await readByLink(db, sql`where ${ofType(type)} order by owner_type, owner_id, ordinal`)
  return rows.map(toOwned)
}

/** Spelled out, because MariaDB uses no index to compare one row of values with another. */
function after({ owner_id: id, owner_type: type, ordinal }: LinkedRow): RawBuilder<unknown> {
  return sql`owner_id >= ${id} and (owner_id > ${id} or owner_type > ${type} or (owner_type = ${type} and ordinal > ${ordinal}))`
}

/** Pages along the links' primary key, so a page costs the same wherever it is, and no connection is held in between. */
export async function* stream(
  db: QueryExecutorProvider,
  { type, batchSize = 1000 }: StreamOptions,
): AsyncGenerator<OwnedLocation> {
  const ending = sql`order by owner_id, owner_type, ordinal limit ${sql.lit(checkBatchSize(batchSize))}`
  for (let condition = ofType(type); ; ) {
    const rows = await readByLink(db, sql`where ${condition} ${ending}`)
    yield* rows.map(toOwned)
    const last = rows[batchSize - 1]
    if (!last) return
    condition = sql`${ofType(type)} and ${after(last)}`
  }
}
