// How streets and houses are written into text columns. All of it is the stored format.
import type { AreaStreet, Bounds, House, Houses, StreetArea } from '@locative/core'

/** Parts the items of a list, and `lineEnd` the lists of a column. No stored name or number has either. */
export const separator = '\t'
const lineEnd = '\n'

/** Points are kept in millionths of a degree, which is 11 cm at most. */
export const pointUnits = 1e6
/** Boxes are rounded outwards to 11 m. */
const boxUnits = 1e4

/** A digit holds five bits and the flag `more`. The 64 digits are the characters from `0` on. */
const firstDigit = 48
const more = 32

/** Rows of whole numbers, each as its difference from the one above it. Neighbours differ little, and so are short. */
function packRows(values: readonly number[], width: number): string {
  const digits: number[] = []
  for (let at = 0; at < values.length; at++) {
    const difference = (values[at] ?? 0) - (at < width ? 0 : (values[at - width] ?? 0))
    let rest = difference < 0 ? -2 * difference - 1 : 2 * difference
    for (; rest >= more; rest >>>= 5) digits.push(firstDigit + more + (rest % more))
    digits.push(firstDigit + rest)
  }
  return Buffer.from(digits).toString('latin1')
}

function unpackRows(text: string, width: number): number[] {
  const values: number[] = []
  let value = 0
  let shift = 0
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - firstDigit
    value |= (digit % more) << shift
    shift += 5
    if (digit >= more) continue
    const above = values.length < width ? 0 : (values[values.length - width] ?? 0)
    values.push(above + ((value >>> 1) ^ -(value & 1)))
    value = 0
    shift = 0
  }
  return values
}

/** A street's row in `locative_street_houses`. */
export interface PackedHouses {
  numbers: string
  points: string
  /** Empty where every house has its area's code. */
  codes: string
}

export function packHouses(houses: readonly House[]): PackedHouses {
  const points: number[] = []
  for (const { lat, lon } of houses) points.push(Math.round(lat * pointUnits), Math.round(lon * pointUnits))
  const hasCodes = houses.some(({ postalCode }) => postalCode)
  return {
    numbers: houses.map(({ number }) => number).join(separator),
    points: packRows(points, 2),
    codes: hasCodes ? houses.map(({ postalCode }) => postalCode ?? '').join(separator) : '',
  }
}

export function unpackHouses(packed: PackedHouses, area: StreetArea): Houses {
  const numbers = packed.numbers.split(separator)
  return {
    numbers,
    all() {
      const points = unpackRows(packed.points, 2)
      const codes = packed.codes.split(separator)
      return numbers.map((number, at) => ({
        number,
        lat: (points[2 * at] ?? 0) / pointUnits,
        lon: (points[2 * at + 1] ?? 0) / pointUnits,
        postalCode: codes[at] || area.postalCode,
      }))
    },
  }
}

/** An area's row in `locative_street_names`. */
export interface PackedStreets {
  names: string
  boxes: string
}

/** What an area's list says of one street. */
export type ListedStreet = Bounds & Pick<AreaStreet, 'names' | 'highest'>

export function packStreets(streets: readonly ListedStreet[]): PackedStreets {
  const boxes = streets.flatMap(({ south, west, north, east, highest }) => [
    Math.floor(south * boxUnits),
    Math.floor(west * boxUnits),
    Math.ceil(north * boxUnits),
    Math.ceil(east * boxUnits),
    highest,
  ])
  return { names: streets.map(({ names }) => names.join(separator)).join(lineEnd), boxes: packRows(boxes, 5) }
}

export function unpackStreets(packed: PackedStreets, area: StreetArea): AreaStreet[] {
  const values = unpackRows(packed.boxes, 5)
  const degrees = (at: number): number => (values[at] ?? 0) / boxUnits
  return packed.names.split(lineEnd).map((line, index) => ({
    area,
    index,
    names: line.includes(separator) ? line.split(separator) : [line],
    south: degrees(5 * index),
    west: degrees(5 * index + 1),
    north: degrees(5 * index + 2),
    east: degrees(5 * index + 3),
    highest: values[5 * index + 4] ?? 0,
  }))
}
