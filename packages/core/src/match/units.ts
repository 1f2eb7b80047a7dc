import type { Phrase } from '../streets/read.ts'
import { basementMarks, blockMarks, doorMarks, placeInBuilding } from '../words/doors.ts'
import { type Word, wordAt } from '../words/words.ts'
import { compare, type Difference, isPartOfOther } from './difference.ts'
import { romanValue } from './spelling.ts'

// A unit is kept as its parts from large to small, each a kind and a label: "Apt 2-B, Bldg 1" is `bldg:1 door:2.b`.

const [floor, door, place] = ['floor', 'door', 'place']
const rankOf = (kind: string): number => (blockMarks.has(kind) ? 0 : [floor, '', door, place].indexOf(kind) + 1 || 2)

/** A label's numbers and words: "04-B" and "4b" are both 4 and b. */
const piecesOf = (label: string): string[] =>
  (label.match(/\d+|[\p{L}\p{M}\p{N}](?:(?!\d)[\p{L}\p{M}\p{N}])*/gu) ?? []).map((piece) =>
    piece.replace(/^0+(?=\d)/, ''),
  )

export const placeOf = ({ key, short, is }: Word): string | undefined =>
  placeInBuilding.get(short) ?? placeInBuilding.get(key) ?? (is.spot ? short : undefined)

function kindOf({ is, short }: Word): string | undefined {
  if (is.floor) return basementMarks.has(short) ? short : floor
  if (is.numberMark) return door
  if (is.unit) return doorMarks.has(short) ? door : short
  return undefined
}

/** The 2 of "2e", "2.", "II" and "2º". Below the ground it is negative. */
function floorLabel({ short }: Word, typed: string): string {
  const number = romanValue(short) ?? short.replace(/(?<=\d)(?:[ao°]|e|de|ste)$/, '')
  return /^[-−]\d/.test(typed) ? `minus ${number}` : String(number)
}

/** A word as a label. Its key has lost the dot of "1.12", and has the "ª" of "2ª" as a letter. */
function doorLabel({ short }: Word, typed: string): string {
  return /^\d+(?:(?:\.\d+)+(?![^\s,])|(?=\.?ª))/.exec(typed)?.[0] ?? short
}

type Part = [kind: string, label: string]

/** The parts that a word gives with no mark before it: "12/F", "3ºB", "4". */
function unmarkedParts(word: Word, typed: string, kind: string): Part[] {
  if (/^\d+\/f$/.test(word.key)) return [[floor, word.key.slice(0, -2)]]
  const [, ordinal, rest = ''] = /^(\d+)\.?[º°]([^\s,]*)/.exec(typed) ?? []
  if (!ordinal) return [[kind, doorLabel(word, typed)]]
  return [
    [floor, ordinal],
    [door, rest.toLowerCase()],
  ]
}

/** The parts of one phrase, such as "Apt 4", "3rd Floor Rear" or "3º B". */
function partsOf({ text, words }: Phrase): Part[] {
  const parts: Part[] = []
  // The kind that the last mark gave, and whether it still waits for its label.
  let [kind, isWaiting] = [door, false]
  for (let at = 0; at < words.length; at++) {
    const [word, next] = [wordAt(words, at), wordAt(words, at + 1)]
    const typed = text.slice(word.start - wordAt(words, 0).start)
    const spot = placeOf(word)
    // The "B" of "bus B" is a label, though it is also short for "bus".
    const isLetterLabel = /^\p{L}$/u.test(word.key) && (isWaiting || !next.key)
    const mark = isLetterLabel ? undefined : kindOf(word)
    if (mark && next.key && (!spot || next.hasDigit)) {
      if (!isWaiting || !word.is.numberMark) kind = mark
      isWaiting = true
      continue
    }
    const isBeforeFloor = next.is.floor && next.key.length > 1
    if (spot) parts.push([place, spot])
    else if (isWaiting) parts.push([kind, kind === floor ? floorLabel(word, typed) : doorLabel(word, typed)])
    else if (isBeforeFloor) parts.push([kindOf(wordAt(words, ++at)) ?? floor, floorLabel(word, typed)])
    else if (!mark) parts.push(...unmarkedParts(word, typed, kind))
    // The "Flat" of "Top Flat" tells nothing, but a "Shop" is not the flat above it.
    else if (mark !== door && mark !== floor) parts.push([place, word.short])
    if (kind === floor) kind = door
    isWaiting = false
  }
  return parts
}

/** What tells a unit from the others at its number. "Apt 4" and "#4" are one, and the fourth floor is another. */
export function unitOf(phrases: readonly Phrase[]): string {
  if (phrases.length === 0) return ''
  const labels = new Map<string, string[]>()
  for (const [kind, label] of phrases.flatMap(partsOf)) {
    const pieces = piecesOf(label)
    if (pieces.length > 0) labels.set(kind, [...(labels.get(kind) ?? []), ...pieces])
  }
  return [...labels]
    .sort(([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
    .map(([kind, pieces]) => `${kind}:${pieces.join('.')}`)
    .join(' ')
}

/** A box with its kind, since "RR 2" is not "PO Box 2". Its number may be written in groups: "Postfach 10 20 30". */
export function boxOf({ words }: Phrase): string {
  return words.map(({ is, short }) => (is.numberMark ? '' : short.replace(/^0+(?=\d)|(?<!\d)-|-(?!\d)/g, ''))).join('')
}

const labelsOf = (unit: string): string => unit.replace(/[^ ]*:/g, '').replaceAll(' ', '.')
const kindsOf = (unit: string): string[] => unit.split(' ').map((part) => part.slice(0, part.indexOf(':')))

/** The same labels under other marks: "Room 3" and "#3", or "Bldg 1 Apt 2" and "1-2". A building or floor is no door. */
function hasSameLabels(a: string, b: string): boolean {
  if (labelsOf(a) !== labelsOf(b)) return false
  const [kinds, otherKinds] = [kindsOf(a), kindsOf(b)]
  if (kinds.length !== otherKinds.length) return true
  const isOneDoor = (kind = ''): boolean => kind !== floor && !blockMarks.has(kind) && !basementMarks.has(kind)
  return kinds.every((kind, at) => kind === otherKinds[at] || (isOneDoor(kind) && isOneDoor(otherKinds[at])))
}

/** Compares two results of `unitOf`. "Apt 2" only lacks a part of "Bldg 1 Apt 2". */
export function compareUnits(a: string, b: string): Difference {
  const difference = compare(a, b, hasSameLabels)
  return difference === 'different' && isPartOfOther(a.split(' '), b.split(' ')) ? 'missing' : difference
}

/** A house number and its unit as one, which is equal for "8B" and "Flat B, 8", and for "12/3" and "12 bus 3". */
export function numberWithUnit(houseNumber: string, unit: string): string {
  if (!unit && /^\d*$/.test(houseNumber)) return houseNumber
  return piecesOf(`${houseNumber}.${labelsOf(unit)}`).join('.')
}
