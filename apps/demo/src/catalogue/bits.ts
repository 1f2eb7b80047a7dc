/** A set of slots, one bit for each. Joining or counting sets of 200,000 takes microseconds. */
export type Bits = Int32Array

/** The slots in one element of `Bits`. */
export const blockSize = 32

export const noBits = (slots: number): Bits => new Int32Array(Math.ceil(slots / blockSize))

export function hasSlot(bits: Bits, slot: number): boolean {
  return ((bits[slot >> 5] ?? 0) & (1 << slot)) !== 0
}

export function addSlot(bits: Bits, slot: number): void {
  bits[slot >> 5] = (bits[slot >> 5] ?? 0) | (1 << slot)
}

export function dropSlot(bits: Bits, slot: number): void {
  bits[slot >> 5] = (bits[slot >> 5] ?? 0) & ~(1 << slot)
}

export function both(a: Bits, b: Bits): Bits {
  const common = new Int32Array(a.length)
  for (let block = 0; block < a.length; block++) common[block] = (a[block] ?? 0) & (b[block] ?? 0)
  return common
}

export function without(a: Bits, b: Bits): Bits {
  const rest = new Int32Array(a.length)
  for (let block = 0; block < a.length; block++) rest[block] = (a[block] ?? 0) & ~(b[block] ?? 0)
  return rest
}

export function countSlots(bits: Bits): number {
  let count = 0
  for (let block = 0; block < bits.length; block++) {
    const ones = bits[block] ?? 0
    if (ones === 0) continue
    // Adds the bits up in pairs, then in fours, then in bytes.
    const pairs = ones - ((ones >>> 1) & 0x55555555)
    const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
    count += Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
  }
  return count
}

/** Visits the slots in the blocks from `first` up to `end`. */
export function eachSlot(bits: Bits, visit: (slot: number) => void, first = 0, end: number = bits.length): void {
  for (let block = first; block < end; block++) {
    for (let rest = bits[block] ?? 0; rest !== 0; rest &= rest - 1)
      visit(block * blockSize + 31 - Math.clz32(rest & -rest))
  }
}
