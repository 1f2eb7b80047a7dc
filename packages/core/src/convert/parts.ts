import { LocativeError } from '../errors.ts'
import { tidyText } from '../language/text.ts'
import type { Location, NormalizedLocation } from '../location/location.ts'

/** Options of the functions that read another shape. */
export interface ConvertOptions {
  /** The country of an address that names none. */
  country?: string | undefined
}

/** A text that a service may leave empty in any way. */
export type MaybeText = string | null | undefined

/** The parts that are there, as one line. */
export function joinParts(parts: readonly unknown[], separator = ', '): string {
  return parts.map(tidyText).filter(Boolean).join(separator)
}

/** Puts a word before a bare label, which would mean nothing on an address line: "12" becomes "PO Box 12". */
export function marked(mark: string, value: unknown): string {
  const text = tidyText(value)
  return text && /^[a-z]?[\d /-]*[a-z]?$/i.test(text) ? mark + text : text
}

/** Some lines as a location's two. The first that is there is the street. */
export function streetLines(lines: readonly unknown[]): Pick<Location, 'street' | 'additional'> {
  const [street, ...others] = lines
    .flatMap((line) => (typeof line === 'string' ? line.split(/[\r\n]/) : line))
    .filter(tidyText)
  return { street: tidyText(street), additional: joinParts(others) }
}

/** The town with its sorting code, which no other shape has a field for: "Paris CEDEX 08". */
export function townLine({ city, sortingCode }: NormalizedLocation): string {
  return joinParts([city, sortingCode], ' ')
}

/** An object without its empty members. */
export function withoutEmpty<Shape extends object>(
  shape: { [Key in keyof Shape]: Shape[Key] | undefined },
): Partial<Shape> {
  const filled: Partial<Shape> = {}
  for (const key in shape) if (shape[key]) filled[key] = shape[key]
  return filled
}

/** Refuses what has none of a shape's members, such as the customer that holds the address. */
export function checkShape(value: unknown, members: readonly string[], expected: string): void {
  if (typeof value === 'object' && value !== null && members.some((member) => member in value)) return
  throw notAnAddress(expected)
}

export function notAnAddress(expected: string): LocativeError {
  return new LocativeError('INVALID_ADDRESS', `This is not ${expected}. Give the address itself, not what holds it.`)
}
