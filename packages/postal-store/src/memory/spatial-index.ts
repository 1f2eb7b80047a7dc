import type { NearbyResult, Point, PostalDataset, RadiusQuery } from '@locative/core'
import {
  boundsAround,
  chordLimit,
  chordToArc,
  metresBetween,
  metresPer,
  postalKey,
  toCartesian,
} from '@locative/core/extend'
import { indexOrder, latitudeBand } from '../dataset/order.ts'
import { type Entry, ResultRow } from './result-row.ts'

/**
 * All countries' codes in quarter-degree latitude bands, each sorted by longitude. A search finds its stretch of each
 * band by bisection, and tests the points there by their straight-line distance in space, which needs no trigonometry.
 */
export type SpatialIndex = (centre: Point, query: RadiusQuery) => NearbyResult[]

function entriesOf(datasets: readonly PostalDataset[]): Entry[] {
  const lats = datasets.flatMap(({ columns }) => Array.from(columns.lat))
  const lons = datasets.flatMap(({ columns }) => Array.from(columns.lon))
  const owners = datasets.flatMap((dataset) => Array.from({ length: dataset.size }, (_, row) => ({ dataset, row })))
  // Made in index order, so that neighbours on the map are neighbours in memory.
  return indexOrder(lats, lons).flatMap((at) => {
    const owner = owners[at]
    if (!owner) return []
    const { country, columns } = owner.dataset
    const postalCode = columns.postalCode[owner.row] ?? ''
    const city = columns.city[owner.row] ?? ''
    const province = columns.province[owner.row] || null
    return {
      id: country + postalKey(country, postalCode),
      country,
      postalCode,
      city,
      province,
      lat: lats[at] ?? 0,
      lon: lons[at] ?? 0,
    }
  })
}

export function createSpatialIndex(datasets: readonly PostalDataset[]): SpatialIndex {
  const entries = entriesOf(datasets)
  const size = entries.length
  const lats = new Float64Array(size)
  const lons = new Float64Array(size)
  const space = new Float64Array(size * 3)
  const bandStarts = new Uint32Array(latitudeBand(90) + 2)
  for (const [at, entry] of entries.entries()) {
    const { x, y, z } = toCartesian(entry)
    space.set([x, y, z], at * 3)
    lats[at] = entry.lat
    lons[at] = entry.lon
    bandStarts[latitudeBand(entry.lat) + 1] = at + 1
  }
  for (let band = 1; band < bandStarts.length; band++) bandStarts[band] ||= bandStarts[band - 1] ?? 0

  // A search never waits, so all searches can share these.
  const hits = new Uint32Array(size)
  const distances = new Float64Array(size)
  const order = new Uint32Array(size)
  const buckets = new Uint32Array(size + 1)

  function compare(a: number, b: number): number {
    const difference = (distances[a] ?? 0) - (distances[b] ?? 0)
    return difference || ((entries[hits[a] ?? 0]?.id ?? '') < (entries[hits[b] ?? 0]?.id ?? '') ? -1 : 1)
  }

  function bucketOf(hit: number, scale: number): number {
    const distance = distances[hit] ?? 0
    return (distance * distance * scale) | 0
  }

  function sortStretch(start: number, end: number): void {
    if (end - start > 48) order.subarray(start, end).sort(compare)
    else {
      for (let at = start + 1; at < end; at++) {
        const hit = order[at] ?? 0
        let to = at
        for (; to > start && compare(order[to - 1] ?? 0, hit) > 0; to--) order[to] = order[to - 1] ?? 0
        order[to] = hit
      }
    }
  }

  /** Fills `order`. Points in a disc spread evenly over the squared distance, so buckets of it hold about one each. */
  function sortHits(count: number, farthest: number): void {
    if (count <= 16) {
      for (let hit = 0; hit < count; hit++) order[hit] = hit
      sortStretch(0, count)
      return
    }
    const scale = farthest > 1e-9 ? (count - 1) / (farthest * farthest) : 0
    for (let bucket = 0; bucket <= count; bucket++) buckets[bucket] = 0
    for (let hit = 0; hit < count; hit++) {
      const next = bucketOf(hit, scale) + 1
      buckets[next] = (buckets[next] ?? 0) + 1
    }
    for (let bucket = 1; bucket <= count; bucket++)
      buckets[bucket] = (buckets[bucket] ?? 0) + (buckets[bucket - 1] ?? 0)
    for (let hit = 0; hit < count; hit++) {
      const bucket = bucketOf(hit, scale)
      const at = buckets[bucket] ?? 0
      order[at] = hit
      buckets[bucket] = at + 1
    }
    for (let bucket = 0, start = 0; start < count; bucket++) {
      const end = buckets[bucket] ?? count
      sortStretch(start, end)
      start = end
    }
  }

  return (centre, { distance: radius, unit, limit, countries }) => {
    const metres = metresPer(unit)
    const { south, west, north, east } = boundsAround(centre, radius * metres)
    const { x, y, z } = toCartesian(centre)
    // A chord is never longer than its arc, so this keeps every point inside and only a few outside.
    const reach = (radius * metres + 0.001) ** 2
    const lastBand = latitudeBand(north)
    let count = 0
    let farthest = 0
    // Across the antimeridian, each band has a stretch at either end.
    for (let side = west > east ? 0 : 1; side < 2; side++) {
      const from = side === 0 ? -180 : west
      const to = side === 1 && west > east ? 180 : east
      for (let band = latitudeBand(south); band <= lastBand; band++) {
        const end = bandStarts[band + 1] ?? 0
        let at = bandStarts[band] ?? 0
        for (let high = end; at < high; ) {
          const middle = (at + high) >>> 1
          if ((lons[middle] ?? 0) < from) at = middle + 1
          else high = middle
        }
        for (; at < end && (lons[at] ?? 0) <= to; at++) {
          const dx = (space[at * 3] ?? 0) - x
          const dy = (space[at * 3 + 1] ?? 0) - y
          const dz = (space[at * 3 + 2] ?? 0) - z
          const square = dx * dx + dy * dy + dz * dz
          if (square > reach || (countries && !countries.includes(entries[at]?.country ?? ''))) continue
          const chord = Math.sqrt(square)
          const distance =
            (chord <= chordLimit ? chordToArc(chord) : metresBetween(centre, entries[at] ?? centre)) / metres
          if (distance > radius) continue
          if (distance > farthest) farthest = distance
          hits[count] = at
          distances[count++] = distance
        }
      }
    }

    sortHits(count, farthest)
    // No literals here: see `ResultRow`.
    const rows = new Array<NearbyResult>(limit >= 1 ? Math.min(count, Math.floor(limit)) : 0)
    for (let place = 0; place < rows.length; place++) {
      const hit = order[place] ?? 0
      const at = hits[hit] ?? 0
      const entry = entries[at]
      // An object keeps its numbers elsewhere in memory, so the arrays are quicker to read.
      if (entry) rows[place] = new ResultRow(entry, place + 1, lats[at] ?? 0, lons[at] ?? 0, distances[hit] ?? 0, unit)
    }
    return rows
  }
}
