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

/** Adds the parts of one phrase, such as "Apt 4", "3rd Floor Rear" or "3º B". */
function addParts(add: (kind: string, label: string) => void, { text, words }: Phrase): void {
  const typedAt = (at: number): string => text.slice(wordAt(words, at).start - wordAt(words, 0).start)
  /** The kind that the last mark gave, and whether it still waits for its label. */
  let [kind, isWaiting] = [door, false]
  for (let at = 0; at < words.length; at++) {
    const [word, next] = [wordAt(words, at), wordAt(words, at + 1)]
    const mark = kindOf(word)
    const isLabelItself = word.key.length === 1 && word.key !== '#' && (isWaiting || !next.key)
    const spot = placeOf(word)
    const [, ordinal, afterOrdinal = ''] = /^(\d+)\.?[º°]([^\s,]*)/.exec(typedAt(at)) ?? []
    if (mark && next.key && !isLabelItself && (!spot || next.hasDigit)) {
      if (!isWaiting || !word.is.numberMark) kind = mark
      isWaiting = true
      continue
    }
    if (spot) add(place, spot)
    else if (next.is.floor && !isWaiting && next.key.length > 1)
      add(kindOf(wordAt(words, ++at)) ?? floor, floorLabel(word, text))
    else if (isWaiting && kind === floor) add(floor, floorLabel(word, typedAt(at)))
    else if (/^\d+\/f$/.test(word.key)) add(floor, word.key.slice(0, -2))
    else if (ordinal && !isWaiting) {
      add(floor, ordinal)
      add(door, afterOrdinal.toLowerCase())
    } else if (!mark || isLabelItself || isWaiting)
      add(kind, /^\d+\.?ª/.exec(typedAt(at))?.[0].replace('ª', '') ?? word.short)
    // The "Flat" of "Top Flat" tells nothing, but a "Shop" is not the flat above it.
    else if (mark !== door && mark !== floor) add(place, word.short)
    if (kind === floor) kind = door
    isWaiting = false
  }
}

/** What tells a unit from the others at its number. "Apt 4" and "#4" are one, and the fourth floor is another. */
export function unitOf(phrases: readonly Phrase[]): string {
  if (phrases.length === 0) return ''
  const labels = new Map<string, string[]>()
  const add = (kind: string, label: string): void => {
    const pieces = piecesOf(label)
    if (pieces.length > 0) labels.set(kind, [...(labels.get(kind) ?? []), ...pieces])
  }
  for (const phrase of phrases) addParts(add, phrase)
  return [...labels]
    .sort(([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
    .map(([kind, pieces]) => `${kind}:${pieces.join('.')}`)
    .join(' ')
}

/** A box with its kind, since "RR 2" is not "PO Box 2". Its number may be written in groups: "Postfach 10 20 30". */
export function boxOf({ words }: Phrase): string {
  return words.map(({ is, short }) => (is.numberMark ? '' : short.replace(/^0+(?=\d)|-/g, ''))).join('')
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
  return piecesOf(`${houseNumber}.${labelsOf(unit)}`).join('.')
}
