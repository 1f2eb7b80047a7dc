// A register may come in any order, and be larger than memory. So it is cut into sorted runs in a scratch file, which are
// then merged. Each line of a run is a street's key and some of its houses.
import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { StringDecoder } from 'node:string_decoder'
import type { House } from '@locative/core'
import { pointUnits, separator } from '../sql/pack.ts'
import type { CheckedAddress } from './address.ts'

/** A street's key, and its houses in the file's order. */
export interface SortedStreet {
  readonly key: string
  readonly houses: House[]
}

/** Takes addresses in any order, and gives them back by street. */
export interface Sorter {
  add(address: CheckedAddress): void
  /** In order of key. */
  streets(): Iterable<SortedStreet>
  close(): void
}

type Line = readonly [key: string, houses: string]

const keyEnd = '\x02'
const pieceSize = 32_768

function* linesOf(file: number, start: number, end: number): Generator<Line> {
  const piece = Buffer.alloc(pieceSize)
  const decoder = new StringDecoder()
  let rest = ''
  for (let at = start; at < end; ) {
    const length = readSync(file, piece, 0, Math.min(pieceSize, end - at), at)
    if (length === 0) throw new Error('The scratch file of the import was cut short.')
    at += length
    const lines = decoder.write(piece.subarray(0, length)).split('\n')
    lines[0] = rest + lines[0]
    rest = lines.pop() ?? ''
    for (const line of lines) {
      const cut = line.indexOf(keyEnd)
      yield [line.slice(0, cut), line.slice(cut + 1)]
    }
  }
}

function* merged(runs: readonly Generator<Line>[]): Generator<Line> {
  if (runs.length < 2) return yield* runs[0] ?? []
  const half = runs.length >> 1
  const later = merged(runs.slice(half))
  let next = later.next()
  for (const line of merged(runs.slice(0, half))) {
    for (; !next.done && next.value[0] < line[0]; next = later.next()) yield next.value
    yield line
  }
  for (; !next.done; next = later.next()) yield next.value
}

function addHouses(houses: House[], text: string): void {
  const values = text.split(separator)
  for (let at = 0; at < values.length; at += 4) {
    houses.push({
      number: values[at] ?? '',
      lat: Number(values[at + 1]) / pointUnits,
      lon: Number(values[at + 2]) / pointUnits,
      postalCode: values[at + 3] || null,
    })
  }
}

/** `runSize` is the number of addresses that are held in memory. */
export function createSorter(runSize = 100_000): Sorter {
  const path = join(tmpdir(), `locative-streets-${randomUUID()}`)
  const file = openSync(path, 'wx+', 0o600)
  // An open file needs no name, and so a killed import leaves none behind.
  unlinkSync(path)
  const runEnds: number[] = []
  const held = new Map<string, (string | number)[]>()
  let size = 0

  function writeRun(): void {
    const lines = [...held.keys()].sort().map((key) => `${key}${keyEnd}${held.get(key)?.join(separator)}\n`)
    const bytes = Buffer.from(lines.join(''))
    writeFileSync(file, bytes)
    runEnds.push((runEnds.at(-1) ?? 0) + bytes.length)
    held.clear()
    size = 0
  }

  return {
    add({ street, number, lat, lon, postalCode }) {
      let values = held.get(street)
      if (!values) {
        values = []
        held.set(street, values)
      }
      values.push(number, Math.round(lat * pointUnits), Math.round(lon * pointUnits), postalCode ?? '')
      if (++size >= runSize) writeRun()
    },
    *streets() {
      writeRun()
      let street: SortedStreet | undefined
      for (const [key, houses] of merged(runEnds.map((end, at) => linesOf(file, runEnds[at - 1] ?? 0, end)))) {
        if (street?.key !== key) {
          if (street) yield street
          street = { key, houses: [] }
        }
        addHouses(street.houses, houses)
      }
      if (street) yield street
    },
    close: () => closeSync(file),
  }
}
