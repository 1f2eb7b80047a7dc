import { gaps } from '../words/tokens.ts'
import { type Rule, thresholds, weights } from '../words/weights.ts'
import { joinedAt, type Span, type Word, wordAt } from '../words/words.ts'
import { isFlatBeforeNumber, isLetter, leadingNumberEnd, trailingNumberEnd } from './house-number.ts'
import {
  type Lines,
  marksText,
  namesPremises,
  type Part,
  type Path,
  scoreCut,
  scoreLeadingNumber,
  scoreRules,
  scoreTextEnd,
  scoreTextStart,
  scoreTrailingNumber,
} from './parts.ts'
import { scoreStreetName } from './street-name.ts'
import { boxEnd, unitEnd } from './units.ts'

/** By position, the best reading of the words before it that has no street or box yet, and the best that has one. */
export interface Paths {
  readonly open: (Path | undefined)[]
  readonly addressed: (Path | undefined)[]
}

type Track = Paths['open']

/** No part is longer, which keeps the time linear. Longer text is read as several parts. */
const longestPart = 14

function mayMarkPart({ hasDigit, is }: Word): boolean {
  const isOfStreet = is.typeAfter || is.typeBefore || is.looseAfter || is.looseBefore || is.ending || is.route
  return hasDigit || isOfStreet || is.direction || is.ordinal || is.unit || is.floor || is.box || is.spot
}

/** Reads words as street, units, boxes and other text, by keeping the best reading up to each word. */
class LineReader {
  readonly paths: Paths = { open: [], addressed: [] }
  readonly #lines: Lines
  readonly #words: readonly Word[]
  readonly #end: number
  /** The last word that could mark a street, a unit or a box. Past it, much need not be tried. */
  readonly #lastMark: number

  constructor(lines: Lines, { from, to }: Span) {
    this.#lines = lines
    this.#words = lines.words
    this.#end = to
    let lastMark = to - 1
    while (lastMark >= from && !mayMarkPart(wordAt(lines.words, lastMark))) lastMark--
    this.#lastMark = lastMark
    const { open, addressed } = this.paths
    for (let at = 0; at <= to; at++) {
      open.push(undefined)
      addressed.push(undefined)
    }
    // biome-ignore format: the empty path
    open[from] = {
      kind: 'text', from, to: from, number: undefined, unit: undefined, rules: undefined, isOpen: true, score: 0,
      previous: undefined,
    }
    for (let at = from; at < to; at++) this.#readAt(at)
  }

  #readAt(at: number): void {
    const { open, addressed } = this.paths
    const before = open[at]
    const after = addressed[at]
    const limit = this.#lineEnd(at)
    const isSettled = at > this.#lastMark && after && before && after.score - before.score > thresholds.clearStreet
    if (before && !isSettled) {
      if (!this.#isMidStreet(before, after)) this.#readStreets(before, limit)
      this.#readUnits(open, before)
      this.#readText(open, before, limit)
    }
    if (after) {
      this.#readUnits(addressed, after)
      this.#readText(addressed, after, limit)
    }
    const box = boxEnd(this.#words, at)
    if (box === undefined) return
    if (before) this.#offerLabelled(addressed, before, 'box', box, 'boxAlone')
    if (before) this.#offerLabelled(open, before, 'box', box, 'boxBesideStreet')
    if (after) this.#offerLabelled(addressed, after, 'box', box, 'boxBesideStreet')
  }

  /** Once "12 Main" reads well as a street, no better one starts at its "St".  Not trying saves time. */
  #isMidStreet(before: Path, after: Path | undefined): boolean {
    const { gap, hasDigit, is } = wordAt(this.#words, before.to)
    if (!after || gap !== gaps.space || (hasDigit && !is.ordinal) || is.typeBefore || is.numeral) return false
    return after.score - before.score > thresholds.clearStreet
  }

  /** The next comma or line end, or as far as a part can reach. */
  #lineEnd(from: number): number {
    const limit = Math.min(this.#end, from + longestPart)
    let to = from + 1
    while (to < limit && wordAt(this.#words, to).gap < gaps.comma) to++
    return to
  }

  /** Keeps a part if it gives the best path to its end. `gain` is what `scorePart` gives for it, but for the cut. */
  #offer(
    track: Track,
    previous: Path,
    kind: Part['kind'],
    to: number,
    gain: number,
    number?: Span,
    unit?: Span,
    rules?: readonly Rule[],
  ): void {
    if (to > this.#end) return
    const from = previous.to
    const score = previous.score + gain + (previous.previous ? scoreCut(weights, this.#words, from) : 0)
    const rival = track[to]
    if (rival && score <= rival.score) return
    track[to] = { kind, from, to, number, unit, rules, isOpen: track === this.paths.open, score, previous }
  }

  #offerByRules(track: Track, previous: Path, kind: Part['kind'], to: number, rules: readonly Rule[]): void {
    this.#offer(track, previous, kind, to, scoreRules(weights, rules), undefined, undefined, rules)
  }

  /** Offers a unit or a box, and also with a letter or direction after it: "Apt 13 C", "Unit 2 East". */
  #offerLabelled(track: Track, previous: Path, kind: Part['kind'], to: number, rule: Rule): void {
    this.#offerByRules(track, previous, kind, to, [rule])
    const next = joinedAt(this.#words, to)
    if (next.is.direction) this.#offerByRules(track, previous, kind, to + 1, [rule, 'directionAfterLabel'])
    else if (isLetter(next)) this.#offerByRules(track, previous, kind, to + 1, [rule])
  }

  #readStreets(previous: Path, limit: number): void {
    const hasNumber = this.#readNumberFirst(previous)
    // Where numbers come first, "12 Main St" has one. Elsewhere a name may start with a number: "3 Maja 12".
    const isSure = hasNumber && this.#lines.style.numberFirst && wordAt(this.#words, previous.to).hasDigit
    if (!isSure || limit === previous.to + 1) this.#readNameFirst(previous, limit)
  }

  /** Before a comma, a number that ends some text is the text's: "Studio 21, Mill Road". "Mairie 8, rue Haute" differs. */
  #isNumberOfText(previous: Path, number: Span): boolean {
    const next = wordAt(this.#words, number.to)
    if (previous.kind !== 'text' || wordAt(this.#words, number.from).gap >= gaps.comma) return false
    return next.gap >= gaps.comma && !(next.gap === gaps.comma && next.is.typeBefore && this.#lines.style.numberFirst)
  }

  /** Offers the streets that start with their house number, and tells whether there are any. */
  #readNumberFirst(previous: Path): boolean {
    const words = this.#words
    const number = { from: previous.to, to: leadingNumberEnd(words, previous.to) }
    if (number.to === number.from || number.to >= this.#end || this.#isNumberOfText(previous, number)) return false
    const gain = scoreLeadingNumber(weights, this.#lines, number)
    this.#readNamesAfter(previous, number, undefined, gain)

    const nameStart = joinedAt(words, number.to).is.unit ? unitEnd(words, number.to) : undefined
    if (nameStart !== undefined && nameStart < this.#end && !wordAt(words, nameStart).hasDigit)
      this.#readNamesAfter(previous, number, { from: number.to, to: nameStart }, gain + weights.unitAfterNumber)
    return true
  }

  #readNamesAfter(previous: Path, number: Span, unit: Span | undefined, gain: number): void {
    const from = (unit ?? number).to
    const limit = this.#nameLimit(from, this.#lineEnd(from))
    for (let to = from + 1; to <= limit; to++) {
      // "410 Lot 5 Road" is a street's name, and "12 Bay 4 Norman" has none after its unit.
      if (unit && (to === from + 1 || !wordAt(this.#words, to - 1).is.typeAfter)) continue
      const name = scoreStreetName(weights, this.#words, from, to)
      this.#offer(this.paths.addressed, previous, 'street', to, gain + name, number, unit)
    }
  }

  /** Offers the streets that start with their name, with a house number after it and without. */
  #readNameFirst(previous: Path, limit: number): void {
    const words = this.#words
    const { addressed } = this.paths
    for (let to = previous.to + 1, last = this.#nameLimit(previous.to, limit); to <= last; to++) {
      const name = scoreStreetName(weights, words, previous.to, to)
      this.#offer(addressed, previous, 'street', to, name)
      const end = trailingNumberEnd(words, to)
      if (end === to) continue
      // After a comma, a number is the street's only if it stands alone: "Av. Paulista, 1578", not "Acme, 12 Main St".
      const isParted = wordAt(words, to).gap >= gaps.comma
      if (isParted && this.#lines.style.numberFirst && joinedAt(words, end).key !== '') continue
      const gain = name + scoreTrailingNumber(weights, this.#lines, to)
      this.#offer(addressed, previous, 'street', end, gain, { from: to, to: end })
    }
  }

  /** How far a name may run on a line. Plain words after "Elm St" read better as text than as more of the name. */
  #nameLimit(from: number, end: number): number {
    const mark = this.#lastMark
    const { typeAfter, route, typeBefore } = wordAt(this.#words, mark).is
    if (mark > from && mark + 1 < end && typeAfter && !typeBefore && !wordAt(this.#words, mark - 1).is.direction)
      return route ? mark + 2 : mark + 1
    // The "NW" of "900 K Street, NW" is the street's in spite of the comma.
    const word = wordAt(this.#words, end)
    const isShortDirection = word.is.direction && word.key.length <= 2
    return end < this.#end && word.gap >= gaps.comma && isShortDirection ? end + 1 : end
  }

  #readUnits(track: Track, previous: Path): void {
    const at = previous.to
    const word = wordAt(this.#words, at)
    const end = unitEnd(this.#words, at)
    if (end !== undefined) this.#offerLabelled(track, previous, 'unit', end, 'unit')
    if (word.is.spot) this.#offerByRules(track, previous, 'unit', at + 1, ['spot'])
    if (previous.isOpen) {
      const isFlat = this.#lines.style.numberFirst && isFlatBeforeNumber(this.#words, at)
      if (isFlat) this.#offerByRules(track, previous, 'unit', at + 1, ['flatBeforeNumber'])
    } else if (word.hasDigit) this.#offerLabelled(track, previous, 'unit', at + 1, 'bareUnit')
    else if (isLetter(word) && !word.is.direction) this.#offerByRules(track, previous, 'unit', at + 1, ['bareUnit'])
  }

  #readText(track: Track, previous: Path, limit: number): void {
    // Cutting text up gains nothing, unless a word marks a new start or the text is too long for one part.
    const isMidText = previous.kind === 'text' && previous.previous && wordAt(this.#words, previous.to).gap < gaps.comma
    if (isMidText && limit - previous.from <= longestPart && !marksText(wordAt(this.#words, previous.to))) return
    let gain = scoreTextStart(weights, this.#words, previous)
    let isNamed = false
    for (let to = previous.to + 1; to <= limit; to++) {
      isNamed ||= namesPremises(wordAt(this.#words, to - 1), previous.isOpen)
      this.#offer(track, previous, 'text', to, gain + scoreTextEnd(weights, this.#words, previous, to, isNamed))
      if (!previous.isOpen) gain += weights.furtherWordBelow
    }
  }
}

/** The best readings of the words in a span, for every place where they could end. */
export function readLines(lines: Lines, span: Span): Paths {
  return new LineReader(lines, span).paths
}
