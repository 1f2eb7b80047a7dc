import { importInstalledCountries } from '@locative/cli'
import { createLocator, type FullLocator, type TownIndex } from '@locative/core'
import { createTownIndex } from '@locative/postal-store'
import { createSqlStore } from '@locative/postal-store/sql'
import { createStreetStore } from '@locative/street-store'
import type { Database } from './schema.ts'

let towns: TownIndex | undefined

export async function installedTowns(): Promise<TownIndex> {
  towns ??= createTownIndex(await (await importInstalledCountries([import.meta.dirname])).towns())
  return towns
}

/** A thread's locator. It has no geocoders, whose terms do not allow long lists. */
export async function storedLocator(db: Database): Promise<FullLocator> {
  return createLocator({ store: createSqlStore(db), towns: await installedTowns(), streets: createStreetStore(db) })
}
