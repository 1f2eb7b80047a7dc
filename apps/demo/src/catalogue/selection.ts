import type { Bounds, Location, Point } from '@locative/core'
import { compareText, metresBetween, toPoint } from '@locative/core/extend'
import type { Summary } from '../site/schema.ts'
import { type Bits, blockSize, both, countSlots, dropSlot, eachSlot, hasSlot, without } from './bits.ts'
import type { PointTree } from './point-tree.ts'

/** One location of a listing, as visitors may know it. It may have no point. */
export interface Spot {
  readonly lat: number | null
  readonly lon: number | null
  readonly listing: Summary
  readonly shown: Location
  /** The listing's location before this one. */
  readonly previous: Spot | undefined
  readonly sortKey: string
  /** Its place in the catalogue's sets. */
  slot: number
}

export interface Hit {
  spot: Spot
  /** A list by title has no distances. */
  metres?: number
}

/** Some of the catalogue's spots. Use it at once: it does not outlast an `await`, since the catalogue may change. */
export interface Selection {
  within(centre: Point, metres: number): Selection
  /** The number of listings. */
  count(): number
  /** The first listings by distance, each at its nearest spot. */
  nearest(centre: Point, count: number): Hit[]
  /** The first listings by title. Those that have the words only in their description come last. */
  byTitle(count: number): Hit[]
  inside(bounds: Bounds): Spot[]
}

/** What a selection reads of the catalogue. */
interface Shelves {
  spots: readonly Spot[]
  /** The slots below this list's length, in the order of their titles. Later ones are in no order. */
  slotsByTitle: Int32Array
  tree: PointTree
  placed: Bits
  /** The spots that have a `previous`. */
  further: Bits
}

export function compareTitles(a: Spot, b: Spot): number {
  return compareText(a.sortKey, b.sortKey) || compareText(a.listing.id, b.listing.id)
}

function byDistanceThenNewest(a: Required<Hit>, b: Required<Hit>): number {
  const [first, second] = [a.spot.listing, b.spot.listing]
  return a.metres - b.metres || second.created - first.created || compareText(first.id, second.id)
}

/** Up to this many spots are sorted, which is quicker than looking for them among all the titles. */
const fewSpots = 200

/** `named` is the part of `bits` that has the words in its title or category. */
export function selectionOf(shelves: Shelves, bits: Bits, named: Bits = bits): Selection {
  const { spots, slotsByTitle, tree, placed, further } = shelves

  function spotsIn(set: Bits, firstBlock = 0): Spot[] {
    const found: Spot[] = []
    const add = (slot: number): void => {
      const spot = spots[slot]
      if (spot) found.push(spot)
    }
    eachSlot(set, add, firstBlock)
    return found
  }

  function oneForEachListing(set: Bits): Bits {
    const repeats = both(set, further)
    for (const { slot, previous } of spotsIn(repeats)) {
      let earlier = previous
      while (earlier && !hasSlot(set, earlier.slot)) earlier = earlier.previous
      if (!earlier) dropSlot(repeats, slot)
    }
    return without(set, repeats)
  }

  function firstByTitle(set: Bits, count: number): Spot[] {
    if (countSlots(set) <= fewSpots) return spotsIn(set).sort(compareTitles).slice(0, count)
    const found: Spot[] = []
    for (let at = 0; at < slotsByTitle.length && found.length < count; at++) {
      const slot = slotsByTitle[at] ?? 0
      const spot = hasSlot(set, slot) && spots[slot]
      if (spot) found.push(spot)
    }
    const last = found[count - 1]
    const recent = spotsIn(set, Math.floor(slotsByTitle.length / blockSize)).filter(
      (spot) => spot.slot >= slotsByTitle.length && (!last || compareTitles(spot, last) < 0),
    )
    return [...found, ...recent].sort(compareTitles).slice(0, count)
  }

  function nearestSpots(centre: Point, count: number): Hit[] {
    const hits = tree.nearest(both(bits, placed), centre, count).flatMap((slot) => {
      const spot = spots[slot]
      const point = spot && toPoint(spot)
      return spot && point ? { spot, metres: metresBetween(centre, point) } : []
    })
    return hits.sort(byDistanceThenNewest).slice(0, count)
  }

  return {
    within: (centre, metres) => selectionOf(shelves, tree.within(both(bits, placed), centre, metres)),
    count: () => countSlots(oneForEachListing(bits)),
    nearest(centre, count) {
      // Several of the nearest spots may be one listing's.
      for (let asked = count; ; asked *= 2) {
        const hits = nearestSpots(centre, asked)
        const seen = new Set<Summary>()
        const firsts = hits.filter(({ spot: { listing } }) => !seen.has(listing) && seen.add(listing))
        if (firsts.length >= count || hits.length < asked) return firsts.slice(0, count)
      }
    },
    byTitle(count) {
      const each = oneForEachListing(bits)
      const first = firstByTitle(both(each, named), count)
      const rest = first.length < count ? firstByTitle(without(each, named), count - first.length) : []
      return [...first, ...rest].map((spot) => ({ spot }))
    },
    inside: (bounds) => spotsIn(tree.inside(both(bits, placed), bounds)),
  }
}
