import type { Bounds, Location, Point } from '@locative/core'
import { boundsAround, compareText, metresBetween } from '@locative/core/extend'
import { latitudeBand } from '@locative/postal-store/sql'
import type { Summary } from './listing.ts'

/** One location of a listing, as visitors may know it. */
export interface Spot extends Point {
  listing: Summary
  shown: Location
  /** All the spots of that listing, this one included. */
  siblings: readonly Spot[]
}

export interface Hit {
  spot: Spot
  metres: number
}

export type ListingFilter = (listing: Summary) => boolean

/** Every listing's public points, in memory. It holds no hidden field and no hidden pin, so no search can give one away. */
export interface Catalogue {
  readonly size: number
  /** Adds a listing, or replaces it. */
  put(listing: Summary, places: readonly (Point & { shown: Location })[]): void
  remove(id: string): void
  spotsOf(id: string): readonly Spot[]
  inside(bounds: Bounds, filter: ListingFilter): Spot[]
  /** The listings in a circle, in no order, each by its nearest spot. */
  around(centre: Point, metres: number, filter: ListingFilter): Hit[]
}

export function createCatalogue(): Catalogue {
  const listings = new Map<string, readonly Spot[]>()
  const bands = Array.from({ length: latitudeBand(90) + 1 }, () => new Set<Spot>())

  function remove(id: string): void {
    for (const spot of listings.get(id) ?? []) bands[latitudeBand(spot.lat)]?.delete(spot)
    listings.delete(id)
  }

  function inside({ south, west, north, east }: Bounds, filter: ListingFilter): Spot[] {
    const spansDateLine = west > east
    const found: Spot[] = []
    for (let band = latitudeBand(south); band <= latitudeBand(north); band++) {
      for (const spot of bands[band] ?? []) {
        const { lat, lon } = spot
        const isAcross = spansDateLine ? lon >= west || lon <= east : lon >= west && lon <= east
        if (isAcross && lat >= south && lat <= north && filter(spot.listing)) found.push(spot)
      }
    }
    return found
  }

  return {
    get size() {
      return listings.size
    },
    put(listing, places) {
      remove(listing.id)
      const siblings: Spot[] = []
      for (const { lat, lon, shown } of places) siblings.push({ lat, lon, listing, shown, siblings })
      for (const spot of siblings) bands[latitudeBand(spot.lat)]?.add(spot)
      listings.set(listing.id, siblings)
    },
    remove,
    spotsOf: (id) => listings.get(id) ?? [],
    inside,
    around(centre, radius, filter) {
      const hits: Hit[] = []
      for (const spot of inside(boundsAround(centre, radius), filter)) {
        const metres = metresBetween(centre, spot)
        if (metres <= radius && isNearestOfItsListing(spot, centre)) hits.push({ spot, metres })
      }
      return hits
    },
  }
}

function isNearestOfItsListing(spot: Spot, centre: Point): boolean {
  if (spot.siblings.length === 1) return true
  const distances = spot.siblings.map((sibling) => metresBetween(centre, sibling))
  return spot.siblings[distances.indexOf(Math.min(...distances))] === spot
}

function byDistanceThenNewest(a: Hit, b: Hit): number {
  const [first, second] = [a.spot.listing, b.spot.listing]
  return a.metres - b.metres || second.created - first.created || compareText(first.id, second.id)
}

/** The nearest hits, in order. Plain numbers sort far faster than objects, so they find the cut first. */
export function nearest(hits: readonly Hit[], count: number): Hit[] {
  const farthest = new Float64Array(hits.map(({ metres }) => metres)).sort()[count - 1] ?? Number.POSITIVE_INFINITY
  return hits
    .filter(({ metres }) => metres <= farthest)
    .sort(byDistanceThenNewest)
    .slice(0, count)
}
