import { isLetter, isRomanNumeral } from '../streets/house-number.ts'
import { boxEnd, unitEnd } from '../streets/units.ts'
import { gaps } from '../words/tokens.ts'
import { type Word, wordAt } from '../words/words.ts'
import type { Address } from './layout.ts'

/** A town of one word is seldom "Beach", "North", "Street" or "Rear". */
function scoreLoneWord({ layout }: Address, word: Word): number {
  const { is } = word
  if (is.direction || isLetter(word) || is.spot || is.floor || is.company) return -4
  if (is.typeAfter && !layout.codeFirst) return -5
  if (is.townStart && word.key.length <= 3) return -6
  if (layout.provinces.get(word.key)?.isShort) return -3
  if (is.typeAfter || is.typeBefore) return -3
  return is.townEnd || is.looseAfter || is.townStart ? -2 : 0
}

/** "Fort Mill" and "South Bend" start as towns do, and "Dr Chicago" and "B Seattle" do not. */
function scoreFirstWord(first: Word, second: Word, length: number): number {
  const { is } = first
  // "Salt Lake City" must beat "Lake City", and "West Palm Beach" "Palm Beach".
  const inner = length > 2 && second.is.townStart ? 0.8 : 0
  if (is.direction) return inner + (second.is.afterDirection ? 1.5 : 0)
  // "St" is more often the end of the street, but for the saints that towns are named after.
  if (is.townStart && is.typeAfter) return second.is.afterSaint ? 0 : -1
  if (is.townStart) return 1 + inner
  if (is.typeAfter || is.typeBefore || is.spot || is.floor || is.company) return -3
  if (is.link || isLetter(first) || isRomanNumeral(first)) return -2
  return is.townEnd || is.looseAfter ? -0.3 : 0
}

function scoreLastWord({ layout }: Address, word: Word): number {
  const { is } = word
  if (is.townEnd) return 0.7
  if (is.link || is.townStart) return is.link ? -6 : -3
  if (is.typeAfter && word.key.length > 2) return -2.5
  const isAbbreviation = layout.provinces.get(word.key)?.isShort && layout.hasProvince
  return isAbbreviation || (is.typeAfter && !layout.codeFirst) ? -2 : 0
}

/** "St Louis", "Fort St John" and "St Simons Island", but not "St Ann Arbor" or "Main St Louis". */
function endsInSaint(words: readonly Word[], from: number, to: number): boolean {
  const saint = wordAt(words, to - 1).short === 'is' ? to - 2 : to - 1
  if (!wordAt(words, saint).is.afterSaint || wordAt(words, saint - 1).short !== 'st') return false
  const { is } = wordAt(words, from)
  const isShort = saint === from + 1 || (saint === from + 2 && (is.townStart || is.direction))
  // On a line of its own, "Papworth St Agnes" is all town.
  const lineStart = words.findLastIndex(({ gap }, at) => at <= from && gap >= gaps.comma)
  return (
    isShort && (lineStart === 0 || lineStart === from || words.slice(lineStart, from).some(({ hasDigit }) => hasDigit))
  )
}

/** Whether a unit or a box starts at a word: "Ste B", "BP 12". "Flat Rock" and "Bay St Louis" are towns. */
function holdsUnit(words: readonly Word[], at: number, to: number): boolean {
  const end = unitEnd(words, at) ?? boxEnd(words, at)
  if (end === undefined || end > to) return false
  const label = wordAt(words, end - 1)
  return label.hasDigit || label.key.length !== 2
}

/**
 * How much some words look like a town's name. After its code, a town is all that follows, so that its length costs
 * nothing and it may have a district's number: "Praha 5".
 */
export function scoreTownName(address: Address, from: number, to: number, followsCode: boolean): number {
  const { words } = address
  const first = wordAt(words, from)
  const last = wordAt(words, to - 1)
  if (first.hasDigit || (first.is.numberMark && wordAt(words, from + 1).hasDigit)) return -6
  if (to - from === 1) return followsCode ? scoreLoneWord(address, first) / 2 : scoreLoneWord(address, first)

  const edges = scoreFirstWord(first, wordAt(words, from + 1), to - from) + scoreLastWord(address, last)
  let score = followsCode ? Math.min(0, edges / 2) : edges + (endsInSaint(words, from, to) ? 5 : 0)
  for (let at = from; at < to; at++) {
    const word = wordAt(words, at)
    if (word.is.careOf || holdsUnit(words, at, to)) score -= 3
    if (at === from) continue
    const isDistrictNumber = at === to - 1 && word.key.length <= 2
    if (word.hasDigit && isDistrictNumber) score -= followsCode ? 0 : 2
    else if (word.hasDigit) score -= 4
    if (word.gap === gaps.dash) score -= 1
    // A street type belongs in no town, but the "St" of "Tivetshall St Mary" may be a saint.
    if (at < to - 1 && word.is.typeAfter && !followsCode) score -= word.is.townStart ? 0.5 : 2.5
    if (!followsCode && !word.is.link) score -= 0.3
  }
  return score
}
