import { gaps } from '../words/tokens.ts'
import { hasMark, joinedAt, type Word, wordAt } from '../words/words.ts'

/** "12", "12a", "12bis", "12-14", "12-III", "120/19a", "3/15", "11/A". */
const numbered = /^\d+(?:[a-z]{0,2}|[а-яα-ω]\d?|bis|ter)(?:[-/⁄+&](?:\d+[a-z°]{0,2}|[a-z]{1,2}\d*|[ivx]+|bis|ter))*$/
/** A number on a county's grid, or with its block's letter: "N180", "W8085", "N6W23001", "1S280", "B-12", "U12/345". */
const lettered =
  /^(?:[a-z]\d+[a-z]?|[nsew]?\d+[nsew]\d+|[a-h]-\d+[a-z]?|(?:[a-z]|apt|unit)-?\d+[a-z]?\/\d+[a-z]?(?:-\d+)?)$/
const fraction = /^[13][/⁄][24]$/

function isNumber(word: Word): boolean {
  return word.hasDigit && !word.is.ordinal && numbered.test(word.key)
}

export function isYear({ key, hasDigit }: Word): boolean {
  return hasDigit && key.length >= 4 && /^(?:1[6-9]|20)\d\d(?:-(?:19)?\d\d)?$/.test(key)
}

/** Whether a number is the year of a date or of a war: "8 Mai 1945", and either half of "1940 - 1945". */
export function isYearInName(words: readonly Word[], at: number): boolean {
  const word = wordAt(words, at)
  if (word.gap >= gaps.comma || !isYear(word)) return false
  const isSpan = (first: Word, second: Word): boolean =>
    second.gap === gaps.dash && /^19[134]\d$/.test(first.key) && /^19[14]\d$/.test(second.key)
  const before = wordAt(words, at - 1)
  const isDate = before.is.month || (before.is.link && wordAt(words, at - 2).is.month)
  return (isDate && word.key < '2') || isSpan(before, word) || isSpan(word, wordAt(words, at + 1))
}

/** A floor and a door before the house number, as in Scotland: the "3/2" of "3/2 145 Byres Road", "2F1". */
export function isFlatBeforeNumber(words: readonly Word[], at: number): boolean {
  const { key, hasDigit, gap } = wordAt(words, at)
  if (!hasDigit || gap < gaps.comma || !isNumber(wordAt(words, at + 1)) || joinedAt(words, at + 2).key === '')
    return false
  return /^(?:\d\d?\/(?:\d\d?|[lr])|[gp\d]f\d)$/.test(key)
}

export function isLetter({ key }: Word): boolean {
  return key.length === 1 && key >= 'a' && key <= 'z'
}

export function isRomanNumeral({ key }: Word): boolean {
  return /^(?:i{1,3}|iv|vi{0,3}|ix|x)$/.test(key)
}

/** Whether a word is the second half of a range with spaces in it: "7 - 10", "50 -52". A postal code is longer. */
function continuesRange(words: readonly Word[], at: number, longest: number): boolean {
  const [first, second] = [wordAt(words, at - 1), wordAt(words, at)]
  if (!isNumber(second) || second.key.length > longest) return false
  if (second.gap !== gaps.space) return second.gap === gaps.dash
  return hasMark(first) !== hasMark(second) && Number(second.key) > Number(first.key)
}

/** Takes in the second half of "7 - 10", "12 & 14" and "123 1/2", and the "bis" of "16 bis". */
function extend(words: readonly Word[], end: number, longest: number): number {
  const next = joinedAt(words, end)
  if (continuesRange(words, end, longest) || next.is.numberSuffix) return end + 1
  if (next.hasDigit && fraction.test(next.key)) return end + 1
  return next.is.and && isNumber(joinedAt(words, end + 1)) ? end + 2 : end
}

/** The "B" of "12 B Oak Lane" and "9 B rue Haute", but not of "100 B Street" or "5 B F Goodrich Rd". */
function isLetterOfNumber(words: readonly Word[], at: number): boolean {
  const word = joinedAt(words, at)
  if (!isLetter(word)) return false
  const next = wordAt(words, at + 1)
  if (next.is.typeBefore && !next.is.typeAfter) return true
  if (next.gap === gaps.comma) return !word.is.direction
  const startsName = !next.is.typeAfter && !next.is.link && (next.is.direction || !isLetter(next))
  return (
    word.key <= 'h' && !word.is.direction && !word.is.typeBefore && startsName && joinedAt(words, at + 2).key !== ''
  )
}

/** Where a house number that starts at a word and stands before its street ends. With none, that is the word itself. */
export function leadingNumberEnd(words: readonly Word[], at: number): number {
  // "Km 5 Carretera Sur" starts a line, but the "Km 5" of "Carretera Sur, Km 5, Lote 2" ends one.
  if (wordAt(words, at).is.distance && !joinedAt(words, at + 2).is.typeBefore) return at
  const first = wordAt(words, at).is.numberMark && joinedAt(words, at + 1).hasDigit ? at + 1 : at
  const word = wordAt(words, first)
  // "Unit 3/15 Smith St" is unit 3 at number 15.
  if (word.is.unit && /^\w+\/\d/.test(joinedAt(words, at + 1).key)) return at + 2
  if (word.is.numeral) return first + 1
  if (!word.hasDigit) return at
  if (!isNumber(word)) {
    if (!lettered.test(word.key) || joinedAt(words, first + 1).key === '') return at
    const isPair = /^[nsew]\d/.test(word.key) && /^[nsew]\d+$/.test(joinedAt(words, first + 1).key)
    return isPair ? first + 2 : first + 1
  }
  // The "Ter" of "97 Ter Heidelaan" starts the name, since no type follows it as in "97 ter rue Haute".
  if (joinedAt(words, first + 1).is.link && joinedAt(words, first + 2).is.ending) return first + 1
  const end = extend(words, first + 1, 5)
  return isLetterOfNumber(words, end) ? end + 1 : end
}

/** Where a distance along a road ends: "km 12", "km 3,5", "Km. 97 + 090". */
function distanceEnd(words: readonly Word[], at: number): number {
  const number = joinedAt(words, at + 1)
  if (!number.hasDigit) return at
  const isMetres = ({ key }: Word): boolean => /^\d{1,3}$/.test(key)
  const next = wordAt(words, at + 2)
  if (next.key === '+' && isMetres(joinedAt(words, at + 3))) return at + 4
  return isMetres(next) ? at + 3 : at + 2
}

/** Where a house number that starts at a word and stands after its street ends. With none, that is the word itself. */
export function trailingNumberEnd(words: readonly Word[], at: number): number {
  const start = wordAt(words, at)
  if (start.is.noNumber) return at + 1
  if (start.is.distance) return distanceEnd(words, at)
  if (start.gap === gaps.space && wordAt(words, at - 1).is.numberedType) return at
  const first = start.is.numberMark && joinedAt(words, at + 1).hasDigit ? at + 1 : at
  if (!isNumber(wordAt(words, first)) || isYearInName(words, at)) return at
  const end = extend(words, first + 1, 3)
  const next = joinedAt(words, end)
  if (!isLetter(next) && !isRomanNumeral(next) && !/^[a-z][-/+][a-z]$/.test(next.key)) return end
  // The "m" of "Długa 5 m 12" and the "II" of "utca 4 II. emelet" belong to a unit.
  const after = joinedAt(words, end + 1)
  const startsUnit = (next.is.unit && after.hasDigit && after.key.length < 4) || after.is.floor
  return startsUnit ? end : end + 1
}
