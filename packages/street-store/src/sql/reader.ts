import type { StreetStore, StreetView } from '@locative/core'
import type { FindAreas } from './areas.ts'
import type { Query } from './query.ts'
import { openView } from './view.ts'

interface Snapshot {
  readonly version: string | undefined
  readonly view: StreetView
}

/**
 * Work runs on the view that is at hand, and then one small query tells whether that still holds. A source's rows are
 * deleted only after the version has changed, so work that passes this check saw them all.
 */
export function createReader(query: Query, findAreas: FindAreas): StreetStore['read'] {
  let latest: Snapshot | undefined

  async function versionNow(): Promise<string | undefined> {
    const [row] = await query<{ version: string }>('select version from locative_street_version')
    return row?.version
  }

  async function open(): Promise<Snapshot> {
    const version = await versionNow()
    const view = await openView(query, findAreas)
    // Calls that started together share one view, and so its caches.
    if (!latest || latest.version !== version) latest = { version, view }
    return latest
  }

  return async (work) => {
    for (let snapshot = latest ?? (await open()); ; snapshot = await open()) {
      const [outcome] = await Promise.allSettled([work(snapshot.view)])
      if ((await versionNow()) !== snapshot.version) continue
      if (outcome.status === 'rejected') throw outcome.reason
      return outcome.value
    }
  }
}
