import type { TownDatasetInfo } from '@locative/core'
import type { Help } from '@locative/help'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import type { SqlStreetStore } from '@locative/street-store'
import type { Auth, BetterAuthOptions } from 'better-auth'
import type { Database } from './schema.ts'
import type { State } from './state.ts'

/** What an instance keeps for as long as it runs. */
export interface Site {
  /** The database's URL, for a thread that needs a connection of its own. */
  url: string
  /** How many milliseconds a connection may be silent. */
  timeout: number | undefined
  db: Database
  /** The postal data in the database. Searches use the state's faster copy. */
  storedPostal: SqlPostalStore
  streets: SqlStreetStore
  townSets: readonly TownDatasetInfo[]
  auth: Auth<BetterAuthOptions>
  help: Help
  state(): Promise<State>
  /** Settles when no import holds SQLite's one write lock. A writer that waited inside SQLite would halt the thread. */
  writable: Promise<unknown>
}
