import { gaps } from '../words/tokens.ts'
import type { Weights } from '../words/weights.ts'
import { hasMark, joinedAt, type Word, wordAt } from '../words/words.ts'
import { isLetter, isYear, isYearInName } from './house-number.ts'
import { boxEnd, unitEnd } from './units.ts'

const isShortForm = (word: Word): boolean => word.key === word.short && word.key !== 'way' && word.key.length <= 4

/** The "50" of "Highway 50", the "AA" of "County Road AA" and the "H" of "Avenue H". */
function isRouteLabel(words: readonly Word[], from: number, at: number): boolean {
  const word = wordAt(words, at)
  if (!word.hasDigit && word.key.length > 2) return false
  const route = wordAt(words, at - 1)
  // A road may go by a letter and a number: "M 43".
  if (at === from + 1 && isLetter(route) && !route.is.direction && !route.is.typeBefore) return word.hasDigit
  if (at > from && route.is.numberedType) return word.hasDigit && word.key.length <= 3
  if (at === from || !route.is.route) return false
  const mayBeLabel = word.hasDigit ? !word.is.ordinal : isLetter(word) || /^([a-z])\1$|^[a-z][v-z]$/.test(word.key)
  // "RR 150" may be a ranch road, but "RR 2 Box 15" is a rural route.
  if (!mayBeLabel || (route.is.box && (at - 1 === from || joinedAt(words, at + 1).is.box))) return false
  // After a name and its type, as in "Grand Ave 600", a number is a unit. "Old Highway 5" is a route all the same.
  const isFirst = at - 1 === from || wordAt(words, at - 2).is.direction
  if (isFirst || !route.is.typeAfter) return isFirst || !(route.is.box || route.is.unit)
  return word.hasDigit && route.short !== 'ave' && (route.short !== 'rd' || word.key.length !== 3 || at - from === 2)
}

/** A number that is part of a name: "17. Juni", "8 Mai 1945", "Plein 1944", "Rue des 3 Frères", "South 500 East". */
function isNumberInName(words: readonly Word[], from: number, at: number, to: number): boolean {
  const word = wordAt(words, at)
  const before = wordAt(words, at - 1)
  const after = joinedAt(words, at + 1)
  if (word.is.ordinal || isRouteLabel(words, from, at) || /[a-z]{3}|^[a-z]{1,2}-?\d|[\u3040-\u9fff]/.test(word.key))
    return true
  if (at > from && (isYear(word) || before.is.link || (before.is.direction && at === from + 1))) return true
  if (at + 1 === to) return false
  if (after.is.month || (after.is.link && joinedAt(words, at + 2).is.month)) return true
  if (at > from) return before.is.typeBefore && at === from + 1
  // The 50 of "123 50 Street" and the 5 of "5. května 12".
  const followsNumber = word.gap < gaps.comma && before.hasDigit
  return followsNumber ? after.is.typeAfter || after.is.typeBefore || after.is.direction : hasMark(word)
}

/** Whether a name ends in a street's type, or in what stands for one: "Main St", "Kerkstraat", "Highway 50". */
function endsInType(words: readonly Word[], from: number, last: number): boolean {
  const word = wordAt(words, last)
  if (word.is.ending || isRouteLabel(words, from, last)) return true
  if (last === from) return false
  // The "Dr" of "S Dr Martin Luther King" is a title.
  if (word.is.typeAfter) return last > from + 1 || !wordAt(words, from).is.direction
  const before = wordAt(words, last - 1)
  return (before.is.typeAfter && isYear(word)) || (word.is.route && before.hasDigit)
}

/** The "Rue" of "Petite Rue". */
function hasTypeWithin(words: readonly Word[], from: number, to: number): boolean {
  for (let at = from + 1; at < to; at++) {
    const { is, key } = wordAt(words, at)
    if (is.typeBefore && !is.typeAfter && key.length > 2) return true
  }
  return false
}

/** The clearest sign that some words are a street. `last` is their last word but for a direction. */
function scoreType(w: Weights, words: readonly Word[], from: number, last: number, to: number): number {
  if (endsInType(words, from, last)) return w.typeEndsName
  let start = from
  while (to - start > 2 && wordAt(words, start).is.direction) start++
  const first = wordAt(words, start)
  const { is, hasDigit } = wordAt(words, last)
  if (first.is.typeBefore && (to - start > 1 || first.key.length > 6)) return w.typeStartsName
  if (!first.is.direction && hasTypeWithin(words, start, to)) return w.typeInName
  if (first.is.looseBefore && to - start > 1) return w.looseType
  if (is.typeAfter || (is.ordinal && last === from)) return w.typeAlone
  if (is.looseAfter && last > from) return w.looseType
  return is.ordinal || (hasDigit && last === from + 1 && wordAt(words, from).is.direction) ? w.numberAsName : 0
}

/** What it costs that a name goes on after a street type, as "Elm St Norman" would. */
function scoreGoingOn(w: Weights, words: readonly Word[], from: number, at: number): number {
  const word = wordAt(words, at)
  const before = wordAt(words, at - 1)
  const next = wordAt(words, at + 1)
  // "St Charles Road" and "S Dr Martin Luther King Dr" start with a title.
  if (at === from || (at === from + 1 && before.is.direction) || before.is.link) return 0
  if (word.is.typeBefore && !isShortForm(word) && next.is.link) return 0
  if (isRouteLabel(words, from, at + 1) || next.short === 'ext') return 0
  if (next.is.typeAfter) return isShortForm(word) || next.is.townStart ? w.shortTypeBeforeType : 0
  const endsInLooseType =
    next.is.looseAfter && !isShortForm(word) && (joinedAt(words, at + 2).key === '' || wordAt(words, at + 2).is.unit)
  return next.is.direction || endsInLooseType ? w.typeBeforeLooseWord : w.wordAfterType
}

/** Whether a direction after the name is the street's ("Main St N") rather than the town's ("Main St North Bend"). */
function scoreDirection(w: Weights, words: readonly Word[], from: number, at: number): number {
  const direction = wordAt(words, at)
  if (direction.short.length === 2) return w.quadrant
  if (joinedAt(words, at + 1).key === '') return w.directionEndsLine
  const type = wordAt(words, at - 1)
  // A street seldom has two directions, and a numbered one often has one.
  if (wordAt(words, from).is.direction && at - from > 2) return w.secondDirection
  const isNumbered = type.hasDigit || wordAt(words, at - 2).is.ordinal
  if (direction.key.length <= 2) return isNumbered ? w.letterAfterNumberedStreet : w.letterAfterStreet
  if (isNumbered) return w.directionAfterNumberedStreet
  // Someone who shortens "Street" would shorten its "West" too.
  return isShortForm(type) ? w.directionAfterShortType : w.directionAfterType
}

function scoreWord(w: Weights, words: readonly Word[], from: number, at: number, to: number): number {
  const word = wordAt(words, at)
  if (word.hasDigit) return isNumberInName(words, from, at, to) ? 0 : w.strayNumber
  const { is } = word
  if (at > from + 1 && !is.typeAfter && wordAt(words, at - 1).hasDigit && isYearInName(words, at - 1))
    return w.wordAfterYear
  if (is.noNumber || (is.distance && at === from)) return w.strayNumber
  if (is.careOf || (is.company && at > from && !is.route && !is.direction)) return w.addresseeInName
  if ((is.unit || is.floor || is.box || is.numberMark) && !is.route && !(at === from && is.looseBefore)) {
    if ((unitEnd(words, at) ?? boxEnd(words, at)) !== undefined) return w.unitInName
  }
  if (is.landmark) return w.landmarkAsStreet
  if (!is.institution || is.typeBefore) return 0
  // "Hospital Lane" is a street, and "Three Deer Hotel" is not.
  const endsName = at === to - 1 && !is.looseAfter && !wordAt(words, from).is.typeBefore
  return endsName ? w.institutionEndsName : w.institutionInName
}

/** How much some words look like a street's name, with its type and directions and without its house number. */
export function scoreStreetName(w: Weights, words: readonly Word[], from: number, to: number): number {
  const hasDirection = to - from > 1 && wordAt(words, to - 1).is.direction && !isRouteLabel(words, from, to - 1)
  const last = hasDirection ? to - 2 : to - 1
  const lastWord = wordAt(words, last)
  let score = scoreType(w, words, from, last, to)
  if (hasDirection) score += scoreDirection(w, words, from, to - 1)
  if (lastWord.is.link && !isLetter(lastWord)) score += w.linkEndsName
  if (to - from === 1 && lastWord.is.direction) score += w.directionAsName
  if (wordAt(words, from).is.and && to - from > 1) score += w.andStartsName

  // A crossing has two names, each with its type: "Main St and 5th Ave".
  let isCrossed = false
  for (let at = last; at >= from; at--) {
    const word = wordAt(words, at)
    score += scoreWord(w, words, from, at, to)
    if (at > from && word.gap === gaps.dash && !isYear(word)) score += w.dashInName
    if (word.is.and) isCrossed = true
    else if (word.is.typeAfter && at < last && !isCrossed) score += scoreGoingOn(w, words, from, at)
  }
  return score
}
