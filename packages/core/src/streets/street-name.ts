import { gaps } from '../words/tokens.ts'
import { hasMark, joinedAt, type Word, wordAt } from '../words/words.ts'
import { isLetter } from './house-number.ts'
import { boxEnd, unitEnd } from './units.ts'

// Scores are in points, where 1 is a hint and 4 is near proof.
const clearType = 4
const looseType = 2.5

const isYear = ({ key }: Word): boolean => /^(?:1[6-9]|20)\d\d(?:-(?:19)?\d\d)?$/.test(key)
const isShortForm = (word: Word): boolean => word.key === word.short && word.key !== 'way' && word.key.length <= 4

/** The "50" of "Highway 50", the "AA" of "County Road AA" and the "H" of "Avenue H". */
function isRouteLabel(words: readonly Word[], from: number, at: number): boolean {
  const word = wordAt(words, at)
  const route = wordAt(words, at - 1)
  // A road may go by a letter and a number: "M 43".
  if (at === from + 1 && isLetter(route) && !route.is.direction && !route.is.typeBefore) return word.hasDigit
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
  return followsNumber ? after.is.typeAfter || after.is.direction : hasMark(word)
}

/** How clearly the last word ends a street's name. */
function scoreEnd(words: readonly Word[], from: number, last: number): number {
  const word = wordAt(words, last)
  if (word.is.ending || isRouteLabel(words, from, last)) return clearType
  if (last === from) return word.is.typeAfter || word.is.ordinal ? 2 : 0
  // The "Dr" of "S Dr Martin Luther King" is a title.
  if (word.is.typeAfter) return last === from + 1 && wordAt(words, from).is.direction ? 2 : clearType
  if (isYear(word) && wordAt(words, last - 1).is.typeAfter) return clearType
  if (word.is.route && wordAt(words, last - 1).hasDigit) return clearType
  if (word.is.looseAfter) return looseType
  return word.is.ordinal || (word.hasDigit && last === from + 1 && wordAt(words, from).is.direction) ? 1.5 : 0
}

/** How clearly the name starts as a street's does: "Rue Haute", "Am Markt", and less so "Grande Rue". */
function scoreStart(words: readonly Word[], from: number, to: number): number {
  const first = wordAt(words, from)
  if (first.is.direction && to - from > 2) return scoreStart(words, from + 1, to)
  if (first.is.typeBefore) return to - from > 1 || first.key.length > 6 ? clearType : 0
  for (let at = from + 1; at < to && !first.is.direction; at++) {
    const word = wordAt(words, at)
    if (word.is.typeBefore && !word.is.typeAfter && word.key.length > 2) return 3
  }
  return first.is.looseBefore && to - from > 1 ? looseType : 0
}

/** What it costs that a name goes on after a street type, as "Elm St Norman" would. */
function costOfGoingOn(words: readonly Word[], from: number, at: number): number {
  const word = wordAt(words, at)
  const before = wordAt(words, at - 1)
  const next = wordAt(words, at + 1)
  // "St Charles Road" and "S Dr Martin Luther King Dr" start with a title.
  if (at === from || (at === from + 1 && before.is.direction) || before.is.link) return 0
  if (word.is.typeBefore && !isShortForm(word) && next.is.link) return 0
  if (isRouteLabel(words, from, at + 1) || next.short === 'ext') return 0
  if (next.is.typeAfter) return isShortForm(word) || next.is.townStart ? 1.5 : 0
  const endsInLooseType =
    next.is.looseAfter && !isShortForm(word) && (joinedAt(words, at + 2).key === '' || wordAt(words, at + 2).is.unit)
  return next.is.direction || endsInLooseType ? 1 : 3
}

/** Whether a direction after the name is the street's ("Main St N") rather than the town's ("Main St North Bend"). */
function scoreDirection(words: readonly Word[], from: number, at: number): number {
  const direction = wordAt(words, at)
  if (direction.short.length === 2) return 2
  if (joinedAt(words, at + 1).key === '') return 1
  const type = wordAt(words, at - 1)
  // A street seldom has two directions, and a numbered one often has one.
  if (wordAt(words, from).is.direction && at - from > 2) return -1
  const isNumbered = type.hasDigit || wordAt(words, at - 2).is.ordinal
  if (direction.key.length <= 2) return isNumbered ? 1.4 : 0.5
  if (isNumbered) return 1
  // Someone who shortens "Street" would shorten its "West" too.
  return isShortForm(type) ? -0.8 : 0.1
}

function costOfWord(words: readonly Word[], from: number, at: number, to: number): number {
  const word = wordAt(words, at)
  if (word.hasDigit) return isNumberInName(words, from, at, to) ? 0 : 2.5
  const { is } = word
  if (is.noNumber) return 2.5
  if (is.careOf || (is.company && at > from && !is.route && !is.direction)) return 3
  if ((is.unit || is.floor || is.box || is.numberMark) && !is.route && !(at === from && is.looseBefore)) {
    if ((unitEnd(words, at) ?? boxEnd(words, at)) !== undefined) return 2
  }
  if (!is.institution || is.typeBefore) return 0
  // "Brewery Lane" is a street, and "Three Deer Brewery" is not.
  return at === to - 1 && !is.looseAfter && !wordAt(words, from).is.typeBefore ? 1.5 : 0.5
}

/** How much some words look like a street's name, with its type and directions and without its house number. */
export function scoreStreetName(words: readonly Word[], from: number, to: number): number {
  const hasDirection = to - from > 1 && wordAt(words, to - 1).is.direction && !isRouteLabel(words, from, to - 1)
  const last = hasDirection ? to - 2 : to - 1
  const lastWord = wordAt(words, last)
  let score = Math.max(scoreEnd(words, from, last), scoreStart(words, from, to))
  if (hasDirection) score += scoreDirection(words, from, to - 1)
  // "159 The" and "610 East" are cut short.
  if (lastWord.is.link && !isLetter(lastWord)) score -= 3
  if (to - from === 1 && lastWord.is.direction) score -= 2
  if (wordAt(words, from).is.and && to - from > 1) score -= 3

  let goingOn = 0
  for (let at = from; at <= last; at++) {
    const word = wordAt(words, at)
    score -= costOfWord(words, from, at, to)
    if (at > from && word.gap === gaps.dash) score -= 1
    // A crossing has two names, each with its type: "Main St and 5th Ave".
    if (word.is.and) goingOn = 0
    else if (word.is.typeAfter && at < last) goingOn += costOfGoingOn(words, from, at)
  }
  return score - goingOn
}
