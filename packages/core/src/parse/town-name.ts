import { isLetter, isRomanNumeral } from '../streets/house-number.ts'
import { boxEnd, unitEnd } from '../streets/units.ts'
import { gaps } from '../words/tokens.ts'
import { thresholds, type Weights, weights } from '../words/weights.ts'
import { joinedAt, type Word, wordAt } from '../words/words.ts'
import type { Address } from './layout.ts'

/** "Ars-sur-Moselle" and "Stoke-on-Trent" are made as few names but those of towns are. */
function hasInnerLink({ style }: Address, { key }: Word): boolean {
  if (!key.includes('-')) return false
  const inner = key.split('-').slice(1, -1)
  return inner.some((word) => style.vocabulary.entries.get(word)?.is.link)
}

/** A town of one word is seldom "Beach", "North", "Street" or "Rear". */
function scoreLoneWord(w: Weights, address: Address, word: Word): number {
  const { layout } = address
  const { is } = word
  if (is.direction || isLetter(word) || is.spot || is.floor || is.company) return w.markAsTown
  if (is.typeAfter && !layout.codeFirst) return w.typeAsTown
  if (is.townStart && word.key.length <= 3) return w.articleAsTown
  if (layout.provinces.get(word.key)?.isShort) return w.abbreviationAsTown
  if (is.typeAfter || is.typeBefore) return w.streetWordAsTown
  if (is.townEnd || is.looseAfter || is.townStart) return w.partOfNameAsTown
  return hasInnerLink(address, word) ? w.townWithLinks : 0
}

/** "St" ends a street more often than it starts a town, unless the street has ended already. */
function scoreSaint(w: Weights, { words, style }: Address, at: number, to: number): number {
  const before = wordAt(words, at - 1)
  // A saint's name is seldom a town by itself: "St Paul" and "St Johns", but not "St Ann Arbor".
  const name = wordAt(words, at + 1).key.replace(/-s$/, '')
  const isSaint = [name, name.slice(0, -1)].some((key) => style.vocabulary.entries.get(key)?.is.saint)
  const endsThere = to === at + 2 || (to === at + 3 && wordAt(words, at + 2).is.townEnd)
  if (isSaint && endsThere && !(before.hasDigit && wordAt(words, at - 1).gap >= gaps.comma)) return w.saintsName
  const hasEnded = wordAt(words, at).gap >= gaps.comma || before.is.typeAfter || (before.is.direction && at > 2)
  return hasEnded ? w.saintAfterType : w.saintOrStreet
}

/** "Fort Mill" and "South Bend" start as towns do, and "Dr Chicago" and "B Seattle" do not. */
function scoreFirstWord(w: Weights, address: Address, from: number, to: number): number {
  const { words } = address
  const first = wordAt(words, from)
  const { is } = first
  if (is.townStart && is.typeAfter) return scoreSaint(w, address, from, to)
  if (is.direction || is.townStart) {
    // "Salt Lake City" must beat "Lake City", and "West Palm Beach" "Palm Beach".
    const inner = to - from > 2 && wordAt(words, from + 1).is.townStart ? w.secondTownStartWord : 0
    if (!is.direction) return inner + w.townStartWord
    return first.key.length > 2 ? inner + w.directionStartsTown : inner
  }
  if (is.typeAfter || is.typeBefore || is.spot || is.floor || is.company) return w.streetWordStartsTown
  if (is.link || isLetter(first) || isRomanNumeral(first)) return w.linkStartsTown
  return is.townEnd || is.looseAfter ? w.looseWordStartsTown : 0
}

function scoreLastWord(w: Weights, { layout }: Address, word: Word): number {
  const { is } = word
  if (is.townEnd) return w.townEndWord
  if (is.link) return w.linkEndsTown
  if (is.townStart) return w.startWordEndsTown
  if (is.typeAfter && word.key.length > 2) return w.typeEndsTown
  const isAbbreviation = layout.provinces.get(word.key)?.isShort && layout.hasProvince
  return isAbbreviation || (is.typeAfter && !layout.codeFirst) ? w.abbreviationEndsTown : 0
}

function scoreEdges(w: Weights, address: Address, from: number, to: number): number {
  const last = wordAt(address.words, to - 1)
  const isBeforeLabel = last.is.unit && !last.is.looseAfter && joinedAt(address.words, to).hasDigit
  if (to - from === 1) return isBeforeLabel ? w.unitWordAsTown : scoreLoneWord(w, address, last)
  return scoreFirstWord(w, address, from, to) + scoreLastWord(w, address, last)
}

/** After its code, a town may look like almost anything. */
function scoreEdgesAfterCode(w: Weights, address: Address, from: number, to: number): number {
  const edges = scoreEdges(weights, address, from, to)
  if (edges <= thresholds.brokenTown) return w.brokenTownAfterCode
  return edges <= thresholds.oddTown ? w.oddTownAfterCode : 0
}

/** Whether a unit or a box starts at a word: "Ste B", "BP 12". "Flat Rock" and "Bay St Louis" are towns. */
function holdsUnit(words: readonly Word[], at: number, to: number): boolean {
  const end = unitEnd(words, at) ?? boxEnd(words, at)
  if (end === undefined || end > to) return false
  const label = wordAt(words, end - 1)
  return label.hasDigit || label.key.length !== 2
}

/** A town may end in a district's number: "Praha 5". */
function scoreNumber(
  w: Weights,
  words: readonly Word[],
  from: number,
  at: number,
  to: number,
  followsCode: boolean,
): number {
  if (at < to - 1 || wordAt(words, at).key.length > 2) return w.numberInTown
  if (followsCode) return 0
  return from > 0 && wordAt(words, from).gap >= gaps.comma ? w.districtNumber : w.districtNumberInLine
}

/** How much some words look like a town's name. After its code, a town is all that follows, and its length is free. */
export function scoreTownName(w: Weights, address: Address, from: number, to: number, followsCode: boolean): number {
  const { words, text } = address
  const first = wordAt(words, from)
  if (first.is.numberMark && wordAt(words, from + 1).hasDigit) return w.numberAsTown
  if (first.hasDigit) return to - from === 3 && wordAt(words, from + 1).is.route ? w.numberStartsTown : w.numberAsTown
  if (text.charAt(first.start) === '(') return w.remarkStartsTown

  let score = followsCode ? scoreEdgesAfterCode(w, address, from, to) : scoreEdges(w, address, from, to)
  if (to - from === 1) return score
  const isDistrict = first.is.landmark || (first.is.district && !first.is.townStart && wordAt(words, to - 1).hasDigit)
  if (isDistrict) score += w.districtAsTown
  for (let at = from; at < to; at++) {
    const word = wordAt(words, at)
    if (word.is.careOf || holdsUnit(words, at, to)) score += w.unitInTown
    if (at === from) continue
    if (word.hasDigit) score += scoreNumber(w, words, from, at, to, followsCode)
    if (word.gap === gaps.dash) score += w.dashInTown
    if (followsCode) continue
    if (at < to - 1 && word.is.typeAfter) score += word.is.townStart ? w.saintInTown : w.typeInTown
    if (!word.is.link) score += w.furtherTownWord
  }
  return score
}
