import type { StreetStyle } from '../words/style.ts'
import { gaps } from '../words/tokens.ts'
import { joinedAt, type Span, type Word, wordAt } from '../words/words.ts'
import { isLetter, leadingNumberEnd, trailingNumberEnd } from './house-number.ts'
import { scoreStreetName } from './street-name.ts'
import { boxEnd, unitEnd } from './units.ts'

/** A stretch of the lines above the town. `text` is what no rule knows, such as an addressee or a building. */
export interface Part extends Span {
  readonly kind: 'street' | 'unit' | 'box' | 'text'
  /** A street's house number. */
  readonly number: Span | undefined
}

/** The best reading of the words up to a position: its last part, which leads back to the others. */
export interface Path extends Part {
  readonly score: number
  readonly previous: Path | undefined
}

/** By position, the best reading of the words before it that has no street or box yet, and the best that has one. */
export interface Paths {
  readonly open: (Path | undefined)[]
  readonly addressed: (Path | undefined)[]
}

const points = {
  usualNumber: 3,
  otherNumber: 1.5,
  unit: 3,
  spot: 1,
  bareUnit: -0.5,
  boxAlone: 5.5,
  boxBesideStreet: 3,
  textBefore: -1,
  textAfter: -2,
  /** Two parts with only a space between them. */
  cut: -1,
  clearLead: 5,
} as const

/** No part is longer, which keeps the time linear. Longer text is read as several parts. */
const longestPart = 14

/** What it costs to start a new part at a word. */
export function scoreCut(words: readonly Word[], at: number): number {
  return wordAt(words, at).gap === gaps.space ? points.cut : 0
}

/** The parts of a path, in order. */
export function partsOf(path: Path | undefined): Part[] {
  const parts: Part[] = []
  for (let step = path; step?.previous; step = step.previous) parts.push(step)
  return parts.reverse()
}

/** Reads words as street, units, boxes and other text, by keeping the best reading up to each word. */
class LineReader {
  readonly paths: Paths = { open: [], addressed: [] }
  readonly #words: readonly Word[]
  readonly #style: StreetStyle
  readonly #end: number

  constructor(words: readonly Word[], style: StreetStyle, { from, to }: Span) {
    this.#words = words
    this.#style = style
    this.#end = to
    const { open, addressed } = this.paths
    for (let at = 0; at <= to; at++) {
      open.push(undefined)
      addressed.push(undefined)
    }
    open[from] = { kind: 'text', from, to: from, number: undefined, score: 0, previous: undefined }
    for (let at = from; at < to; at++) this.#readAt(at)
  }

  #readAt(at: number): void {
    const { open, addressed } = this.paths
    const before = open[at]
    const after = addressed[at]
    const limit = this.#lineEnd(at)
    if (before) {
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
    if (before) this.#offerLabelled(addressed, before, 'box', box, points.boxAlone)
    if (before) this.#offerLabelled(open, before, 'box', box, points.boxBesideStreet)
    if (after) this.#offerLabelled(addressed, after, 'box', box, points.boxBesideStreet)
  }

  /** Once "12 Main" reads well as a street, no better one starts at its "St".  Not trying saves time. */
  #isMidStreet(before: Path, after: Path | undefined): boolean {
    const { gap, hasDigit, is } = wordAt(this.#words, before.to)
    if (!after || gap !== gaps.space || hasDigit || is.typeBefore || is.numeral) return false
    return after.score - before.score > points.clearLead
  }

  /** The next comma or line end, or as far as a part can reach. */
  #lineEnd(from: number): number {
    const limit = Math.min(this.#end, from + longestPart)
    let to = from + 1
    while (to < limit && wordAt(this.#words, to).gap < gaps.comma) to++
    return to
  }

  #offer(paths: Paths['open'], previous: Path, kind: Part['kind'], to: number, gain: number, number?: Span): void {
    if (to > this.#end) return
    const from = previous.to
    const score = previous.score + gain + (previous.previous ? scoreCut(this.#words, from) : 0)
    const rival = paths[to]
    if (!rival || score > rival.score) paths[to] = { kind, from, to, number, score, previous }
  }

  /** Offers a unit or a box, and also with a letter or direction after it: "Apt 13 C", "Unit 2 East". */
  #offerLabelled(paths: Paths['open'], previous: Path, kind: Part['kind'], to: number, gain: number): void {
    this.#offer(paths, previous, kind, to, gain)
    const next = joinedAt(this.#words, to)
    if (next.is.direction) this.#offer(paths, previous, kind, to + 1, gain - 1)
    else if (isLetter(next)) this.#offer(paths, previous, kind, to + 1, gain)
  }

  #readStreets(previous: Path, limit: number): void {
    const hasNumber = this.#readNumberFirst(previous)
    // Where numbers come first, "12 Main St" has one. Elsewhere a name may start with a number: "3 Maja 12".
    const isSure = hasNumber && this.#style.numberFirst && wordAt(this.#words, previous.to).hasDigit
    if (!isSure || limit === previous.to + 1) this.#readNameFirst(previous, limit)
  }

  /** Offers the streets that start with their house number, and tells whether there are any. */
  #readNumberFirst(previous: Path): boolean {
    const words = this.#words
    const number = { from: previous.to, to: leadingNumberEnd(words, previous.to) }
    if (number.to === number.from || number.to >= this.#end) return false
    // Before a comma, a number is the street's only if it stands alone: "16, rue Haute", not "Studio 21, Mill Road".
    const followsText = previous.kind === 'text' && wordAt(words, number.from).gap < gaps.comma
    if (followsText && wordAt(words, number.to).gap >= gaps.comma) return false
    const gain = this.#scoreLeadingNumber(number)
    const limit = this.#withDirection(this.#lineEnd(number.to))
    for (let to = number.to + 1; to <= limit; to++)
      this.#offer(this.paths.addressed, previous, 'street', to, gain + scoreStreetName(words, number.to, to), number)
    return true
  }

  /** Offers the streets that start with their name, with a house number after it and without. */
  #readNameFirst(previous: Path, limit: number): void {
    const words = this.#words
    const { addressed } = this.paths
    const { numberFirst } = this.#style
    for (let to = previous.to + 1, last = this.#withDirection(limit); to <= last; to++) {
      const name = scoreStreetName(words, previous.to, to)
      this.#offer(addressed, previous, 'street', to, name)
      const end = trailingNumberEnd(words, to)
      if (end === to) continue
      // After a comma, a number is the street's only if it stands alone: "Av. Paulista, 1578", not "Acme, 12 Main St".
      const isParted = wordAt(words, to).gap >= gaps.comma
      const gain = (numberFirst ? points.otherNumber : points.usualNumber) - (isParted ? 0.5 : 0)
      const startsLine = isParted && numberFirst && joinedAt(words, end).key !== ''
      if (!startsLine) this.#offer(addressed, previous, 'street', end, name + gain, { from: to, to: end })
    }
  }

  #scoreLeadingNumber({ from, to }: Span): number {
    const first = wordAt(this.#words, from)
    const usual = this.#style.numberFirst ? points.usualNumber : points.otherNumber
    // "One Harbor Way" has a number, but "Seven Mile Road" may have none. "#4" is more often a unit.
    const doubt = first.is.numeral || first.key === '#' ? 1.5 : 0
    // Where numbers follow the name, one in mid-line belongs to the words before it: "Olivos 3 Playa Blanca".
    if (!this.#style.numberFirst && first.gap === gaps.space) return 0
    return usual - doubt - (wordAt(this.#words, to).gap >= gaps.comma ? 0.5 : 0)
  }

  /** The "NW" of "900 K Street, NW" is the street's in spite of the comma. */
  #withDirection(end: number): number {
    const word = wordAt(this.#words, end)
    const isShortDirection = word.is.direction && word.key.length <= 2
    return end < this.#end && word.gap >= gaps.comma && isShortDirection ? end + 1 : end
  }

  #readUnits(paths: Paths['open'], previous: Path): void {
    const at = previous.to
    const word = wordAt(this.#words, at)
    const end = unitEnd(this.#words, at)
    if (end !== undefined) this.#offerLabelled(paths, previous, 'unit', end, points.unit)
    if (word.is.spot) this.#offer(paths, previous, 'unit', at + 1, points.spot)
    // The "12C" of "9 W Elm, 12C" has no word to mark it.
    if (paths !== this.paths.addressed) return
    if (word.hasDigit) this.#offerLabelled(paths, previous, 'unit', at + 1, points.bareUnit)
    else if (isLetter(word) && !word.is.direction) this.#offer(paths, previous, 'unit', at + 1, points.bareUnit)
  }

  /** Text seldom stops in mid-line, and never at "of" or "Unit", nor at a word that marks a street's name. */
  #costOfStopping(at: number): number {
    const next = joinedAt(this.#words, at)
    if (next.key === '') return 0
    const { is } = wordAt(this.#words, at - 1)
    return is.link || is.unit || is.box || is.route || is.typeBefore || next.is.link ? 3 : 0.5
  }

  #readText(paths: Paths['open'], previous: Path, limit: number): void {
    const from = previous.to
    const first = wordAt(this.#words, from)
    const isAbove = paths === this.paths.open
    let base: number = isAbove ? points.textBefore : points.textAfter
    if (first.is.careOf) base += 3
    else if (first.is.district || (isAbove && first.is.title)) base += 1.5
    let isMarked = false
    for (let to = from + 1; to <= limit; to++) {
      const { is } = wordAt(this.#words, to - 1)
      isMarked ||= is.building || (isAbove && (is.institution || is.company))
      let gain = base + (isMarked ? 0.8 : 0) - (isAbove ? 0 : 0.3 * (to - from - 1))
      if (isAbove && is.company && to - from > 1) gain += 1
      gain -= this.#costOfStopping(to)
      // Cutting text up gains nothing.
      const continues = previous.kind === 'text' && previous.previous && first.gap < gaps.comma
      this.#offer(paths, previous, 'text', to, continues ? Math.min(gain, -0.5) : gain)
    }
  }
}

/** The best readings of the words in a span, for every place where they could end. */
export function readLines(words: readonly Word[], style: StreetStyle, span: Span): Paths {
  return new LineReader(words, style, span).paths
}
