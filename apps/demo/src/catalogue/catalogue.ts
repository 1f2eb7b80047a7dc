import { setImmediate } from 'node:timers/promises'
import type { Location, Point } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import type { Summary } from '../site/schema.ts'
import { type Bits, both, dropSlot, noBits } from './bits.ts'
import { alongCurve } from './curve.ts'
import { createPointTree } from './point-tree.ts'
import { createPostings } from './postings.ts'
import { compareTitles, type Selection, type Spot, selectionOf } from './selection.ts'
import { correctionsOf, formsOf, sortKeyOf, typedWords, writtenWords } from './words.ts'

/** A country, or a province by its code. */
export interface Region {
  country: string
  province: string | null
}

/** What visitors may know of a location. */
export interface PublicPlace {
  shown: Location
  point: Point | null
  /** The province that it is listed in, also where the address leaves it out. */
  province: string | null
}

export interface Wanted {
  /** `place`, `event`, or `''` for both. */
  kind: string
  /** The days of the events, or `''` for no limit. */
  from: string
  to: string
  /** Words that a listing must all have. */
  what?: string
  /** Looks for the words in titles and categories only, and forgives no typing error. */
  byName?: boolean
  region?: Region | undefined
}

/**
 * Every listing's words and public points, in memory. It holds no hidden field and no hidden pin, so no search can give
 * one away. Each spot has a slot, each condition is a set of slots, and a search joins those sets.
 */
export interface Catalogue {
  readonly size: number
  ids(): Iterable<string>
  /** Adds a listing, or replaces it. */
  put(listing: Summary, description: string, places: readonly PublicPlace[]): void
  remove(id: string): void
  /** After many changes, puts the slots in order again, which keeps searches quick. Change nothing until it ends. */
  tidy(): Promise<void>
  /** The first public point of a listing. */
  pointOf(id: string): Point | null
  find(wanted: Wanted): Selection
}

/** A search looks at each slot that is out of order, so few may be. */
const mostUntidy = 500
const mostRemembered = 200
const nowhere: PublicPlace = { shown: { country: '' }, point: null, province: null }

const regionKey = ({ country, province }: Region): string => (province ? `${country}-${province}` : country)

export function createCatalogue(): Catalogue {
  const lastSpots = new Map<string, Spot>()
  let spots: Spot[] = []
  let vacated: number[] = []
  let slotsByTitle = new Int32Array()
  let tree = createPointTree()
  const indexes = {
    names: createPostings(),
    descriptions: createPostings(),
    regions: createPostings(),
    days: createPostings(),
    traits: createPostings(),
  }
  const { names, descriptions, regions, days, traits } = indexes
  const remembered = new Map<string, Bits>()

  function remember(key: string, fill: (bits: Bits) => Bits): Bits {
    const known = remembered.get(key)
    if (known) return known
    if (remembered.size >= mostRemembered) remembered.clear()
    const bits = fill(noBits(spots.length))
    remembered.set(key, bits)
    return bits
  }

  const withTrait = (trait: string): Bits => remember(`trait ${trait}`, (bits) => traits.collect([trait], bits))

  function ofKindAndDays({ kind, from, to }: Wanted): Bits {
    return remember(`kind ${kind} ${from} ${to}`, (bits) => {
      const isWanted = (day: string): boolean => day >= from && (!to || day <= to)
      if (kind !== 'event') traits.collect(['place'], bits)
      if (kind !== 'place') days.collect([...days.keys()].filter(isWanted), bits)
      for (const slot of vacated) dropSlot(bits, slot)
      return bits
    })
  }

  function withWord(word: string, part: 'names' | 'all', forgives: boolean): Bits {
    return remember(`word ${part} ${forgives} ${word}`, (bits) => {
      const isKnown = [names, descriptions].some((written) => formsOf(word, written).length > 0)
      const keysOf = isKnown || !forgives ? formsOf : correctionsOf
      for (const written of part === 'all' ? [names, descriptions] : [names])
        written.collect(keysOf(word, written), bits)
      return bits
    })
  }

  function addSpot(listing: Summary, { shown, point, province }: PublicPlace): number {
    const slot = spots.length
    const previous = lastSpots.get(listing.id)
    const sortKey = sortKeyOf(listing.title)
    const spot = { lat: point?.lat ?? null, lon: point?.lon ?? null, listing, shown, previous, sortKey, slot }
    spots.push(spot)
    lastSpots.set(listing.id, spot)
    tree.push(point)
    if (point) traits.add('placed', slot)
    if (previous) traits.add('further', slot)
    if (listing.kind === 'place') traits.add('place', slot)
    else days.add(listing.day, slot)
    regions.add(shown.country, slot)
    if (province) regions.add(regionKey({ country: shown.country, province }), slot)
    return slot
  }

  function remove(id: string): void {
    for (let spot = lastSpots.get(id); spot; spot = spot.previous) vacated.push(spot.slot)
    lastSpots.delete(id)
    remembered.clear()
  }

  /** The spots that are still in use. Most are in order already, which makes the sort quick. */
  function spotsByTitle(): Spot[] {
    const gone = new Set(vacated)
    const sorted = Array.from(slotsByTitle).flatMap((slot) => spots[slot] ?? [])
    const all = sorted.concat(spots.slice(slotsByTitle.length))
    return all.filter(({ slot }) => !gone.has(slot)).sort(compareTitles)
  }

  function spotsAlongCurve(used: readonly Spot[]): Spot[] {
    const keyed = used.map((spot) => {
      const point = toPoint(spot)
      return { spot, key: point ? alongCurve(point) : -1 }
    })
    return keyed.sort((a, b) => a.key - b.key).map(({ spot }) => spot)
  }

  return {
    get size() {
      return lastSpots.size
    },
    ids: () => lastSpots.keys(),
    put(listing, description, places) {
      remove(listing.id)
      const inName = writtenWords(`${listing.title} ${listing.category ?? ''}`)
      const inDescription = writtenWords(description)
      for (const place of places.length > 0 ? places : [nowhere]) {
        const slot = addSpot(listing, place)
        for (const word of inName) names.add(word, slot)
        for (const word of inDescription) descriptions.add(word, slot)
      }
    },
    remove,

    async tidy() {
      if (spots.length - slotsByTitle.length + vacated.length <= mostUntidy) return
      // Pages are answered between the steps.
      const titled = await setImmediate(spotsByTitle())
      const ordered = await setImmediate(spotsAlongCurve(titled))
      const orderedTree = createPointTree()
      for (const spot of ordered) orderedTree.push(toPoint(spot))
      await setImmediate()

      const newSlots = new Int32Array(spots.length).fill(-1)
      for (const [slot, spot] of ordered.entries()) {
        newSlots[spot.slot] = slot
        spot.slot = slot
      }
      for (const index of Object.values(indexes)) index.renumber(newSlots)
      spots = ordered
      tree = orderedTree
      slotsByTitle = new Int32Array(titled.map(({ slot }) => slot))
      vacated = []
      remembered.clear()
    },

    pointOf(id) {
      let first: Point | null = null
      for (let spot = lastSpots.get(id); spot; spot = spot.previous) first = toPoint(spot) ?? first
      return first
    },

    find(wanted) {
      const { what = '', byName, region } = wanted
      const shelves = { spots, slotsByTitle, tree, placed: withTrait('placed'), further: withTrait('further') }
      const words = typedWords(what)
      // A text of signs alone is in no listing.
      if (what.trim() && words.length === 0) return selectionOf(shelves, noBits(spots.length))
      const inName = words.map((word) => withWord(word, 'names', !byName))
      const conditions = byName ? [...inName] : words.map((word) => withWord(word, 'all', true))
      if (region) {
        const key = regionKey(region)
        conditions.push(remember(`region ${key}`, (bits) => regions.collect([key], bits)))
      }
      const found = conditions.reduce(both, ofKindAndDays(wanted))
      return selectionOf(shelves, found, inName.reduce(both, found))
    },
  }
}
