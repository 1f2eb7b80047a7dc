import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import { checkBatchSize } from './check.ts'
import type { OwnedLocation, OwnerKey, SavedLocation } from './location.ts'
import { type LinkedRow, ownedBy, readLinked, toOwned } from './rows.ts'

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
const ofType = (type: string | undefined): RawBuilder<unknown> =>
  type === undefined ? sql`1 = 1` : sql`owner_type = ${type}`

export async function load(db: QueryExecutorProvider, owner: OwnerKey): Promise<SavedLocation[]> {
  const rows = await readLinked(db, 'link', ownedBy(owner), sql`order by link.ordinal`)
  return rows.map((row) => toOwned(row).location)
}

async function loadBatch(db: QueryExecutorProvider, owners: readonly OwnerKey[]): Promise<SavedLocation[][]> {
  const list = (part: keyof OwnerKey): RawBuilder<unknown> => sql.join([...new Set(owners.map((owner) => owner[part]))])
  const condition = sql`owner_id in (${list('id')}) and owner_type in (${list('type')})`
  const found = new Map(owners.map((owner): [string, SavedLocation[]] => [keyOf(owner), []]))
  for (const row of await readLinked(db, 'link', condition, sql`order by link.ordinal`)) {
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
  const rows = await readLinked(db, 'link', ofType(type), sql`order by owner_type, owner_id, ordinal`)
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
    const rows = await readLinked(db, 'link', condition, ending)
    yield* rows.map(toOwned)
    const last = rows[batchSize - 1]
    if (!last) return
    condition = sql`${ofType(type)} and ${after(last)}`
  }
}
