import { type AddressField, type NormalizedLocation, type Point, provinceOf } from '@locative/core'
import { addressFields, toPoint } from '@locative/core/extend'
import { latitudeBand } from '@locative/postal-store/sql'
import { type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import type { LocationSource, OwnedLocation, OwnerKey, SavedLocation } from './location.ts'

/** Where a location is. `retry` says that a geocoder failed, and is to be asked again. */
export interface Position {
  point: Point | null
  source: LocationSource | null
  retry: boolean
}

/** What is kept of a location. */
export interface Stored extends Position {
  /** Without coordinates. */
  address: NormalizedLocation
}

/** better-sqlite3 gives a `bigint` when `defaultSafeIntegers` is on. */
type Integer = number | bigint

export type LocationRow = Readonly<Record<string, unknown>> & {
  id: string
  country: string
  lat: number | null
  lon: number | null
  source: LocationSource | null
  retry: Integer
  /** Null until the location is first written under the second schema. */
  link_count: Integer | null
}

export interface LinkedRow extends LocationRow {
  owner_type: string
  owner_id: string
  ordinal: Integer
  is_primary: Integer
}

const columnOf = (field: AddressField): string => field.replace('Code', '_code')

export function fromRow(row: LocationRow): Stored {
  const address: NormalizedLocation = { country: row.country }
  for (const field of addressFields) {
    const value = row[columnOf(field)]
    if (typeof value === 'string') address[field] = value
  }
  return { address, point: toPoint(row), source: row.source, retry: Number(row.retry) === 1 }
}

export function toSaved(id: string, { address, point, source }: Stored, primary: boolean): SavedLocation {
  return { id, ...address, ...point, primary, source }
}

export function toOwned(row: LinkedRow): OwnedLocation {
  const location = toSaved(row.id, fromRow(row), Number(row.is_primary) === 1)
  return { owner: { type: row.owner_type, id: row.owner_id }, location }
}

type Columns = Record<string, string | number | null | undefined>

export function positionColumns({ point, source, retry }: Position): Columns {
  return { lat: point?.lat, lon: point?.lon, band: point && latitudeBand(point.lat), source, retry: Number(retry) }
}

export function toColumns(stored: Stored): Columns {
  const { address } = stored
  return {
    country: address.country,
    ...Object.fromEntries(addressFields.map((field) => [columnOf(field), address[field]])),
    // The province to filter by, also where only the postal code tells it.
    region: provinceOf(address),
    ...positionColumns(stored),
  }
}

export async function insertLocation(db: QueryExecutorProvider, id: string, columns: Columns): Promise<void> {
  const names = Object.keys(columns).map((name) => sql.id(name))
  const values = Object.values(columns).map((value) => value ?? null)
  await sql`insert into locative_locations (id, ${sql.join(names)}) values (${id}, ${sql.join(values)})`.execute(db)
}

export async function updateLocation(db: QueryExecutorProvider, id: string, columns: Columns): Promise<void> {
  const changes = Object.entries(columns).map(([name, value]) => sql`${sql.id(name)} = ${value ?? null}`)
  await sql`update locative_locations set ${sql.join(changes)} where id = ${id}`.execute(db)
}

export async function readLocations(db: QueryExecutorProvider, ids: readonly string[]): Promise<Map<string, Stored>> {
  if (ids.length === 0) return new Map()
  const { rows } = await sql<LocationRow>`select * from locative_locations where id in (${sql.join(ids)})`.execute(db)
  return new Map(rows.map((row) => [row.id, fromRow(row)]))
}

/** `cross join` makes SQLite start from the table that is named first. */
export async function readLinked(
  db: QueryExecutorProvider,
  first: 'place' | 'link',
  condition: RawBuilder<unknown>,
  ending: RawBuilder<unknown> = sql``,
): Promise<LinkedRow[]> {
  const tables = ['locative_locations as place', 'locative_location_links as link']
  const from = sql.raw((first === 'place' ? tables : tables.toReversed()).join(' cross join '))
  const { rows } = await sql<LinkedRow>`select place.*, link.owner_type, link.owner_id, link.ordinal, link.is_primary
    from ${from} where link.location_id = place.id and ${condition} ${ending}`.execute(db)
  return rows
}

export function ownedBy({ type, id }: OwnerKey): RawBuilder<unknown> {
  return sql`owner_id = ${id} and owner_type = ${type}`
}
