import type { Point } from '@locative/core'

/** The mean positions of many areas. They are kept in lists of numbers, which cost far less than an object for each. */
export interface Centres {
  /** Areas are numbered from 0, in the order in which they first come. */
  add(area: number, point: Point | null): void
  /** `NaN` for an area with no point. */
  means(): { lat: number[]; lon: number[] }
}

const wrap = (lon: number): number => (lon > 180 ? lon - 360 : lon < -180 ? lon + 360 : lon)

function mean(first: number, offset = 0, points = 0): number {
  if (points === 0) return Number.NaN
  // Seven decimals are a centimetre. Adding 0 turns -0, which databases lose, into 0.
  return (offset === 0 ? first : wrap(Math.round((first + offset / points) * 1e7) / 1e7)) + 0
}

export function createCentres(): Centres {
  // How many points were summed, the first of them, and the others' summed offsets from it.
  const points: number[] = []
  const lat: number[] = []
  const lon: number[] = []
  const latOffset: number[] = []
  const lonOffset: number[] = []
  return {
    add(area, point) {
      const isKnown = point !== null && (point.lat !== 0 || point.lon !== 0)
      const count = points[area] ?? 0
      if (count === 0) {
        points[area] = isKnown ? 1 : 0
        lat[area] = point?.lat ?? 0
        lon[area] = point?.lon ?? 0
        latOffset[area] = 0
        lonOffset[area] = 0
      } else if (isKnown) {
        points[area] = count + 1
        latOffset[area] = (latOffset[area] ?? 0) + (point.lat - (lat[area] ?? 0))
        // Offsets go the short way round, so a code that spans the antimeridian keeps its centre there.
        lonOffset[area] = (lonOffset[area] ?? 0) + wrap(point.lon - (lon[area] ?? 0))
      }
    },
    means: () => ({
      lat: lat.map((first, area) => mean(first, latOffset[area], points[area])),
      lon: lon.map((first, area) => mean(first, lonOffset[area], points[area])),
    }),
  }
}
