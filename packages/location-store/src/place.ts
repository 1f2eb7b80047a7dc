import type { Awaitable, SignalOptions } from '@locative/core'
import { countryCode, toPoint } from '@locative/core/extend'
import { selectEach, transact } from '@locative/postal-store/sql'
import { type Kysely, type QueryExecutorProvider, type RawBuilder, sql } from 'kysely'
import { checkBatchSize } from './check.ts'
import type { Finder, OwnedLocation } from './location.ts'
import { deleteLocation, lockLocations } from './lock.ts'
import { lookUp, samePlace, samePoint } from './position.ts'
import { type Position, positionColumns, readLocations, type Stored, updateLocation } from './rows.ts'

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

/** Options of `placeAgain`. */
export type PlaceAgainOptions = Omit<PlaceOptions, 'geocoders'>

/** What `placeAgain` did. A shared location counts once. */
export interface PlaceAgainReport {
  /** The locations that got a point, or another one. */
  moved: number
  /** Those of them that stand at their address. */
  exact: number
  /** The locations for which the locator had nothing better. */
  unchanged: number
}

/** Which locations a run looks up, and how. */
interface Placing {
  /** The condition in SQL, which `isDue` repeats for a row that may have changed since. */
  where: RawBuilder<unknown>
  isDue(stored: Stored): boolean
  /** The position to write, or nothing to leave the location as it is. */
  find(stored: Stored): Promise<Position | undefined>
}

/** Writes the points of the locations that nobody has placed, moved or deleted meanwhile, and gives their ids. */
async function writePoints(
  db: QueryExecutorProvider,
  found: ReadonlyMap<string, Stored>,
  { isDue }: Placing,
): Promise<string[]> {
  const placed: string[] = []
  for (const [id, { stored: now }] of await lockLocations(db, [...found.keys()])) {
    const located = found.get(id)
    if (!now) await deleteLocation(db, id)
    if (!now || !isDue(now) || !located || !samePlace(now.address, located.address)) continue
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
async function dueIds(db: QueryExecutorProvider, { where }: Placing, country: string | undefined): Promise<string[]> {
  const inCountry = country ? sql`and country = ${countryCode(country)}` : sql``
  const { rows } = await sql<{ id: string }>`select id from locative_locations where ${where} ${inCountry}
    order by id`.execute(db)
  return rows.map(({ id }) => id)
}

async function place<DB>(db: Kysely<DB>, placing: Placing, options: PlaceAgainOptions): Promise<PlaceAgainReport> {
  const { country, onPlaced, signal } = options
  const batchSize = checkBatchSize(options.batchSize ?? 100)
  const ids = await dueIds(db, placing, country)
  const report = { moved: 0, exact: 0, unchanged: 0 }
  for (let start = 0; start < ids.length; start += batchSize) {
    const found = new Map<string, Stored>()
    for (const [id, stored] of await readLocations(db, ids.slice(start, start + batchSize))) {
      if (!placing.isDue(stored)) continue
      signal?.throwIfAborted()
      const position = await placing.find(stored)
      if (position?.point) found.set(id, { ...stored, ...position })
      else report.unchanged++
    }
    if (found.size === 0) continue
    const moved = await transact(db, (transaction) => writePoints(transaction, found, placing))
    report.moved += moved.length
    report.exact += moved.filter((id) => found.get(id)?.source === 'exact').length
    if (onPlaced && moved.length > 0) await onPlaced(await ownersOf(db, moved))
  }
  return report
}

export async function placeUnplaced<DB>(db: Kysely<DB>, locator: Finder, options: PlaceOptions): Promise<PlaceReport> {
  const { geocoders = true, signal } = options
  const placing: Placing = {
    where: sql`band is null`,
    isDue: ({ point }) => !point,
    async find({ address, retry }) {
      if (geocoders) return lookUp(address, null, locator, signal)
      return { point: toPoint(await locator.latLonRough(address)), source: 'postal', retry }
    },
  }
  const { moved, unchanged } = await place(db, placing, options)
  return { placed: moved, unplaced: unchanged }
}

export function placeAgain<DB>(db: Kysely<DB>, locator: Finder, options: PlaceAgainOptions): Promise<PlaceAgainReport> {
  const placing: Placing = {
    where: sql`(band is null or source = 'postal')`,
    isDue: ({ point, source }) => !point || source === 'postal',
    async find({ address, point, retry }) {
      const found = await lookUp(address, null, locator, options.signal)
      if (found.source === 'exact') return found
      // After a failure, the centre that is left may be coarser than the one that a geocoder gave.
      if (point && (found.retry || samePoint(found.point, point))) return undefined
      // This locator may lack the geocoder that is still to be asked.
      return { ...found, retry: retry || found.retry }
    },
  }
  return place(db, placing, options)
}
