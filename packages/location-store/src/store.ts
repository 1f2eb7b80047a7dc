import { type Location, LocativeError, type LocatorWith, type Point, type SignalOptions } from '@locative/core'
import { applyMigrations, transact } from '@locative/postal-store/sql'
import type { Kysely } from 'kysely'
import { checkLocations, checkOwner } from './check.ts'
import type { Finder, LocationToSave, OwnedLocation, Owner, SavedLocation } from './location.ts'
import { migrations } from './migrations.ts'
import { type NearOptions, type NearResult, near } from './near.ts'
import {
  type PlaceAgainOptions,
  type PlaceAgainReport,
  type PlaceOptions,
  type PlaceReport,
  placeAgain,
  placeUnplaced,
} from './place.ts'
import { type Plan, plan } from './plan.ts'
import { all, load, loadMany, type StreamOptions, stream } from './read.ts'
import { write } from './write.ts'

/** The option that joins the caller's transaction. */
export interface TransactionOptions<DB> {
  /** The caller's transaction, to read in, and to commit or roll back with. */
  transaction?: Kysely<DB> | undefined
}

/** Options of `save` and `remove`. */
export interface SaveOptions<DB> extends SignalOptions {
  /** The caller's transaction, to commit or roll back with. */
  transaction?: Kysely<DB> | undefined
}

/** A save that is checked and geocoded, and has only to be written. */
export interface PreparedSave<DB> {
  /** Writes the locations without asking the locator, and gives them as saved. After a rollback it can be called again. */
  save(options?: TransactionOptions<DB>): Promise<SavedLocation[]>
}

/** Locations that belong to the application's records. */
export interface LocationStore<DB = unknown> {
  /** Creates or upgrades the `locative_location` tables. Call it at every start. */
  migrate(): Promise<void>
  /** Replaces an owner's locations, in this order, and gives them as saved. */
  save(owner: Owner, locations: readonly LocationToSave[], options?: SaveOptions<DB>): Promise<SavedLocation[]>
  /** The first half of `save`. Call it before you open a transaction, so that none waits for a geocoder. */
  prepare(owner: Owner, locations: readonly LocationToSave[], options?: SignalOptions): Promise<PreparedSave<DB>>
  /** An owner's locations, in order. */
  load(owner: Owner, options?: TransactionOptions<DB>): Promise<SavedLocation[]>
  /** The same with no options, so that it can be passed to `map`. */
  load(owner: Owner): Promise<SavedLocation[]>
  /** A list of locations for each owner, in the owners' order. It makes one query for every 5,000 owners. */
  loadMany(owners: readonly Owner[], options?: TransactionOptions<DB>): Promise<SavedLocation[][]>
  /** Unlinks an owner's locations, and deletes those that nobody else has. */
  remove(owner: Owner, options?: SaveOptions<DB>): Promise<void>
  /** Locations by distance. An unknown origin gives `[]`. */
  near(origin: Location | Point, options?: NearOptions): Promise<NearResult[]>
  /** Every location with its owner, or those of one owner type. */
  all(options?: { type?: string | undefined }): Promise<OwnedLocation[]>
  /** The same as `all`, read in batches, in order of owner id. */
  stream(options?: StreamOptions): AsyncIterable<OwnedLocation>
  /** Looks up every location that has no coordinates. Call it after you import postal data. */
  placeUnplaced(options?: PlaceOptions): Promise<PlaceReport>
}

/** What `createLocationStore` gives. New methods come here, so that an object written as a `LocationStore` stays one. */
export interface FullLocationStore<DB = unknown> extends LocationStore<DB> {
  /** Looks up every location that stands at a postal centre, or nowhere. Call it after you import streets. Pins stay. */
  placeAgain(options?: PlaceAgainOptions): Promise<PlaceAgainReport>
}

/**
 * A location store on SQLite, PostgreSQL, MySQL or MariaDB. With a locator, it geocodes what it saves.
 *
 * @example
 * ```ts
 * import { createLocationStore } from '@locative/location-store'
 * import { openDatabase } from '@locative/postal-store/connect'
 *
 * const locations = createLocationStore(await openDatabase('app.sqlite'))
 * await locations.migrate()
 * await locations.save({ type: 'shop', id: 1 }, [{ country: 'be', city: 'Gent', lat: 51.05, lon: 3.72 }])
 * const [nearest] = await locations.near({ lat: 51, lon: 3.7 }, { distance: 10 })
 * console.log(nearest?.owner) // { type: 'shop', id: '1' }
 * ```
 */
export function createLocationStore<DB>(
  kysely: Kysely<DB>,
  { locator }: { locator?: LocatorWith<'geocode' | 'latLonRough'> | undefined } = {},
): FullLocationStore<DB> {
  const db = kysely.withoutPlugins()
  const within = (options?: TransactionOptions<DB>): Kysely<DB> => options?.transaction?.withoutPlugins() ?? db
  const commit = (target: Kysely<DB>, planned: Plan): Promise<SavedLocation[]> =>
    transact(target, (transaction) => write(transaction, planned))

  const save: LocationStore<DB>['save'] = async (owner, locations, options) => {
    const [target, key, given] = [within(options), checkOwner(owner), checkLocations(locations)]
    const planIn = (reader: Kysely<DB>): Promise<Plan> => plan(reader, key, given, locator, options?.signal)
    if (!target.isTransaction) return commit(target, await planIn(target))
    // SQLite lets a transaction wait for its turn to write only as long as it has read nothing.
    return transact(target, async (transaction) => write(transaction, await planIn(transaction)))
  }

  return {
    migrate: () => applyMigrations(db, migrations),
    save,
    async prepare(owner, locations, options) {
      const planned = await plan(db, checkOwner(owner), checkLocations(locations), locator, options?.signal)
      return { save: (where) => commit(within(where), planned) }
    },
    load: async (owner: Owner, options?: TransactionOptions<DB>) => load(within(options), checkOwner(owner)),
    loadMany: async (owners, options) => loadMany(within(options), owners.map(checkOwner)),
    remove: async (owner, options) => void (await save(owner, [], options)),
    near: (origin, options = {}) => near(db, locator, origin, options),
    all: ({ type } = {}) => all(db, type),
    stream: (options = {}) => stream(db, options),
    placeUnplaced: async (options = {}) => placeUnplaced(db, needed(locator), options),
    placeAgain: async (options = {}) => placeAgain(db, needed(locator), options),
  }
}

function needed(locator: Finder | undefined): Finder {
  if (locator) return locator
  throw new LocativeError('NO_LOCATOR', 'Placing needs a locator: createLocationStore(db, { locator }).')
}
