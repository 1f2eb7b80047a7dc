import type { Bounds, Point } from '@locative/core'
import { type Cartesian, metresBetween, toCartesian } from '@locative/core/extend'
import { addSlot, type Bits, blockSize, eachSlot } from './bits.ts'

/**
 * The point of each slot, with a box around every block of slots, every eight blocks, and so on. It is right in any order
 * of slots, and quick when neighbours have neighbouring slots. The sets that it is given must hold only slots with a point.
 */
export interface PointTree {
  /** Fills the next slot. */
  push(point: Point | null): void
  within(bits: Bits, centre: Point, metres: number): Bits
  inside(bits: Bits, bounds: Bounds): Bits
  /** The `count` nearest slots, with those that may be as near as the last of them, in no order. */
  nearest(bits: Bits, centre: Point, count: number): number[]
}

interface Box extends Record<keyof Bounds, number> {
  low: { x: number; y: number; z: number }
  high: { x: number; y: number; z: number }
  /** Its blocks, from `first` up to `end`. */
  first: number
  end: number
  parts: Box[]
}

type Overlap = 'none' | 'some' | 'all'

const fanOut = 8
const far = Number.POSITIVE_INFINITY

// Boxes are compared by straight lines through the earth. A path over the ellipsoid bends no more than a circle of the
// first diameter and no less than one of the second, so its length gives the shortest and longest line between its ends.
const tightest = 2 * 6_335_439
const widest = 2 * 6_399_594
const halfwayRound = 20_004_000
/** `metresBetween` may be this far off. */
const slack = 2

function surelyWithin(metres: number): number {
  return metres >= halfwayRound ? far : tightest * Math.sin(Math.min(metres / tightest, Math.PI / 2)) - slack
}

const surelyBeyond = (metres: number): number =>
  metres >= halfwayRound ? far : widest * Math.sin(metres / widest) + slack
const longestPath = (line: number): number => (line >= tightest ? far : tightest * Math.asin(line / tightest) + slack)
const length = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z)

function shortestLine({ low, high }: Box, { x, y, z }: Cartesian): number {
  return length(
    Math.max(low.x - x, 0, x - high.x),
    Math.max(low.y - y, 0, y - high.y),
    Math.max(low.z - z, 0, z - high.z),
  )
}

function longestLine({ low, high }: Box, { x, y, z }: Cartesian): number {
  return length(Math.max(x - low.x, high.x - x), Math.max(y - low.y, high.y - y), Math.max(z - low.z, high.z - z))
}

function emptyBox(first: number, blocks: number): Box {
  const [low, high] = [
    { x: far, y: far, z: far },
    { x: -far, y: -far, z: -far },
  ]
  return { south: far, west: far, north: -far, east: -far, low, high, first, end: first + blocks, parts: [] }
}

function extend(box: Box, { lat, lon }: Point, { x, y, z }: Cartesian): void {
  const { low, high } = box
  if (lat < box.south) box.south = lat
  if (lat > box.north) box.north = lat
  if (lon < box.west) box.west = lon
  if (lon > box.east) box.east = lon
  if (x < low.x) low.x = x
  if (x > high.x) high.x = x
  if (y < low.y) low.y = y
  if (y > high.y) high.y = y
  if (z < low.z) low.z = z
  if (z > high.z) high.z = z
}

function overlapOf(box: Bounds, { south, west, north, east }: Bounds): Overlap {
  if (box.north < south || box.south > north) return 'none'
  const spansDateLine = west > east
  const isBeside = spansDateLine ? box.east < west && box.west > east : box.east < west || box.west > east
  if (isBeside) return 'none'
  const isBetween = spansDateLine ? box.west >= west || box.east <= east : box.west >= west && box.east <= east
  return isBetween && box.south >= south && box.north <= north ? 'all' : 'some'
}

function hasAny(bits: Bits, { first, end }: Box): boolean {
  for (let block = first; block < end && block < bits.length; block++) if (bits[block] !== 0) return true
  return false
}

export function createPointTree(): PointTree {
  /** For each slot: x, y, z, latitude and longitude. */
  const numbers: number[] = []
  /** Room for 67 million slots. */
  const root = emptyBox(0, fanOut ** 7)

  const pointAt = (slot: number): Point => ({ lat: numbers[slot * 5 + 3] ?? 0, lon: numbers[slot * 5 + 4] ?? 0 })

  function lineTo(slot: number, { x, y, z }: Cartesian): number {
    const at = slot * 5
    return length((numbers[at] ?? 0) - x, (numbers[at + 1] ?? 0) - y, (numbers[at + 2] ?? 0) - z)
  }

  function partFor(box: Box, block: number): Box | undefined {
    const blocks = (box.end - box.first) / fanOut
    if (blocks < 1) return undefined
    const last = box.parts.at(-1)
    if (last && block < last.end) return last
    const part = emptyBox(block - (block % blocks), blocks)
    box.parts.push(part)
    return part
  }

  function choose(bits: Bits, overlap: (box: Box) => Overlap, holds: (slot: number) => boolean): Bits {
    const chosen = new Int32Array(bits.length)
    const test = (slot: number): void => {
      if (holds(slot)) addSlot(chosen, slot)
    }
    function visit(box: Box): void {
      const share = overlap(box)
      if (share === 'none') return
      if (share === 'all') chosen.set(bits.subarray(box.first, box.end), box.first)
      else if (box.parts.length > 0) box.parts.forEach(visit)
      else eachSlot(bits, test, box.first, box.end)
    }
    root.parts.forEach(visit)
    return chosen
  }

  return {
    push(point) {
      const block = Math.floor(numbers.length / 5 / blockSize)
      if (!point) return void numbers.push(far, far, far, far, far)
      const place = toCartesian(point)
      numbers.push(place.x, place.y, place.z, point.lat, point.lon)
      for (let box = partFor(root, block); box; box = partFor(box, block)) extend(box, point, place)
    },

    within(bits, centre, metres) {
      const from = toCartesian(centre)
      const [inner, outer] = [surelyWithin(metres), surelyBeyond(metres)]
      const overlap = (box: Box): Overlap => {
        if (shortestLine(box, from) > outer) return 'none'
        return longestLine(box, from) < inner ? 'all' : 'some'
      }
      return choose(bits, overlap, (slot) => {
        const line = lineTo(slot, from)
        return line < inner || (line <= outer && metresBetween(centre, pointAt(slot)) <= metres)
      })
    },

    inside(bits, bounds) {
      const holds = (slot: number): boolean => {
        const { lat, lon } = pointAt(slot)
        return overlapOf({ south: lat, north: lat, west: lon, east: lon }, bounds) === 'all'
      }
      return choose(bits, (box) => overlapOf(box, bounds), holds)
    },

    nearest(bits, centre, count) {
      const from = toCartesian(centre)
      let found: { slot: number; line: number }[] = []
      let reach = far
      let enough = count

      function narrow(): void {
        const last = found.sort((a, b) => a.line - b.line)[count - 1]
        reach = surelyBeyond(longestPath(last?.line ?? far))
        found = found.filter(({ line }) => line <= reach)
        enough = found.length * 2
      }
      function consider(slot: number): void {
        const line = lineTo(slot, from)
        if (line <= reach && found.push({ slot, line }) >= enough) narrow()
      }
      function visit({ parts }: Box): void {
        const nearestFirst = parts
          .filter((box) => hasAny(bits, box))
          .map((box) => ({ box, line: shortestLine(box, from) }))
          .sort((a, b) => a.line - b.line)
        for (const { box, line } of nearestFirst) {
          if (line > reach) return
          if (box.parts.length > 0) visit(box)
          else eachSlot(bits, consider, box.first, box.end)
        }
      }
      visit(root)
      narrow()
      return found.map(({ slot }) => slot)
    },
  }
}
