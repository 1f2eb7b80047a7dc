import type { NameMatch, TownMatch, TownQuery } from '@locative/core'
import { metresBetween, placeKeys, typosBetween } from '@locative/core/extend'
import { type CountryTowns, firstFrom } from './country-towns.ts'
import type { Directory } from './directory.ts'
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
  const population = dataset.columns.population[town >> 1] ?? 0
  return town & 1 ? Math.floor(population * otherNameShare) : population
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

/** One number for a town: its row, and its country's two letters. */
function idOf({ towns, town }: Hit): number {
  const { country } = towns.dataset
  return ((town >> 1) << 10) | ((country.charCodeAt(0) & 31) << 5) | (country.charCodeAt(1) & 31)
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

/** The towns that have one of the keys, and the heaviest ones with a key that begins with one. */
function hitsByStart(directory: Directory, keys: readonly string[], query: TownQuery): { exact: Hit[]; begun: Hit[] } {
  const exact: Hit[] = []
  const exactIds = new Set<number>()
  const begun: Shortlist = { hits: [], size: query.completions ?? 0, threshold: -1 }
  for (const typed of keys) {
    const afterAll = `${typed}\uffff`
    directory(typed, (towns, start, stop) => {
      const { key, keyTown } = towns.dataset.columns
      let entry = firstFrom(key, typed, start, stop)
      for (; entry < stop && key[entry] === typed; entry++) {
        const town = keyTown[entry] ?? 0
        if (!passes(towns, town, query)) continue
        const hit: Hit = { towns, town, weight: weightOf(towns, town), match: 'exact', typos: 0 }
        exact.push(hit)
        exactIds.add(idOf(hit))
      }
      if (begun.size === 0 || entry === stop || !key[entry]?.startsWith(typed)) return
      for (const end = firstFrom(key, afterAll, entry, stop); entry < end; entry++) {
        const town = keyTown[entry] ?? 0
        const weight = weightOf(towns, town)
        if (weight <= begun.threshold || !passes(towns, town, query)) continue
        const hit: Hit = { towns, town, weight, match: 'prefix', typos: 0 }
        if (!exactIds.has(idOf(hit))) offer(begun, hit)
      }
    })
  }
  return { exact, begun: begun.hits }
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

function toMatch({ towns, town, match, typos }: Hit, typed: string): TownMatch {
  const { country, name, province, lat, lon, population, timeZone, isDistrict } = towns.townAt(town >> 1)
  const byOtherName = (town & 1) === 1
  const shown = match === 'exact' && byOtherName && isMisspelling(typed, name) ? 'fuzzy' : match
  return { country, name, province, lat, lon, population, timeZone, isDistrict, match: shown, byOtherName, typos }
}

/** The largest towns, whatever their names. Rows are in order of population, so no key is read. */
function largestHits(countries: readonly CountryTowns[], query: TownQuery): Hit[] {
  const hits: Hit[] = []
  for (const towns of countries) {
    const end = hits.length + (query.completions ?? 0)
    for (let town = 0; town < towns.dataset.size * 2 && hits.length < end; town += 2) {
      if (passes(towns, town, query))
        hits.push({ towns, town, weight: weightOf(towns, town), match: 'prefix', typos: 0 })
    }
  }
  return hits.sort(inOrder).slice(0, query.completions)
}

/** Searches some countries. The directory must be of the same ones. */
export function findTowns(countries: readonly CountryTowns[], directory: Directory, query: TownQuery): TownMatch[] {
  if (query.name === '') return largestHits(countries, query).map((hit) => toMatch(hit, ''))
  const keys = placeKeys(query.name)
  const { exact, begun } = hitsByStart(directory, keys, query)
  const matches: TownMatch[] = []
  const seen = new Set<number>()
  function take(hits: Hit[], most = hits.length): void {
    const end = matches.length + most
    for (const hit of hits.length > 1 ? hits.sort(inOrder) : hits) {
      if (matches.length >= end || seen.has(idOf(hit))) continue
      seen.add(idOf(hit))
      matches.push(toMatch(hit, keys[0] ?? ''))
    }
  }
  take(exact)
  take(begun, query.completions)
  take(similarHits(countries, keys, query))
  return matches
}
