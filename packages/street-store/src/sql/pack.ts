// How streets and houses are written into text columns. All of it is the stored format.
import type { AreaStreet, Bounds, House, Houses, StreetArea, StreetList } from '@locative/core'
import { registerWords } from '@locative/core/extend'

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
  let points: number[] | undefined
  let codes: string[] | undefined
  return {
    numbers,
    at(index) {
      points ??= unpackRows(packed.points, 2)
      codes ??= packed.codes.split(separator)
      return {
        number: numbers[index] ?? '',
        lat: (points[2 * index] ?? 0) / pointUnits,
        lon: (points[2 * index + 1] ?? 0) / pointUnits,
        postalCode: codes[index] || area.postalCode,
      }
    },
  }
}

/** An area's row in `locative_street_names`. */
export interface PackedStreets {
  /** A line for each street. */
  names: string
  /** The key of every name, in one list. */
  name_keys: string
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
  return {
    names: streets.map(({ names }) => names.join(separator)).join(lineEnd),
    name_keys: streets.flatMap(({ names }) => names.map((name) => registerWords(name).join(''))).join(separator),
    boxes: packRows(boxes, 5),
  }
}

function lineAt(text: string, index: number): string {
  let start = 0
  for (let passed = 0; passed < index; passed++) start = text.indexOf(lineEnd, start) + 1
  const end = text.indexOf(lineEnd, start)
  return text.slice(start, end < 0 ? undefined : end)
}

/** A street becomes an object only when it is asked for, since most never are. */
export function unpackStreets(packed: PackedStreets, area: StreetArea): StreetList {
  const keys = packed.name_keys.split(separator)
  const boxes = new Int32Array(unpackRows(packed.boxes, 5))
  const count = boxes.length / 5
  const streets = new Map<number, AreaStreet>()
  /** Where streets have several names: for each key, its street and which of the names it is. */
  let owners: (readonly [street: number, name: number])[] | undefined
  const side = (index: number, column: number): number => (boxes[5 * index + column] ?? 0) / boxUnits

  function streetAt(index: number): AreaStreet {
    const street = streets.get(index) ?? {
      area,
      index,
      names: lineAt(packed.names, index).split(separator),
      south: side(index, 0),
      west: side(index, 1),
      north: side(index, 2),
      east: side(index, 3),
      highest: boxes[5 * index + 4] ?? 0,
    }
    streets.set(index, street)
    return street
  }

  return {
    keys,
    nameAt(at) {
      if (keys.length > count)
        owners ??= packed.names
          .split(lineEnd)
          .flatMap((line, index) => line.split(separator).map((_, name) => [index, name] as const))
      const [index, name] = owners?.[at] ?? [at, 0]
      const street = streetAt(index)
      return { text: street.names[name] ?? '', street }
    },
    within({ south, west, north, east }) {
      const found: AreaStreet[] = []
      for (let index = 0; index < count; index++) {
        if (side(index, 0) > north || side(index, 2) < south) continue
        if (west > east || (side(index, 1) <= east && side(index, 3) >= west)) found.push(streetAt(index))
      }
      return found
    },
  }
}
