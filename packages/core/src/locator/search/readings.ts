import { keyOf, type Region, regionsNamed } from './region-names.ts'
import type { Scope } from './scope.ts'

/** What was typed after a town. A province's code alone stands for it in whichever country has one. */
interface Whereabouts {
  readonly country?: string | undefined
  readonly province?: string | undefined
}

/** One way to take a text: as a town's name, and the region that was typed after it. */
export interface Reading extends Whereabouts {
  readonly name: string
}

/** The most words in a region's name: "Provence-Alpes-Côte d'Azur" is two, "United States of America" four. */
const longestRegion = 5

function whereaboutsIn(text: string, scope: Scope): readonly Whereabouts[] {
  const regions = regionsNamed(text, scope)
  // Towns have their province's code even where their country is not imported.
  const key = scope.withTowns.size > 0 && text.length <= 'N.S.W.,'.length ? keyOf(text) : ''
  return /^[a-z]{2,3}$/.test(key) ? [...regions, { province: key.toUpperCase() }] : regions
}

function isWithin(inner: Whereabouts, outer: Whereabouts): boolean {
  return inner.province !== undefined && (inner.country ?? outer.country) === outer.country
}

function addReadings(readings: Reading[], words: readonly string[], outer: Whereabouts, scope: Scope): void {
  readings.push({ ...outer, name: words.join(' ').replace(/[ ,]+$/, '') })
  if (outer.province) return
  for (let start = Math.max(words.length - longestRegion, 0); start < words.length; start++) {
    for (const region of whereaboutsIn(words.slice(start).join(' '), scope)) {
      if (outer.country && !isWithin(region, outer)) continue
      addReadings(readings, words.slice(0, start), { ...region, country: region.country ?? outer.country }, scope)
    }
  }
}

/** Every way to take a text as a name, a province and a country, in that order. The name may be empty. */
export function readingsOf(text: string, scope: Scope): Reading[] {
  if (!/[ ,]/.test(text))
    return [{ name: text }, ...regionsNamed(text, scope).map((region) => ({ ...region, name: '' }))]
  const words = text.replace(/,(?=\S)/g, ', ').split(' ')
  const readings: Reading[] = []
  addReadings(readings, words, {}, scope)
  return readings
}

/** The readings that have a town's name. */
export function withName(readings: readonly Reading[]): Reading[] {
  return readings.filter(({ name }) => name)
}

/** The regions that a text is the whole name of: `California`, `California, USA`. */
export function wholeRegions(readings: readonly Reading[]): Region[] {
  const regions: Region[] = []
  for (const { name, country, province } of readings) {
    const isListed = regions.some((other) => other.country === country && other.province === province)
    if (!name && country && !isListed) regions.push({ country, province })
  }
  return regions
}

/** The parts of a text between its commas. */
export function partsOf(text: string): string[] {
  return text.split(/ ?, ?/).filter(Boolean)
}
