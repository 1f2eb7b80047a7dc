import { createLocator, type FullLocator, type LocatorOptions } from '@locative/core'
import { createLocationStore } from '@locative/location-store'
import type { Presets } from '@locative/maps'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import { geocodersOf } from './geocoders.ts'
import { leased } from './lease.ts'
import { presetsOf, readStoredPresets } from './map-presets.ts'
import { createPostalMirror, type MirroredStore, type ReadDatasets } from './postal-mirror.ts'
import type { Database, Locations } from './schema.ts'
import { readSettings, type Settings } from './settings.ts'

/** All that follows from the settings, the map presets and the postal data. It is one object until any of them changes. */
export interface State {
  settings: Settings
  mapPresets: Presets
  postal: MirroredStore
  /** Differs whenever the postal data does. */
  postalVersion: string
  locator: FullLocator
  /** The same without geocoders, for what visitors may ask without limit. */
  offline: FullLocator
  locations: Locations
}

/** Gives a function that gives the present state, and seldom asks the database. */
export function followState(
  db: Database,
  stored: SqlPostalStore,
  places: Pick<LocatorOptions, 'towns' | 'streets'>,
  read: ReadDatasets,
): () => Promise<State> {
  const mirror = createPostalMirror(stored, read)
  let last: { version: string; state: State } | undefined
  return leased(async () => {
    const [settings, presets, datasets] = await Promise.all([
      readSettings(db),
      readStoredPresets(db),
      stored.datasets(),
    ])
    const version = JSON.stringify([settings, presets, datasets])
    if (last?.version === version) return last.state

    const countries = datasets.map((info) => ({ ...info, revision: settings.imports[info.country] }))
    const postalVersion = JSON.stringify(countries)
    const postal = last?.state.postalVersion === postalVersion ? last.state.postal : mirror(countries)
    const locator = createLocator({ store: postal.store, ...places, geocoders: geocodersOf(settings) })
    const offline = createLocator({ store: postal.store, ...places })
    const locations = createLocationStore(db, { locator })
    const state = {
      settings,
      mapPresets: await presetsOf(db, presets),
      postal,
      postalVersion,
      locator,
      offline,
      locations,
    }
    last = { version, state }
    return state
  })
}
