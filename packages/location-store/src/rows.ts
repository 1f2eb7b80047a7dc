import { type NormalizedLocation, type Point, provinceOf } from '@locative/core'
import { addressFields, toPoint } from '@locative/core/extend'
import { joinEach, latitudeBand, selectEach } from '@locative/postal-store/sql'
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

const addressColumns = addressFields.map((field) => ({ field, column: field.replace('Code', '_code') }))

export function fromRow(row: LocationRow): Stored {
  const address: NormalizedLocation = { country: row.country }
  for (const { field, column } of addressColumns) {
    const value = row[column]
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
    ...Object.fromEntries(addressColumns.map(({ field, column }) => [column, address[field]])),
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
  const places = selectEach(db, { table: 'locative_locations', column: 'id', keys: ids })
  const { rows } = await sql<LocationRow>`select * from ${places} as place`.execute(db)
  return new Map(rows.map((row) => [row.id, fromRow(row)]))
}

async function readJoined(db: QueryExecutorProvider, from: RawBuilder<unknown>): Promise<LinkedRow[]> {
  const { rows } = await sql<LinkedRow>`select place.*, link.owner_type, link.owner_id, link.ordinal, link.is_primary
    from ${from}`.execute(db)
  return rows
}

/** Reads the locations that meet a condition, with each of their links. `cross join` makes SQLite start from them. */
export function readByPlace(db: QueryExecutorProvider, condition: RawBuilder<unknown>): Promise<LinkedRow[]> {
  return readJoined(
    db,
    sql`locative_locations as place cross join locative_location_links as link
      where link.location_id = place.id and ${condition}`,
  )
}

/** Reads links, from their table or a subquery, and looks up the location of each. `clauses` begin with `where`. */
export function readByLink(
  db: QueryExecutorProvider,
  clauses: RawBuilder<unknown>,
  links: RawBuilder<unknown> = sql`locative_location_links`,
): Promise<LinkedRow[]> {
  const places = joinEach(db, { table: 'locative_locations', as: 'place', on: sql`place.id = link.location_id` })
  return readJoined(db, sql`${links} as link ${places} ${clauses}`)
}

export function ownedBy({ type, id }: OwnerKey): RawBuilder<unknown> {
  return sql`owner_id = ${id} and owner_type = ${type}`
}
