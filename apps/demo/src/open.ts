import { randomBytes } from 'node:crypto'
import { importInstalledCountries } from '@locative/cli'
import { createLocationStore } from '@locative/location-store'
import { createTownIndex } from '@locative/postal-store'
import { openDatabase } from '@locative/postal-store/connect'
import { applyMigrations, createSqlStore } from '@locative/postal-store/sql'
import { createStreetStore } from '@locative/street-store'
import { createAuth } from './accounts/auth.ts'
import { loadSiteHelp } from './help/routes.ts'
import { fillCatalogue } from './listings/follow.ts'
import { placeUnplaced } from './listings/place.ts'
import { addSamples } from './listings/samples.ts'
import { loadBundled } from './postal/bundled.ts'
import { datasetReader } from './postal/thread.ts'
import { type Database, migrations } from './site/schema.ts'
import { changeSettings } from './site/settings.ts'
import type { Site } from './site/site.ts'
import { followState } from './site/state.ts'

/** Opens the database, makes and fills what it lacks, and reads what searches keep in memory. */
export async function openSite(url: string, log: (line: string) => void, timeout?: number): Promise<Site> {
  const countries = await importInstalledCountries([import.meta.dirname])
  const db: Database = await openDatabase(url, { timeout })
  const storedPostal = createSqlStore(db)
  await storedPostal.migrate()
  await createLocationStore(db).migrate()
  const streets = createStreetStore(db)
  await streets.migrate()
  await applyMigrations(db, migrations)
  const { secret } = await changeSettings(db, (settings) => ({
    secret: settings.secret || randomBytes(32).toString('hex'),
  }))
  await loadBundled(db, storedPostal, await countries.datasets(), log)

  const towns = createTownIndex(await countries.towns())
  const site: Site = {
    url,
    timeout,
    db,
    storedPostal,
    streets,
    townSets: towns.datasets(),
    auth: await createAuth(db, url, secret),
    help: await loadSiteHelp(),
    state: followState(db, storedPostal, { towns, streets }, datasetReader({ url, timeout, storedPostal })),
    writable: Promise.resolve(),
  }
  const { postal, locations, locator } = await site.state()
  await postal.ready
  await addSamples(db, locations, locator)
  await placeUnplaced(site)
  await fillCatalogue(site)
  return site
}
