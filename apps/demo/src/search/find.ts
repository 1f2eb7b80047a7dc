import type { Point } from '@locative/core'
import { metresPer } from '@locative/core/extend'
import type { Catalogue, Wanted } from '../catalogue/catalogue.ts'
import type { Hit } from '../catalogue/selection.ts'
import { todayAt } from '../listings/listing.ts'
import type { Origin } from './origin.ts'
import type { Filters } from './query.ts'

/** A search that was understood. Without an origin it looks everywhere. */
export interface Search {
  origin: Origin | undefined
  filters: Filters
}

/** What a search finds. Like a selection, it does not outlast an `await`. */
export interface Found {
  total: number
  /** How many of them its pages reach. */
  reachable: number
  part(offset: number, limit: number): Hit[]
  /** The nearest listings outside a search that found none. */
  nearest(): Hit[]
}

export const listingsPerPage = 20
/** A page by distance costs as much as all the pages before it. */
export const mostByDistance = 10_000
const nearestShown = 5

/** Dates choose among the events, and leave places alone. Past events are left out unless the filters reach back to them. */
export function wantedBy({ what, kind, from, to, past }: Filters, centre: Point | undefined): Wanted {
  // Without a place, an event stays for as long as its day lasts anywhere.
  const today = todayAt(centre?.lon ?? -180)
  const asksForPast = past || (to !== '' && to < today)
  return { what, kind, from: from || (asksForPast ? '' : today), to }
}

export function findListings(
  catalogue: Catalogue,
  { origin, filters }: { origin: Pick<Origin, 'centre' | 'region'> | undefined; filters: Filters },
): Found {
  const wanted = wantedBy(filters, origin?.centre)
  const nearest = (): Hit[] => (origin ? catalogue.find(wanted).nearest(origin.centre, nearestShown) : [])
  if (!origin || origin.region) {
    const listed = catalogue.find({ ...wanted, region: origin?.region })
    const total = listed.count()
    return { total, reachable: total, part: (offset, limit) => listed.byTitle(offset + limit).slice(offset), nearest }
  }
  const around = catalogue.find(wanted).within(origin.centre, filters.distance * metresPer(filters.unit))
  const total = around.count()
  const reachable = Math.min(total, mostByDistance)
  const part = (offset: number, limit: number): Hit[] =>
    offset < reachable ? around.nearest(origin.centre, Math.min(offset + limit, reachable)).slice(offset) : []
  return { total, reachable, part, nearest }
}
