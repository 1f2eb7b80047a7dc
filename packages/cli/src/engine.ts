import { setFlagsFromString } from 'node:v8'

/**
 * On a large machine V8 lets garbage grow to several times the data. A command that works through a file stops that, by
 * saying how many percent the heap may grow between collections. A lower figure costs time.
 */
export function limitGarbage(percent = 20): void {
  setFlagsFromString(`--heap-growing-percent=${percent}`)
}

/**
 * Each country's rules are an object of another shape, so V8 compiles the code around them again for one country after
 * another. In smaller pieces that costs a third less, and the code runs as fast.
 */
export function limitInlining(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=60')
}
