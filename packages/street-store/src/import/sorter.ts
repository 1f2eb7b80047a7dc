// A register may come in any order, and be larger than memory. So it is cut into sorted runs in a scratch file, which are
// then merged. Houses are held as numbers in typed arrays, which cost the garbage collector nothing.
import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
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

// In a run, a street is the length of its text and the count of its houses, the text, and three integers for each house:
// its latitude, its longitude and its number. The text has the key, and then the number and the code of each house whose
// number is written as `inText`.
const headBytes = 8
const houseBytes = 12
const inText = -1
const plainNumber = /^[1-9]\d{0,8}$/
const pieceSize = 32_768

/** Gives the next so many bytes of a part of a file, at each call. */
function createCursor(file: number, start: number): (length: number) => Buffer {
  let held = Buffer.alloc(0)
  let used = 0
  let position = start
  return (length) => {
    if (used + length > held.length) {
      const piece = Buffer.allocUnsafe(Math.max(length, pieceSize))
      held = piece.subarray(0, readSync(file, piece, 0, piece.length, position))
      used = 0
      if (held.length < length) throw new Error('The scratch file of the import was cut short.')
    }
    position += length
    used += length
    return held.subarray(used - length, used)
  }
}

function* readRun(file: number, start: number, end: number): Generator<SortedStreet> {
  const next = createCursor(file, start)
  for (let at = start; at < end; ) {
    const head = next(headBytes)
    const textBytes = head.readInt32LE(0)
    const body = next(textBytes + houseBytes * head.readInt32LE(4))
    const texts = body.toString('utf8', 0, textBytes).split('\n')
    const houses: House[] = []
    for (let from = textBytes, taken = 1; from < body.length; from += houseBytes) {
      const value = body.readInt32LE(from + 8)
      const spelled = value === inText ? texts[taken++]?.split(separator) : undefined
      houses.push({
        number: spelled?.[0] ?? String(value),
        lat: body.readInt32LE(from) / pointUnits,
        lon: body.readInt32LE(from + 4) / pointUnits,
        postalCode: spelled?.[1] || null,
      })
    }
    at += headBytes + body.length
    yield { key: texts[0] ?? '', houses }
  }
}

function* merged(runs: readonly Generator<SortedStreet>[]): Generator<SortedStreet> {
  if (runs.length < 2) return yield* runs[0] ?? []
  const half = runs.length >> 1
  const later = merged(runs.slice(half))
  let next = later.next()
  for (const street of merged(runs.slice(0, half))) {
    for (; !next.done && next.value.key < street.key; next = later.next()) yield next.value
    yield street
  }
  for (; !next.done; next = later.next()) yield next.value
}

/** A street's houses in the run that is being filled. Each house points to the next one. */
interface Chain {
  readonly first: number
  last: number
  count: number
  text: string
}

/** `runSize` is the number of addresses that are held in memory. */
export function createSorter(runSize = 100_000): Sorter {
  const path = join(tmpdir(), `locative-streets-${randomUUID()}`)
  const file = openSync(path, 'wx+', 0o600)
  // An open file needs no name, and so a killed import leaves none behind.
  unlinkSync(path)
  const runEnds: number[] = []
  const chains = new Map<string, Chain>()
  const values = new Int32Array(3 * runSize)
  const following = new Int32Array(runSize)
  let size = 0

  function writeRun(): void {
    let length = houseBytes * size
    for (const { text } of chains.values()) length += headBytes + Buffer.byteLength(text)
    const bytes = Buffer.allocUnsafe(length)
    let at = 0
    for (const key of [...chains.keys()].sort()) {
      const { first = 0, count = 0, text = '' } = chains.get(key) ?? {}
      const textBytes = bytes.write(text, at + headBytes)
      at = bytes.writeInt32LE(count, bytes.writeInt32LE(textBytes, at)) + textBytes
      for (let house = first, left = count; left > 0; house = following[house] ?? 0, left--) {
        for (let column = 0; column < 3; column++) at = bytes.writeInt32LE(values[3 * house + column] ?? 0, at)
      }
    }
    writeFileSync(file, bytes)
    runEnds.push((runEnds.at(-1) ?? 0) + length)
    chains.clear()
    size = 0
  }

  return {
    add({ street, number, lat, lon, postalCode }) {
      let chain = chains.get(street)
      if (!chain) {
        chain = { first: size, last: size, count: 0, text: street }
        chains.set(street, chain)
      }
      following[chain.last] = size
      chain.last = size
      chain.count++
      const isPlain = !postalCode && plainNumber.test(number)
      if (!isPlain) chain.text += `\n${number}${separator}${postalCode ?? ''}`
      values[3 * size] = Math.round(lat * pointUnits)
      values[3 * size + 1] = Math.round(lon * pointUnits)
      values[3 * size + 2] = isPlain ? Number(number) : inText
      if (++size === runSize) writeRun()
    },
    *streets() {
      writeRun()
      let street: SortedStreet | undefined
      for (const part of merged(runEnds.map((end, at) => readRun(file, runEnds[at - 1] ?? 0, end)))) {
        if (street?.key === part.key) {
          for (const house of part.houses) street.houses.push(house)
          continue
        }
        if (street) yield street
        street = part
      }
      if (street) yield street
    },
    close: () => closeSync(file),
  }
}
