import type { PostalArea, PostalDataset, PrefixQuery } from '@locative/core'
import { compareText, postalKey } from '@locative/core/extend'
import { areaAt, nameKeys } from '../dataset/areas.ts'

/** One country's codes by key and by prefix. Each part is built when it is first needed. */
export interface CountryIndex {
  find(key: string): PostalArea | null
  startingWith(query: PrefixQuery): PostalArea[]
  /** The rows in order of key. */
  byCode(): SortedRows
  /** The rows in order of folded name and key, once for each name. */
  byName(): SortedRows
}

export type SortedRows = readonly (readonly [text: string, row: number])[]

/** Adds the rows whose text has the prefix, in order, until there are `limit`. */
export function collect(sorted: SortedRows, prefix: string, rows: Set<number>, limit: number): void {
  let at = 0
  for (let high = sorted.length; at < high; ) {
    const middle = (at + high) >>> 1
    if ((sorted[middle]?.[0] ?? '') < prefix) at = middle + 1
    else high = middle
  }
  for (let entry = sorted[at]; entry?.[0].startsWith(prefix) && rows.size < limit; entry = sorted[++at])
    rows.add(entry[1])
}

export function createCountryIndex(dataset: PostalDataset): CountryIndex {
  const { country, columns } = dataset
  let rowsByKey: Map<string, number> | undefined
  let scans = 0
  let codes: SortedRows | undefined
  let names: SortedRows | undefined

  function keyed(): Map<string, number> {
    if (!rowsByKey) {
      rowsByKey = new Map()
      for (let row = 0; row < dataset.size; row++) rowsByKey.set(postalKey(country, columns.postalCode[row] ?? ''), row)
    }
    return rowsByKey
  }

  function byCode(): SortedRows {
    codes ??= [...keyed()].sort(([a], [b]) => compareText(a, b))
    return codes
  }

  function byName(): SortedRows {
    // The sort is stable, so equal names stay in order of key.
    names ??= byCode()
      .flatMap(([, row]) => nameKeys(areaAt(dataset, row)).map((text) => [text, row] as const))
      .sort(([a], [b]) => compareText(a, b))
    return names
  }

  return {
    byCode,
    byName,
    find(key) {
      // A few scans are cheaper than the map, so a short-lived process never builds it.
      const scanned = rowsByKey || ++scans > 10 ? -1 : columns.postalCode.indexOf(key)
      const row = scanned >= 0 ? scanned : keyed().get(key)
      return row === undefined ? null : areaAt(dataset, row)
    },
    startingWith({ key, name, limit }) {
      const rows = new Set<number>()
      if (key) collect(byCode(), key, rows, limit)
      if (name) collect(byName(), name, rows, limit)
      return [...rows].map((row) => areaAt(dataset, row))
    },
  }
}
