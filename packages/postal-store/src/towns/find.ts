import type { NameMatch, TownMatch, TownQuery } from '@locative/core'
import { metresBetween, placeKeys, typosBetween } from '@locative/core/extend'
import { type CountryTowns, firstFrom } from './country-towns.ts'
import { forEachSimilar, lettersOf } from './similar.ts'

/** One key of one town that matches. */
interface Hit {
  readonly towns: CountryTowns
  /** As in `TownColumns.keyTown`. */
  readonly town: number
  readonly weight: number
  readonly match: NameMatch
  readonly typos: number
}

/** One of a town's other names counts for this share of its population. */
const otherNameShare = 0.2

/** An other name of at least this many letters that nearly is the town's own name is taken for a misspelling of it. */
const shortestMisspelling = 9

function weightOf({ dataset }: CountryTowns, town: number): number {
  return (dataset.columns.population[town >> 1] ?? 0) * (town & 1 ? otherNameShare : 1)
}

function passes({ dataset: { columns } }: CountryTowns, town: number, { province, around }: TownQuery): boolean {
  const row = town >> 1
  if (province !== undefined && columns.province[row] !== province) return false
  if (!around) return true
  const lat = columns.lat[row] ?? 0
  // A degree of latitude is over 110 km, which rules most towns out without any trigonometry.
  if (Math.abs(lat - around.lat) * 110 > around.distance) return false
  return metresBetween(around, { lat, lon: columns.lon[row] ?? 0 }) <= around.distance * 1000
}

const isSameTown = (a: Hit, b: Hit): boolean => a.towns === b.towns && a.town >> 1 === b.town >> 1

/** The heaviest hits, one for each town, in order. */
interface Shortlist {
  readonly hits: Hit[]
  readonly size: number
  /** The weight that a hit must exceed to get in. */
  threshold: number
}

/** Above this size a shortlist takes every hit, since keeping it in order would cost more than one sort. */
const longestShortlist = 200

function offer(list: Shortlist, hit: Hit): void {
  const { hits, size } = list
  if (size > longestShortlist) {
    hits.push(hit)
    return
  }
  const same = hits.findIndex((other) => isSameTown(other, hit))
  if ((hits[same]?.weight ?? -1) >= hit.weight) return
  if (same >= 0) hits.splice(same, 1)
  const lighter = hits.findIndex(({ weight }) => weight < hit.weight)
  hits.splice(lighter < 0 ? hits.length : lighter, 0, hit)
  if (hits.length > size) hits.pop()
  if (hits.length === size) list.threshold = hits.at(-1)?.weight ?? 0
}

function collectByStart(towns: CountryTowns, typed: string, query: TownQuery, exact: Hit[], begun: Shortlist): void {
  const { key, keyTown } = towns.dataset.columns
  let entry = firstFrom(key, typed)
  for (; key[entry] === typed; entry++) {
    const town = keyTown[entry] ?? 0
    if (passes(towns, town, query)) exact.push({ towns, town, weight: weightOf(towns, town), match: 'exact', typos: 0 })
  }
  if (begun.size === 0 || !key[entry]?.startsWith(typed)) return
  for (const end = firstFrom(key, `${typed}\uffff`, entry); entry < end; entry++) {
    const town = keyTown[entry] ?? 0
    const weight = weightOf(towns, town)
    if (weight <= begun.threshold || !passes(towns, town, query)) continue
    const hit: Hit = { towns, town, weight, match: 'prefix', typos: 0 }
    if (!exact.some((other) => isSameTown(other, hit))) offer(begun, hit)
  }
}

function similarHits(countries: readonly CountryTowns[], keys: readonly string[], query: TownQuery): Hit[] {
  const hits: Hit[] = []
  const most = Math.min(Math.floor(query.typos ?? 0), 2)
  if (!(most > 0)) return hits
  for (const key of keys) {
    const typed = { key, letters: lettersOf(key), typos: most }
    for (const towns of countries) {
      const { columns } = towns.dataset
      forEachSimilar(towns.similarity(query.typosFromPopulation), columns.key, typed, (entry, typos) => {
        const town = columns.keyTown[entry] ?? 0
        if (passes(towns, town, query)) hits.push({ towns, town, weight: weightOf(towns, town), match: 'fuzzy', typos })
      })
    }
  }
  return hits
}

/** GeoNames lists common misspellings, such as "Cincinatti", among a town's other names. */
function isMisspelling(typed: string, name: string): boolean {
  if (typed.length < shortestMisspelling) return false
  const [own = ''] = placeKeys(name)
  return !own.startsWith(typed) && !typed.startsWith(own) && typosBetween(typed, own, 2) <= 2
}

const inOrder = (a: Hit, b: Hit): number => a.typos - b.typos || b.weight - a.weight

export function findTowns(countries: readonly CountryTowns[], query: TownQuery): TownMatch[] {
  // Every name begins with the empty one.
  const keys = query.name === '' ? [''] : placeKeys(query.name)
  const exact: Hit[] = []
  const begun: Shortlist = { hits: [], size: query.completions ?? 0, threshold: -1 }
  for (const key of keys) for (const towns of countries) collectByStart(towns, key, query, exact, begun)

  const matches: TownMatch[] = []
  const seen = new Map<CountryTowns, Set<number>>()
  function take(hits: Hit[], most = Number.POSITIVE_INFINITY): void {
    const end = matches.length + most
    for (const { towns, town, match, typos } of hits.sort(inOrder)) {
      const rows = seen.get(towns) ?? new Set<number>()
      if (matches.length >= end || rows.has(town >> 1)) continue
      seen.set(towns, rows.add(town >> 1))
      const found = Object.assign(towns.townAt(town >> 1), { match, byOtherName: (town & 1) === 1, typos })
      if (match === 'exact' && found.byOtherName && isMisspelling(keys[0] ?? '', found.name)) found.match = 'fuzzy'
      matches.push(found)
    }
  }
  take(exact)
  take(begun.hits, begun.size)
  take(similarHits(countries, keys, query))
  return matches
}
