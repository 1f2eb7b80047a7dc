import { isMistyped } from './spelling.ts'
import type { StreetName } from './street-name.ts'

/** An address that is a distance along a road: "SS 16 Adriatica, km 543+869, dir. sud". */
export interface Kilometre {
  road: string
  /** In the place of a house number: `km543.869`. */
  distance: string
  /** What follows the distance, which is mostly the side of the road. */
  rest: string
}

const distancePattern = /(?:(?<![a-z])km[.:]? ?){1,2}(\d{1,4})(?: ?\+ ?|[.,/])?((?<!\d)\d{1,3})?(?!\d)/i

/** Reads a street line that has a distance in it. */
export function readKilometre(line: string): Kilometre | undefined {
  const found = distancePattern.exec(line)
  if (!found) return undefined
  const [typed, whole, part = '0'] = found
  const [before, after] = [line.slice(0, found.index), line.slice(found.index + typed.length)]
  const distance = `km${Number(`${whole}.${part}`)}`
  return before.trim() ? { road: before, distance, rest: after } : { road: after, distance, rest: '' }
}

export const isKilometre = (houseNumber: string): boolean => houseNumber.startsWith('km')

/** A road goes by its number, its name or both. At one distance in one town, it is enough that they share either. */
export function mayBeOneRoad(a: StreetName, b: StreetName): boolean {
  const numbersOf = ({ nameWords }: StreetName): string[] => nameWords.join(' ').match(/\d+/g) ?? []
  const [numbers, otherNumbers] = [numbersOf(a), numbersOf(b)]
  if (numbers.length > 0 && otherNumbers.length > 0) return numbers.every((n, at) => n === (otherNumbers[at] ?? n))
  const [words, otherWords] = [a.mainWords ?? a.nameWords, b.mainWords ?? b.nameWords]
  return words.some((word) => word.length > 3 && otherWords.some((other) => isMistyped(word, other)))
}
