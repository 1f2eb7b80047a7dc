import { addSlot, type Bits } from './bits.ts'

/** The slots that have each key, such as a word or a country. */
export interface Postings {
  add(key: string, slot: number): void
  /** The keys with the same first three characters as this text. */
  keysLike(text: string): readonly string[]
  keys(): Iterable<string>
  /** Adds the slots of these keys to a set. */
  collect(keys: Iterable<string>, into: Bits): Bits
  /** Gives each slot its new number, and forgets those whose new number is -1. */
  renumber(newSlots: Int32Array): void
}

export const startLength = 3

export function createPostings(): Postings {
  const slotsOf = new Map<string, number[]>()
  const byStart = new Map<string, string[]>()

  function list(key: string): void {
    const start = key.slice(0, startLength)
    const alike = byStart.get(start)
    if (alike) alike.push(key)
    else byStart.set(start, [key])
  }

  return {
    add(key, slot) {
      const slots = slotsOf.get(key)
      if (slots) {
        if (slots.at(-1) !== slot) slots.push(slot)
        return
      }
      slotsOf.set(key, [slot])
      list(key)
    },
    keysLike: (text) => byStart.get(text.slice(0, startLength)) ?? [],
    keys: () => slotsOf.keys(),
    collect(keys, into) {
      for (const key of keys) for (const slot of slotsOf.get(key) ?? []) addSlot(into, slot)
      return into
    },
    renumber(newSlots) {
      const keysBefore = slotsOf.size
      for (const [key, slots] of slotsOf) {
        let kept = 0
        for (const slot of slots) {
          const moved = newSlots[slot] ?? -1
          if (moved >= 0) slots[kept++] = moved
        }
        if (kept === 0) slotsOf.delete(key)
        else slots.length = kept
      }
      if (slotsOf.size === keysBefore) return
      byStart.clear()
      for (const key of slotsOf.keys()) list(key)
    },
  }
}
