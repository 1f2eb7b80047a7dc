import type { StreetStyle } from '../words/style.ts'
import { gaps } from '../words/tokens.ts'
import type { Rule, Weights } from '../words/weights.ts'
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

/** Whether a word says by itself that text starts with it: "c/o", "Mrs", "Colonia", "Opposite". */
export const marksText = ({ is }: Word): boolean => is.careOf || is.title || is.district || is.landmark

/** Whether a word marks the name of a building, or above the street that of a business too. */
export const namesPremises = ({ is }: Word, isAbove: boolean): boolean =>
  is.building || (isAbove && (is.institution || is.company))

/** What text scores by where it starts, and with which word. */
export function scoreTextStart(w: Weights, words: readonly Word[], previous: Path): number {
  const { gap, is } = wordAt(words, previous.to)
  const base = previous.isOpen ? w.textAbove : w.textBelow
  const goesOn = previous.kind === 'text' && previous.previous !== undefined && gap < gaps.comma
  if (is.careOf) return base + (goesOn ? w.markedText : w.careOf)
  if (!is.district && !is.landmark && !(is.title && previous.isOpen)) return base
  return base + w.markedText + (goesOn ? w.textGoesOn : 0)
}

/** What text scores by where it ends, and by whether it names premises. */
export function scoreTextEnd(w: Weights, words: readonly Word[], previous: Path, to: number, isNamed: boolean): number {
  const stop = scoreStop(w, words, to)
  if (!previous.isOpen || to - previous.to === 1) return isNamed ? stop + w.namedPremises : stop
  const last = wordAt(words, to - 1)
  if (last.is.company) return stop + w.namedPremises + w.legalForm
  if (isRoadLine(words, previous.to, to)) return stop + w.roadAsText
  if (isNamed) return stop + w.namedPremises
  return last.hasDigit ? stop + w.numberEndsText : stop
}

/** How well some words read as text that is no street, unit or box. */
function scoreText(w: Weights, words: readonly Word[], previous: Path, to: number): number {
  const isNamed = words.slice(previous.to, to).some((word) => namesPremises(word, previous.isOpen))
  let score = scoreTextStart(w, words, previous) + scoreTextEnd(w, words, previous, to, isNamed)
  for (let at = previous.to + 1; at < to && !previous.isOpen; at++) score += w.furtherWordBelow
  return score
}

export function scoreRules(w: Weights, rules: readonly Rule[]): number {
  let score = 0
  for (const rule of rules) score += w[rule]
  return score
}

function scoreStreet(w: Weights, lines: Lines, street: Part): number {
  const { from, to } = nameOf(street)
  const { number, unit } = street
  const name = scoreStreetName(w, lines.words, from, to)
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
