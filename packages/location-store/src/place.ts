import type { Awaitable, SignalOptions } from '@locative/core'
import { countryCode, toPoint } from '@locative/core/extend'
import { selectEach, transact } from '@locative/postal-store/sql'
import { type Kysely, type QueryExecutorProvider, sql } from 'kysely'
import { checkBatchSize } from './check.ts'
import type { Finder, OwnedLocation } from './location.ts'
import { deleteLocation, lockLocations } from './lock.ts'
import { lookUp, samePlace } from './position.ts'
import { positionColumns, readLocations, type Stored, updateLocation } from './rows.ts'

/** Options of `placeUnplaced`. */
export interface PlaceOptions extends SignalOptions {
  /** Only the locations in this country. */
  country?: string | undefined
  /** `false` uses only postal data and towns, and asks no geocoder. */
  geocoders?: boolean | undefined
  /** How many locations are looked up before their points are written together. The default is 100. */
  batchSize?: number | undefined
  /** Is told whose locations got a point, after each batch is committed. */
  onPlaced?: ((owners: OwnedLocation['owner'][]) => Awaitable<unknown>) | undefined
}

/** What `placeUnplaced` did. A shared location counts once. */
export interface PlaceReport {
  placed: number
  /** The locations that the locator could not find. */
  unplaced: number
}

async function locate(stored: Stored, locator: Finder, { geocoders = true, signal }: PlaceOptions): Promise<Stored> {
  signal?.throwIfAborted()
  if (geocoders) return { ...stored, ...(await lookUp(stored.address, null, locator, signal)) }
  const point = toPoint(await locator.latLonRough(stored.address))
  return { ...stored, point, source: point && 'postal' }
}

/** Writes the points of the locations that nobody has placed, moved or deleted meanwhile, and gives their ids. */
async function writePoints(db: QueryExecutorProvider, found: ReadonlyMap<string, Stored>): Promise<string[]> {
  const placed: string[] = []
  for (const [id, { stored: now }] of await lockLocations(db, [...found.keys()])) {
    const located = found.get(id)
    if (!now) await deleteLocation(db, id)
    if (!now || now.point || !located || !samePlace(now.address, located.address)) continue
    await updateLocation(db, id, positionColumns(located))
    placed.push(id)
  }
  return placed
}

async function ownersOf(db: QueryExecutorProvider, ids: readonly string[]): Promise<OwnedLocation['owner'][]> {
  const links = selectEach(db, { table: 'locative_location_links', column: 'location_id', keys: ids })
  const { rows } = await sql<OwnedLocation['owner']>`select distinct owner_type as type, owner_id as id
    from ${links} as link`.execute(db)
  return rows
}

/** All at once, since no index has them in order of id, and each page would have to sort the rest. */
async function unplacedIds(db: QueryExecutorProvider, country: string | undefined): Promise<string[]> {
  const inCountry = country ? sql`and country = ${countryCode(country)}` : sql``
  const { rows } = await sql<{ id: string }>`select id from locative_locations where band is null ${inCountry}
    order by id`.execute(db)
  return rows.map(({ id }) => id)
}

export async function placeUnplaced<DB>(db: Kysely<DB>, locator: Finder, options: PlaceOptions): Promise<PlaceReport> {
  const { country, onPlaced } = options
  const batchSize = checkBatchSize(options.batchSize ?? 100)
  const ids = await unplacedIds(db, country)
  const report = { placed: 0, unplaced: 0 }
  for (let start = 0; start < ids.length; start += batchSize) {
    const found = new Map<string, Stored>()
    for (const [id, stored] of await readLocations(db, ids.slice(start, start + batchSize))) {
      if (stored.point) continue
      const located = await locate(stored, locator, options)
      if (located.point) found.set(id, located)
      else report.unplaced++
    }
    if (found.size === 0) continue
    const placed = await transact(db, (transaction) => writePoints(transaction, found))
    report.placed += placed.length
    if (onPlaced && placed.length > 0) await onPlaced(await ownersOf(db, placed))
  }
  return report
}
