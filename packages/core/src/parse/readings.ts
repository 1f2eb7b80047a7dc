import type { Country } from '../country/country.ts'
import type { Location } from '../location/location.ts'
import { type Paths, readLines } from '../streets/lines.ts'
import { nameOf, type Part, type Path, partsOf, scoreCut, scorePart } from '../streets/parts.ts'
import { gaps, type Token } from '../words/tokens.ts'
import { thresholds, type Weights, weights } from '../words/weights.ts'
import { labelWords, type Span, textOf, type Word, wordAt } from '../words/words.ts'
import { type Code, scoreCode } from './codes.ts'
import { readEastAsian } from './east-asian.ts'
import { type Finding, findingsOf } from './evidence.ts'
import { fieldsOf } from './fields.ts'
import { type Address, layoutOf } from './layout.ts'
import { findLocalities, type Locality } from './locality.ts'
import { scoreOrder, scoreTownIn } from './order.ts'
import { scoreProvince } from './provinces.ts'

/** One way to read a text as an address of one country. */
export interface Reading {
  readonly country: Country
  /** In points, where 1 is a hint and 4 is near proof. */
  readonly score: number
  /** Its postal code, as typed and in its official form, if that is valid. */
  readonly code: Pick<Code, 'typed' | 'value'> | undefined
  /** Whether it has something in the code's place that is not a valid code. */
  readonly hasBadCode?: boolean
  readonly hasCity: boolean
  /** Where the province stands in the text, and whether the code lies in it or in another. */
  readonly province:
    | { readonly start: number; readonly end: number; readonly agrees: boolean; readonly disagrees?: boolean }
    | undefined
  /** A word beside the town that looks like more of its name: the "di" of "Marina di Bibbona", the "Fort" of "Road Fort Langley". */
  readonly cutFromTown?: Word | undefined
  /** What the score is made of. It is worked out only when asked for. */
  findings(): Finding[]
  /** The words of the street's name. */
  streetName(): readonly Word[]
  fields(): Location
}

/** The words below each possible town are read anew, so a limit keeps a long text quick. */
const mostWordsBelow = 40

/** A locality, with the best reading of the words above and below it. */
interface Candidate {
  readonly locality: Locality
  readonly above: Path | undefined
  readonly below: Path | undefined
  /** Whether the street is among the words below. */
  readonly isStreetBelow: boolean
  readonly score: number
}

const scoreOf = (path: Path | undefined): number => path?.score ?? Number.NEGATIVE_INFINITY

/** Where the lines end. A code that stands apart from the town is under them. */
const endOfLines = ({ words }: Address, { frame }: Locality): number =>
  frame.order === 'codeApart' && frame.code ? frame.code.from : words.length

/** How well a locality stands apart from the words around it. */
function scoreEdges(w: Weights, address: Address, locality: Locality): number {
  const { from, to, city, frame } = locality
  const end = endOfLines(address, locality)
  // A code shows by itself where it starts.
  const start = from === frame.code?.from && city ? 0 : scoreCut(w, address.words, from)
  if (to < end) return start + scoreCut(w, address.words, to)
  return from === 0 && frame.code?.to === end && !frame.province ? start + w.onlyTown : start
}

/** However well the lines under a whole address read, they must not draw the town upwards. */
const isClearBelow = (path: Path | undefined): boolean => scoreOf(path) > weights.clearLinesBelow

/** What stands below the town is more often a unit than text, and text that goes on after the town is its name's. */
function scoreLinesBelow(
  w: Weights,
  words: readonly Word[],
  { from, frame }: Locality,
  path: Path | undefined,
): number {
  const [first] = partsOf(path)
  const { gap, is } = wordAt(words, first?.from ?? -1)
  const goesOn = first?.kind === 'text' && gap < gaps.comma && !is.careOf
  const isLone = !frame.province && (!frame.code || from === 0)
  const lone = first?.kind === 'text' && isLone ? w.linesBelowLoneTown : 0
  return w.linesBelowTown + lone + (goesOn ? w.textAfterTown : 0) + (isClearBelow(path) ? w.clearLinesBelow : 0)
}

/** With no commas, the town before a street is as short as can be. */
function scoreStreetBelow(w: Weights, { layout }: Address, { city }: Locality): number {
  let score = layout.largeFirst ? 0 : w.streetBelowTown
  for (let at = city?.from ?? 0; at < (city?.to ?? 0); at++) score += w.townWordAboveStreet
  return score
}

function complete(address: Address, locality: Locality, top: Paths, rest: (from: number) => Paths): Candidate {
  const { from, to } = locality
  const end = endOfLines(address, locality)
  const hasStreet = scoreOf(top.addressed[from]) >= scoreOf(top.open[from]) - thresholds.noStreet
  const above = hasStreet ? top.addressed[from] : top.open[from]
  const score = locality.score + scoreEdges(weights, address, locality)
  if (to === end) return { locality, above, below: undefined, isStreetBelow: false, score: score + scoreOf(above) }

  const { open, addressed } = rest(to)
  const lines =
    scoreLinesBelow(weights, address.words, locality, open[end]) + (isClearBelow(open[end]) ? 0 : scoreOf(open[end]))
  const streetAbove = score + scoreOf(above) + lines
  const streetBelow = score + scoreOf(top.open[from]) + scoreOf(addressed[end])
  const ifBelow = streetBelow + scoreStreetBelow(weights, address, locality)
  return ifBelow > streetAbove
    ? { locality, above: top.open[from], below: addressed[end], isStreetBelow: true, score: ifBelow }
    : { locality, above, below: open[end], isStreetBelow: false, score: streetAbove }
}

/** Scores a candidate again, piece by piece, and notes the rules. */
function findingsFor(address: Address, { locality, above, below, isStreetBelow }: Candidate): Finding[] {
  const { frame, city } = locality
  const { code, province } = frame
  const note = (span: Span, score: (w: Weights) => number): Finding[] =>
    findingsOf(textOf(address.text, address.words, span), score)
  const ofParts = (path: Path | undefined): Finding[] =>
    partsOf(path).flatMap((part) => note(part, (w) => scorePart(w, address, part)))
  const ofBelow = (path: Path): Finding[] => {
    const span = { from: locality.to, to: path.to }
    if (isStreetBelow) return [...note(span, (w) => scoreStreetBelow(w, address, locality)), ...ofParts(path)]
    return [
      ...note(span, (w) => scoreLinesBelow(w, address.words, locality, path)),
      ...(isClearBelow(path) ? [] : ofParts(path)),
    ]
  }
  return [
    ...ofParts(above),
    ...(city ? note(city, (w) => scoreTownIn(w, address, frame, city)) : []),
    ...(province ? note(province, (w) => scoreProvince(w, address, province, code)) : []),
    ...(code ? note(code, (w) => scoreCode(w, address, code)) : []),
    ...note(locality, (w) => scoreOrder(w, address, frame) + scoreEdges(w, address, locality)),
    ...(below ? ofBelow(below) : []),
  ]
}

function streetNameIn(words: readonly Word[], parts: readonly Part[]): readonly Word[] {
  const street = parts.find(({ kind }) => kind === 'street')
  if (!street) return []
  const { from, to } = nameOf(street)
  return words.slice(from, to)
}

function cutFromTown(words: readonly Word[], { locality: { city }, above, below }: Candidate): Word | undefined {
  if (!city) return undefined
  const after = wordAt(words, city.to)
  if (after.gap === gaps.dash && below?.kind === 'text' && below.from === city.to) return after
  if (above?.to !== city.from || wordAt(words, city.from).gap >= gaps.comma) return undefined
  const before = wordAt(words, city.from - 1)
  if (above.kind === 'text' && wordAt(words, above.from).gap >= gaps.comma) return above.isOpen ? undefined : before
  const { townStart, typeAfter, looseAfter } = before.is
  return townStart && !typeAfter && !looseAfter && wordAt(words, city.from - 2).is.typeAfter ? before : undefined
}

function toReading(address: Address, candidate: Candidate): Reading {
  const { country, words } = address
  const { locality, above, below, score } = candidate
  const { code, province } = locality.frame
  const isValid = code?.form === 'valid' || (code?.form === 'padded' && province?.agrees === true)
  const parts = (): Part[] => (below ? [...partsOf(above), ...partsOf(below)] : partsOf(above))
  return {
    country,
    score,
    code: isValid ? code : undefined,
    hasBadCode: code !== undefined && !isValid,
    hasCity: locality.city !== undefined,
    province: province && {
      start: wordAt(words, province.from).start,
      end: wordAt(words, province.to - 1).end,
      agrees: province.agrees,
      disagrees: province.disagrees,
    },
    cutFromTown: cutFromTown(words, candidate),
    findings: () => findingsFor(address, candidate),
    streetName: () => streetNameIn(words, parts()),
    fields: () => fieldsOf(address, locality, parts()),
  }
}

/** The readings of some tokens in a country, the best first. `margin` is how far behind the best the others may be. */
export function readingsOf(country: Country, text: string, tokens: readonly Token[], margin: number): Reading[] {
  const layout = layoutOf(country)
  const unspaced = layout.largeFirst ? readEastAsian(country, text, tokens) : undefined
  if (unspaced) return [unspaced]

  const words = labelWords(tokens, layout.style.vocabulary)
  const address: Address = { country, layout, style: layout.style, text, words }
  const localities = findLocalities(address).filter(({ to }) => words.length - to <= mostWordsBelow)
  let lastStart = 0
  for (const { from } of localities) lastStart = Math.max(lastStart, from)
  const top = readLines(address, { from: 0, to: lastStart })
  const rests: Paths[] = []
  const rest = (from: number): Paths => {
    rests[from] ??= readLines(address, { from, to: words.length })
    return rests[from]
  }

  const candidates = localities.map((locality) => complete(address, locality, top, rest))
  const best = candidates.reduce((a, b) => (b.score > a.score ? b : a))
  if (margin === 0) return [toReading(address, best)]
  return candidates
    .filter(({ score }) => score >= best.score - margin)
    .sort((a, b) => b.score - a.score)
    .map((candidate) => toReading(address, candidate))
}
