import { setFlagsFromString } from 'node:v8'

/** On a large machine V8 lets garbage grow to several times the data. A command that works through a file stops that. */
export function limitGarbage(): void {
  setFlagsFromString('--heap-growing-percent=40')
}
