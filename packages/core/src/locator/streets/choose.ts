// Which street of a register a typed name means.
import type { Country } from '../../country/country.ts'
import { compareStreetNames, type StreetDifferences } from '../../match/compare-streets.ts'
import { registerWords } from '../../registers/words.ts'
import { streetStyleOf } from '../../words/style.ts'
import type { Vocabulary } from '../../words/vocabulary.ts'
import type { Question, RankedArea } from './areas.ts'
import { type ListedName, type Name, namesIn, readingOf } from './names.ts'

/** A street that a typed name may mean. */
export interface Candidate {
  readonly name: ListedName
  /** Its area's. */
  readonly rank: number
  /** 0 where the names differ in spelling at most. */
  readonly doubt: number
}

/** What each difference between two names adds to the doubt that they are one street's. */
const doubts = { type: 1, direction: 2, name: 4 }

/** How far a street is from what was typed, by name and by place. */
export const costOf = ({ doubt, rank }: Candidate): number => doubt + rank

function doubtOf({ name, type, direction }: StreetDifferences): number {
  if (name === 'different' || name === 'missing' || type === 'different' || direction === 'different')
    return Number.POSITIVE_INFINITY
  return (name ? doubts.name : 0) + (type ? doubts.type : 0) + (direction ? doubts.direction : 0)
}

function doubtBetween(typed: Name, listed: Name, country: Country): number {
  return typed.key === listed.key
    ? 0
    : doubtOf(compareStreetNames(readingOf(typed, country), readingOf(listed, country)))
}

/** The word that tells most about a name: the longest that no word list has. */
export function tellingWord(words: readonly string[], { entries }: Vocabulary): string | undefined {
  const own = words.filter((word) => !entries.has(word))
  return (own.length > 0 ? own : [...words]).sort((a, b) => b.length - a.length)[0]
}

/** How many of the areas that have a word are asked whether they have the whole name. */
const mostAreasAsked = 12

/** Whether the registers have a street of just this name anywhere in the country. */
async function isRealStreet(typed: Name, { view, country }: Question): Promise<boolean> {
  const { vocabulary } = streetStyleOf(country)
  const word = tellingWord(registerWords(typed.text), vocabulary)
  if (!word) return false
  const areas = await view.areas({ country: country.code, word, limit: mostAreasAsked })
  const isSame = (name: ListedName): boolean => name.key.includes(word) && doubtBetween(typed, name, country) === 0
  return (await namesIn(view, areas)).some((names) => names.some(isSame))
}

/** "Stationstraat" and "Stationsstraat" are two spellings, though each may be a real street's. */
const withoutDoubles = ({ key }: Name): string => key.replace(/(\D)\1/g, '$1')

/**
 * The streets that a name may mean, the likeliest first. Each is a list of its parts in all areas, the best-fitting area
 * first. A similar name counts only where no street has the name itself.
 */
export async function streetsNamed(
  typed: Name,
  areas: readonly RankedArea[],
  question: Question,
): Promise<Candidate[][]> {
  const { view, country } = question
  const lists = await namesIn(
    view,
    areas.map(({ area }) => area),
  )
  const all: Candidate[] = []
  for (const [at, { rank }] of areas.entries()) {
    for (const name of lists[at] ?? []) {
      const doubt = doubtBetween(typed, name, country)
      if (doubt < Number.POSITIVE_INFINITY) all.push({ name, rank, doubt })
    }
  }
  let fitting = all.filter(({ doubt }) => doubt < doubts.name)
  if (fitting.length === 0 && all.length > 0) {
    // The name of a real street is no typing error.
    const isReal = await isRealStreet(typed, question)
    fitting = all.filter(({ name }) => !isReal || withoutDoubles(name) === withoutDoubles(typed))
  }
  const streets: Candidate[][] = []
  for (const part of fitting.sort((a, b) => costOf(a) - costOf(b) || a.doubt - b.doubt)) {
    const isItsStreet = ({ name }: Candidate): boolean =>
      name.street === part.name.street || doubtBetween(name, part.name, country) === 0
    const street = streets.find((parts) => parts.some(isItsStreet))
    if (!street) streets.push([part])
    else if (!street.some(({ name }) => name.street === part.name.street)) street.push(part)
  }
  return streets
}
