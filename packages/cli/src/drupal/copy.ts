import { diffLocations } from '@locative/core'
import { createLocationStore, type LocationStore } from '@locative/location-store'
import { createSqlStore } from '@locative/postal-store/sql'
import type { Kysely } from 'kysely'
import { progress } from '../output.ts'
import { leftoversOf, writeLeftovers } from './leftovers.ts'
import { nameOf } from './links.ts'
import { type PlannedOwner, planOwners } from './owners.ts'
import type { DrupalTables } from './site.ts'
import { copyZipcodes } from './zipcodes.ts'

export interface CopyOptions {
  dryRun: boolean
  /** Where to write what the store cannot hold. */
  leftovers: string
}

export interface CopyReport {
  owners: number
  locations: number
  postalCodes: number
  skipped: string[]
  warnings: string[]
  /** The path of the file with what the store cannot hold, if there is any such thing. */
  leftovers: string | null
}

const ownersPerTransaction = 100

/** Gives the owners that have locations already, and notes the ids of those locations that are as the site has them. */
async function findDone(store: LocationStore | undefined, owners: readonly PlannedOwner[]): Promise<Set<PlannedOwner>> {
  const stored = (await store?.loadMany(owners.map(({ owner }) => owner))) ?? []
  for (const [at, { locations }] of owners.entries()) {
    const unclaimed = new Set(stored[at])
    for (const planned of locations) {
      const found = [...unclaimed].find((saved) => diffLocations(saved, planned.location).length === 0)
      if (found) unclaimed.delete(found)
      planned.id = found?.id
    }
  }
  return new Set(owners.filter((_, at) => stored[at]?.length))
}

/** Version 1.0.0 gave the location of a profile, for one, to the node with the same number. */
async function findMisfiled(store: LocationStore | undefined, owners: readonly PlannedOwner[]): Promise<string[]> {
  const byName = new Map(owners.map((planned) => [nameOf(planned.owner), planned]))
  const others = owners.filter(
    ({ owner, locations }) => owner.type !== 'node' && locations.some(({ fields }) => fields.length > 0),
  )
  const onNodes = (await store?.loadMany(others.map(({ owner }) => ({ type: 'node', id: owner.id })))) ?? []
  return others.flatMap(({ owner, locations }, at) => {
    const node = `node ${owner.id}`
    const misfiled = onNodes[at]?.find((saved) => {
      const isIt = ({ location }: PlannedOwner['locations'][number]): boolean =>
        diffLocations(saved, location).every((field) => field === 'province')
      return locations.some(isIt) && !byName.get(node)?.locations.some(isIt)
    })
    return misfiled ? `${node}: its location ${misfiled.id} belongs to ${nameOf(owner)}. Remove it from the node.` : []
  })
}

async function saveOwners(
  db: Kysely<unknown>,
  all: readonly PlannedOwner[],
  due: readonly PlannedOwner[],
): Promise<void> {
  const store = createLocationStore(db)
  await store.migrate()
  // A location that several owners have is saved with one id, and so stays shared.
  const ids = new Map(all.flatMap(({ locations }) => locations.filter(({ id }) => id).map(({ lid, id }) => [lid, id])))
  for (let start = 0; start < due.length; start += ownersPerTransaction) {
    progress(`${start} of ${due.length} owners`)
    await db.transaction().execute(async (transaction) => {
      for (const { owner, locations } of due.slice(start, start + ownersPerTransaction)) {
        const list = locations.map(({ lid, location }) => ({ ...location, id: ids.get(lid) }))
        const saved = await store.save(owner, list, { transaction })
        for (const [at, planned] of locations.entries()) {
          planned.id = saved[at]?.id
          ids.set(planned.lid, planned.id)
        }
      }
    })
  }
}

/** Copies what the target lacks, so a second run changes nothing. A dry run only reads the target, if there is one. */
export async function copySite(
  tables: DrupalTables,
  target: Kysely<unknown> | undefined,
  { dryRun, leftovers }: CopyOptions,
): Promise<CopyReport> {
  const plan = planOwners(tables)
  const existing = (await target?.introspection.getTables())?.map(({ name }) => name) ?? []
  const store = target && existing.includes('locative_locations') ? createLocationStore(target) : undefined
  const postal = target && existing.includes('locative_postal_datasets') ? createSqlStore(target) : undefined

  const done = await findDone(store, plan.owners)
  const misfiled = await findMisfiled(store, plan.owners)
  const due = plan.owners.filter((planned) => !done.has(planned))
  if (target && !dryRun) await saveOwners(target, plan.owners, due)
  const zipcodes = await copyZipcodes(tables.zipcodes ?? [], postal, dryRun)
  return {
    owners: due.length,
    locations: new Set(due.flatMap(({ locations }) => locations.map(({ lid }) => lid))).size,
    postalCodes: zipcodes.postalCodes,
    skipped: [
      ...[...plan.skipped].map(([lid, reason]) => `location ${lid}: ${reason}`),
      ...[...done].map(({ owner }) => `${nameOf(owner)}: it has locations already`),
      ...zipcodes.skipped,
    ],
    warnings: [...misfiled, ...plan.warnings, ...zipcodes.warnings],
    leftovers: await writeLeftovers(leftoversOf(tables, plan), leftovers, dryRun),
  }
}
