import type { TownColumns } from '@locative/core'
import { typosBetween } from '@locative/core/extend'

/**
 * Keys in order of length, each with the set of its letters as 32 bits. One typing error changes the length by one at
 * most, and takes at most one letter out of the set and puts one in. Nearly all keys fail that test, which costs a few
 * machine instructions, so only a handful are compared letter by letter.
 */
export interface SimilarityTable {
  /** Positions in `TownColumns.key`. */
  readonly entries: Uint32Array
  readonly letters: Int32Array
  /** By length, where the keys of that length start. */
  readonly starts: Uint32Array
}

const longestKey = 64

export function lettersOf(key: string): number {
  let letters = 0
  // A shift takes its count modulo 32, which gives a to z a bit each.
  for (let at = 0; at < key.length; at++) letters |= 1 << key.charCodeAt(at)
  return letters
}

/** A table of all names or, with a population, of the own names of the towns that are at least so large. */
export function createSimilarityTable({ key, keyTown, population }: TownColumns, from = 0): SimilarityTable {
  const chosen: number[] = []
  const starts = new Uint32Array(longestKey + 2)
  for (let entry = 0; entry < key.length; entry++) {
    const town = keyTown[entry] ?? 0
    if (from > 0 && (town & 1 || (population[town >> 1] ?? 0) < from)) continue
    const length = key[entry]?.length ?? 0
    if (length > longestKey) continue
    chosen.push(entry)
    starts[length + 1] = (starts[length + 1] ?? 0) + 1
  }
  for (let length = 1; length < starts.length; length++)
    starts[length] = (starts[length] ?? 0) + (starts[length - 1] ?? 0)

  const entries = new Uint32Array(chosen.length)
  const letters = new Int32Array(chosen.length)
  const next = starts.slice()
  for (const entry of chosen) {
    const text = key[entry] ?? ''
    const at = next[text.length] ?? 0
    next[text.length] = at + 1
    entries[at] = entry
    letters[at] = lettersOf(text)
  }
  return { entries, letters, starts }
}

/** Whether at most two bits are set, or at most one. `bits & (bits - 1)` clears the lowest. */
function hasFewBits(bits: number, most: number): boolean {
  const rest = bits & (bits - 1)
  return (most === 1 ? rest : rest & (rest - 1)) === 0
}

/** Calls `found` for each key that is at most one or two typing errors from the typed one. */
export function forEachSimilar(
  { entries, letters, starts }: SimilarityTable,
  keys: readonly string[],
  typed: { key: string; letters: number; typos: number },
  found: (entry: number, typos: number) => void,
): void {
  const { key, letters: wanted, typos: most } = typed
  const end = starts[Math.min(key.length + most, longestKey) + 1] ?? 0
  for (let at = starts[Math.max(key.length - most, 0)] ?? end; at < end; at++) {
    const own = letters[at] ?? 0
    if (!hasFewBits(own & ~wanted, most) || !hasFewBits(wanted & ~own, most)) continue
    const entry = entries[at] ?? 0
    const typos = typosBetween(key, keys[entry] ?? '', most)
    if (typos <= most) found(entry, typos)
  }
}
