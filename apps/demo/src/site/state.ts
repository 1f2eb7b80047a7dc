import { createLocator, type FullLocator, type TownIndex } from '@locative/core'
import { createLocationStore } from '@locative/location-store'
import type { Presets } from '@locative/maps'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import type { SqlStreetStore, StreetSource } from '@locative/street-store'
import { geocodersOf } from './geocoders.ts'
import { leased } from './lease.ts'
import { presetsOf, readStoredPresets } from './map-presets.ts'
import { createPostalMirror, type MirroredStore, type ReadDatasets } from './postal-mirror.ts'
import type { Database, Locations } from './schema.ts'
import { readSettings, type Settings } from './settings.ts'

/** All that follows from the settings, the map presets, the postal data and the streets. It is one object until any of them changes. */
export interface State {
  settings: Settings
  mapPresets: Presets
  postal: MirroredStore
  /** Differs whenever the postal data does. */
  postalVersion: string
  registers: readonly StreetSource[]
  locator: FullLocator
  /** The same without geocoders, for what visitors may ask without limit. */
  offline: FullLocator
  locations: Locations
}

/** Gives a function that gives the present state, and seldom asks the database. */
export function followState(
  db: Database,
  stored: SqlPostalStore,
  { towns, streets }: { towns: TownIndex; streets: SqlStreetStore },
  read: ReadDatasets,
): () => Promise<State> {
  const mirror = createPostalMirror(stored, read)
  let last: { version: string; state: State } | undefined
  return leased(async () => {
    const [settings, presets, datasets, registers] = await Promise.all([
      readSettings(db),
      readStoredPresets(db),
      stored.datasets(),
      streets.sources(),
    ])
    const version = JSON.stringify([settings, presets, datasets, registers])
    if (last?.version === version) return last.state

    const countries = datasets.map((info) => ({ ...info, revision: settings.imports[info.country] }))
    const postalVersion = JSON.stringify(countries)
    const postal = last?.state.postalVersion === postalVersion ? last.state.postal : mirror(countries)
    // A locator with streets asks the database at each search, even when there are none.
    const data = { store: postal.store, towns, streets: registers.length > 0 ? streets : undefined }
    const locator = createLocator({ ...data, geocoders: geocodersOf(settings) })
    const offline = createLocator(data)
    const locations = createLocationStore(db, { locator })
    const state = {
      settings,
      mapPresets: await presetsOf(db, presets),
      postal,
      postalVersion,
      registers,
      locator,
      offline,
      locations,
    }
    last = { version, state }
    return state
  })
}
