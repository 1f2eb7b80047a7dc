import type { Rule, Weights } from '../parse/weights.ts'
import type { StreetStyle } from '../words/style.ts'
import { gaps } from '../words/tokens.ts'
import { joinedAt, type Span, type Word, wordAt } from '../words/words.ts'
import { scoreStreetName } from './street-name.ts'

/** A stretch of the lines above the town. `text` is what no rule knows, such as an addressee or a building. */
export interface Part extends Span {
  readonly kind: 'street' | 'unit' | 'box' | 'text'
  /** A street's house number. */
  readonly number: Span | undefined
  /** A unit between a street's number and its name: "410 Unit 100 Elm St". */
  readonly unit: Span | undefined
}

/** The best reading of the words up to a position: its last part, which leads back to the others. */
export interface Path extends Part {
  readonly score: number
  readonly previous: Path | undefined
  /** The rules that score a unit or a box. */
  readonly rules: readonly Rule[] | undefined
  /** Whether no street or box has been read yet. */
  readonly isOpen: boolean
}

/** The words of a text, and how their country writes its streets. */
export interface Lines {
  readonly words: readonly Word[]
  readonly style: StreetStyle
}

/** The parts of a path, in order. */
export function partsOf(path: Path | undefined): Path[] {
  const parts: Path[] = []
  for (let step = path; step?.previous; step = step.previous) parts.push(step)
  return parts.reverse()
}

/** A street without its number. */
export function nameOf({ from, to, number, unit }: Part): Span {
  if (!number) return { from, to }
  return number.from === from ? { from: (unit ?? number).to, to } : { from, to: number.from }
}

/** Whether some words start with a road's type or number: "Via Roma", "Highway 9". Two letters may be initials. */
export function startsAsRoad(words: readonly Word[], from: number, to: number): boolean {
  const { is, key } = wordAt(words, from)
  return to - from > 1 && ((is.typeBefore && key.length > 2) || (is.route && wordAt(words, from + 1).hasDigit))
}

/** What it costs to start a new part at a word. */
export function scoreCut(w: Weights, words: readonly Word[], at: number): number {
  return wordAt(words, at).gap === gaps.space ? w.cut : 0
}

export function scoreLeadingNumber(w: Weights, { words, style }: Lines, { from, to }: Span): number {
  const first = wordAt(words, from)
  // Where numbers follow the name, one in mid-line belongs to the words before it: "Olivos 3 Playa Blanca".
  if (!style.numberFirst && first.gap === gaps.space) return 0
  // "One Harbor Way" has a number, but "Seven Mile Road" may have none. "#4" is more often a unit.
  const doubt = first.is.numeral || first.key === '#' ? w.doubtfulNumber : 0
  const comma = wordAt(words, to).gap >= gaps.comma ? w.numberBeyondComma : 0
  return (style.numberFirst ? w.usualNumber : w.numberOnOtherSide) + doubt + comma
}

export function scoreTrailingNumber(w: Weights, { words, style }: Lines, from: number): number {
  const { gap, is } = wordAt(words, from)
  const comma = gap >= gaps.comma ? w.numberBeyondComma : 0
  return (style.numberFirst ? w.numberOnOtherSide : w.usualNumber) + comma + (is.distance ? w.distanceAlongRoad : 0)
}

/** Text seldom stops in mid-line, and never at "of" or "Unit", nor at a word that marks a street's name. */
function scoreStop(w: Weights, words: readonly Word[], at: number): number {
  const next = joinedAt(words, at)
  if (next.key === '') return 0
  const { is } = wordAt(words, at - 1)
  return is.link || is.unit || is.box || is.route || is.typeBefore || next.is.link
    ? w.textStopsAtLink
    : w.textStopsInLine
}

function isRoadLine(words: readonly Word[], from: number, to: number): boolean {
  if (wordAt(words, from).gap < gaps.comma || wordAt(words, to).gap < gaps.comma) return false
  return startsAsRoad(words, from, to) || (to - from > 1 && wordAt(words, to - 1).is.typeAfter)
}

/** How well some words read as text that is no street, unit or box. */
export function scoreText(w: Weights, words: readonly Word[], previous: Path, to: number): number {
  const { to: from, isOpen } = previous
  const first = wordAt(words, from)
  let score = (isOpen ? w.textAbove : w.textBelow) + scoreStop(w, words, to)
  // Cutting text up gains nothing.
  const goesOn = previous.kind === 'text' && previous.previous !== undefined && first.gap < gaps.comma
  if (first.is.careOf) score += goesOn ? w.markedText : w.careOf
  else if (first.is.district || first.is.landmark || (isOpen && first.is.title)) score += w.markedText
  if (goesOn && (first.is.district || first.is.landmark || first.is.title)) score += w.textGoesOn

  let isNamed = false
  for (let at = from; at < to; at++) {
    const { is } = wordAt(words, at)
    isNamed ||= is.building || (isOpen && (is.institution || is.company))
    if (!isOpen && at > from) score += w.furtherWordBelow
  }
  if (isNamed) score += w.namedPremises
  if (!isOpen) return score
  if (wordAt(words, to - 1).is.company && to - from > 1) return score + w.legalForm
  return isRoadLine(words, from, to) ? score + w.roadAsText : score
}

export function scoreRules(w: Weights, rules: readonly Rule[]): number {
  let score = 0
  for (const rule of rules) score += w[rule]
  return score
}

function scoreStreet(w: Weights, lines: Lines, street: Part): number {
  const { from, to } = nameOf(street)
  const { number, unit } = street
  const name = scoreStreetName(w, lines, from, to)
  if (!number) return name
  if (number.from > street.from) return name + scoreTrailingNumber(w, lines, number.from)
  return name + scoreLeadingNumber(w, lines, number) + (unit ? w.unitAfterNumber : 0)
}

/** What the last part of a path adds to its score. */
export function scorePart(w: Weights, lines: Lines, part: Path): number {
  const { previous, rules } = part
  if (!previous) return 0
  const cut = previous.previous ? scoreCut(w, lines.words, part.from) : 0
  if (rules) return cut + scoreRules(w, rules)
  return cut + (part.kind === 'street' ? scoreStreet(w, lines, part) : scoreText(w, lines.words, previous, part.to))
}
