import { joinedAt, type Word, wordAt } from '../words/words.ts'
import { isLetter, isRomanNumeral } from './house-number.ts'

/** What tells one unit or box from another: "4", "4B", "B", "LH", "III", "Two". */
function isLabel(word: Word): boolean {
  if (word.hasDigit || word.is.numeral || word.is.spot || isLetter(word) || isRomanNumeral(word)) return true
  return /^(?:[a-z]{2}|[a-z][-/&][a-z]?)$/.test(word.key) && !word.is.link && !word.is.townStart && !word.is.box
}

/** Where the label after a word such as "Apt" ends: in "Apt 4", "Apt # 4", "Apt 4 & 5" and "Dept CH 12345". */
function labelEnd(words: readonly Word[], at: number): number | undefined {
  const marked = joinedAt(words, at).is.numberMark && isLabel(joinedAt(words, at + 1))
  const first = marked ? at + 1 : at
  const label = joinedAt(words, first)
  if (!isLabel(label)) return undefined
  const next = joinedAt(words, first + 1)
  if (next.is.and && isLabel(joinedAt(words, first + 2))) return first + 3
  return !label.hasDigit && label.key.length === 2 && next.hasDigit ? first + 2 : first + 1
}

/** Where a unit that starts at a word ends: "Apt 4", "#4", "# Apt 4", "3rd Floor". */
export function unitEnd(words: readonly Word[], at: number): number | undefined {
  const word = wordAt(words, at)
  if (!word.hasDigit && !word.is.unit && !word.is.floor && !word.is.numberMark && !wordAt(words, at + 1).is.floor)
    return undefined
  const next = joinedAt(words, at + 1)
  if (word.key === '#') return (next.is.unit ? labelEnd(words, at + 2) : undefined) ?? labelEnd(words, at + 1)
  // Hong Kong's "12/F".
  if (word.hasDigit && word.key.endsWith('/f')) return at + 1
  if (next.is.floor && (word.hasDigit || word.is.ordinal || isRomanNumeral(word))) return at + 2
  if (!word.is.unit && !word.is.floor) return undefined
  // A word that is also part of names, as in "Bay St" and "Tower Rd", needs a clear label.
  const isUnclear = word.is.looseAfter && (!isLetter(next) || next.is.direction)
  if (!next.hasDigit && (next.is.typeAfter || isUnclear)) return undefined
  return labelEnd(words, at + 1)
}

/** Where a box or a rural route that starts at a word ends: "PO Box 618", "RR 2 Box 15", "General Delivery". */
export function boxEnd(words: readonly Word[], at: number): number | undefined {
  const word = wordAt(words, at)
  if (!word.is.box) return undefined
  if (word.short === 'generaldelivery') return at + 1
  let end = labelEnd(words, at + 1)
  if (end === undefined) return undefined
  // German boxes are written in pairs of digits: "Postfach 10 20 30".
  while (word.short === 'postfach' && end < at + 4 && /^\d\d$/.test(joinedAt(words, end).key)) end++
  return (joinedAt(words, end).is.box ? labelEnd(words, end + 1) : undefined) ?? end
}
