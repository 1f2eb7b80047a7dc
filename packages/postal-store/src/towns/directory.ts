import type { CountryTowns } from './country-towns.ts'

/** Is called with a stretch of one country's sorted keys. */
type VisitStretch = (towns: CountryTowns, start: number, end: number) => void

/** Visits every stretch of keys in which one may begin with a text, and perhaps a few others. */
export type Directory = (text: string, visit: VisitStretch) => void

/** Keys are filed under this many first letters. */
const filedBy = 4

/** Below this many countries, a binary search in each is as quick as a hash table. */
const fewCountries = 16

/** The first letters as one number. A shorter key is filed under what it has, and no search looks there. */
function hashOf(key: string): number {
  let hash = 0
  for (let at = 0; at < filedBy && at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x9e3779b1)
  return hash
}

export function everyKeyOf(countries: readonly CountryTowns[]): Directory {
  return (_, visit) => {
    for (const towns of countries) visit(towns, 0, towns.dataset.columns.key.length)
  }
}

/**
 * A binary search in each of 246 countries is most of the time of a worldwide search. Each country's keys are sorted,
 * so those with the same first letters form a stretch. This is a hash table of all countries' stretches.
 */
function createTable(countries: readonly CountryTowns[]): Directory {
  const slotBits = 17
  const firstInSlot = new Int32Array(1 << slotBits).fill(-1)
  /** For each stretch: its hash, its country, its start, its end, and where the slot's next stretch is. */
  const cells: number[] = []
  for (const [country, { dataset }] of countries.entries()) {
    const { key } = dataset.columns
    for (let start = 0, end = 0; start < key.length; start = end) {
      const hash = hashOf(key[start] ?? '')
      while (end < key.length && hashOf(key[end] ?? '') === hash) end++
      const slot = hash >>> (32 - slotBits)
      const next = firstInSlot[slot] ?? -1
      firstInSlot[slot] = cells.length
      cells.push(hash >> 1, country, start, end, next)
    }
  }
  const stretches = Int32Array.from(cells)
  cells.length = 0
  return (text, visit) => {
    const hash = hashOf(text)
    for (let at = firstInSlot[hash >>> (32 - slotBits)] ?? -1; at >= 0; at = stretches[at + 4] ?? -1) {
      const towns = stretches[at] === hash >> 1 ? countries[stretches[at + 1] ?? 0] : undefined
      if (towns) visit(towns, stretches[at + 2] ?? 0, stretches[at + 3] ?? 0)
    }
  }
}

/** A directory of all countries. Its table is built only once a few searches have shown that the process will go on. */
export function createDirectory(countries: readonly CountryTowns[]): Directory {
  const everyKey = everyKeyOf(countries)
  if (countries.length < fewCountries) return everyKey
  let searches = 0
  let table: Directory | undefined
  return (text, visit) => {
    if (text.length < filedBy || ++searches < 20) return everyKey(text, visit)
    table ??= createTable(countries)
    table(text, visit)
  }
}
