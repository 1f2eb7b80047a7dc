import type { Country } from '../country/country.ts'
import type { Location } from '../location/location.ts'
import { type Part, type Path, type Paths, partsOf, readLines, scoreCut } from '../streets/lines.ts'
import { gaps, type Token } from '../words/tokens.ts'
import { labelWords, type Word, wordAt } from '../words/words.ts'
import type { Code } from './codes.ts'
import { readEastAsian } from './east-asian.ts'
import { fieldsOf } from './fields.ts'
import { type Address, layoutOf } from './layout.ts'
import { findLocalities, type Locality } from './locality.ts'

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
  /** Where the province stands in the text, and whether the code lies in it. */
  readonly province: { readonly start: number; readonly end: number; readonly agrees: boolean } | undefined
  /** The words of the street's name. */
  streetName(): readonly Word[]
  fields(): Location
}

const points = {
  /** Any line below the town. */
  below: -1,
  /** Text that goes on after the town, on its line. */
  textAfterTown: -5,
  /** Lines above the town, and no street among them. */
  noStreet: -1.5,
  onlyTown: -1,
  /** The street itself below the town, in a country that writes from small to large. */
  streetBelow: -4,
} as const

/** The words below each possible town are read anew, so a limit keeps a long text quick. */
const mostWordsBelow = 40

/** A locality, with the best reading of the words above and below it. */
interface Candidate {
  readonly locality: Locality
  readonly above: Path | undefined
  readonly below: Path | undefined
  readonly score: number
}

const scoreOf = (path: Path | undefined): number => path?.score ?? Number.NEGATIVE_INFINITY

/** What stands below the town is more often a unit than text, and text that goes on after the town is its name's. */
function scoreBelow(words: readonly Word[], path: Path | undefined): number {
  const [first] = partsOf(path)
  const { gap, is } = wordAt(words, first?.from ?? -1)
  const goesOn = first?.kind === 'text' && gap < gaps.comma && !is.careOf
  return Math.min(scoreOf(path), 1) + points.below + (goesOn ? points.textAfterTown : 0)
}

function complete(
  { layout, words }: Address,
  locality: Locality,
  top: Paths,
  rest: (from: number) => Paths,
): Candidate {
  const { from, to } = locality
  const end = locality.linesEnd ?? words.length
  // A line above the town is the street, unless it clearly is not.
  const hasStreet = scoreOf(top.addressed[from]) >= scoreOf(top.open[from]) + points.noStreet
  const above = hasStreet ? top.addressed[from] : top.open[from]
  // A code shows by itself where it starts.
  const cut = from === locality.code?.from && locality.city ? 0 : scoreCut(words, from)
  // A whole code with no province seldom comes with no street: "Oakdene Ludlow SY8 1AA".
  const isBare = from === 0 && to === end && locality.code?.to === end && !locality.province
  const score = locality.score + cut + (isBare ? points.onlyTown : 0)
  if (to === end) return { locality, above, below: undefined, score: score + scoreOf(above) }

  const { open, addressed } = rest(to)
  const withBelow = score + scoreCut(words, to)
  const streetAbove = withBelow + scoreOf(above) + scoreBelow(words, open[end])
  const streetBelow =
    withBelow + scoreOf(top.open[from]) + scoreOf(addressed[end]) + (layout.largeFirst ? 0 : points.streetBelow)
  // With no commas, the town before a street is as short as can be: "1016 Budapest Fő utca 11".
  const townLength = locality.city ? locality.city.to - locality.city.from : 0
  return streetBelow > streetAbove
    ? { locality, above: top.open[from], below: addressed[end], score: streetBelow - 0.3 * townLength }
    : { locality, above, below: open[end], score: streetAbove }
}

function streetNameIn(words: readonly Word[], parts: readonly Part[]): readonly Word[] {
  const street = parts.find(({ kind }) => kind === 'street')
  if (!street) return []
  const { from, to, number } = street
  if (!number) return words.slice(from, to)
  return number.from === from ? words.slice(number.to, to) : words.slice(from, number.from)
}

function toReading(address: Address, { locality, above, below, score }: Candidate): Reading {
  const { country, words } = address
  const { code, city, province } = locality
  const isValid = code?.form === 'valid' || (code?.form === 'padded' && province?.agrees === true)
  const parts = (): Part[] => (below ? [...partsOf(above), ...partsOf(below)] : partsOf(above))
  return {
    country,
    score,
    code: isValid ? code : undefined,
    hasBadCode: code !== undefined && !isValid,
    hasCity: city !== undefined,
    province: province && {
      start: wordAt(words, province.from).start,
      end: wordAt(words, province.to - 1).end,
      agrees: province.agrees,
    },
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
  const address: Address = { country, layout, text, words }
  const localities = findLocalities(address).filter(({ to }) => words.length - to <= mostWordsBelow)
  let lastStart = 0
  for (const { from } of localities) lastStart = Math.max(lastStart, from)
  const top = readLines(words, layout.style, { from: 0, to: lastStart })
  const rests: Paths[] = []
  const rest = (from: number): Paths => {
    rests[from] ??= readLines(words, layout.style, { from, to: words.length })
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
