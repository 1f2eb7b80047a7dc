// Which street of a register a typed name means.
import { compareStreetNames, type StreetDifferences } from '../../match/compare-streets.ts'
import type { StreetName } from '../../match/street-name.ts'
import { registerWords } from '../../registers/words.ts'
import { streetStyleOf } from '../../words/style.ts'
import type { Vocabulary } from '../../words/vocabulary.ts'
import { type Question, type RankedArea, ranks } from './areas.ts'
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

function doubtOf({ name, type, direction }: StreetDifferences): number {
  if (name === 'different' || name === 'missing' || type === 'different' || direction === 'different')
    return Number.POSITIVE_INFINITY
  return (name ? doubts.name : 0) + (type ? doubts.type : 0) + (direction ? doubts.direction : 0)
}

function doubtBetween(typed: Name, listed: Name, vocabulary: Vocabulary): number {
  if (typed.key === listed.key) return 0
  return doubtOf(compareStreetNames(readingOf(typed, vocabulary), readingOf(listed, vocabulary)))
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
  const isSame = (name: ListedName): boolean => name.key.includes(word) && doubtBetween(typed, name, vocabulary) === 0
  return (await namesIn(view, areas)).some((names) => names.some(isSame))
}

const isSameName = (a: StreetName, b: StreetName): boolean => doubtOf(compareStreetNames(a, b)) === 0

/**
 * The parts of the street that a name means, in all areas. It is `several` where streets of different names fit equally
 * well, and empty where none does.
 */
export async function chooseStreet(
  typed: Name,
  areas: readonly RankedArea[],
  question: Question,
): Promise<Candidate[] | 'several'> {
  const { vocabulary } = streetStyleOf(question.country)
  const lists = await namesIn(
    question.view,
    areas.map(({ area }) => area),
  )
  const all: Candidate[] = []
  for (const [at, { rank }] of areas.entries()) {
    for (const name of lists[at] ?? []) {
      const doubt = doubtBetween(typed, name, vocabulary)
      if (doubt < Number.POSITIVE_INFINITY) all.push({ name, rank, doubt })
    }
  }
  // A street of the very name anywhere in the town is meant sooner than a similar one at the code.
  all.sort((a, b) => a.doubt - b.doubt || a.rank - b.rank)
  const [best] = all
  if (!best) return []
  const fitting = all.filter(({ doubt }) => doubt === best.doubt)
  if (best.rank === ranks.beside) return []
  if (best.doubt === 0) return fitting

  const reading = readingOf(best.name, vocabulary)
  const isBestStreet = ({ name }: Candidate): boolean =>
    name.street === best.name.street || isSameName(readingOf(name, vocabulary), reading)
  if (!fitting.every((other) => other.rank > best.rank || isBestStreet(other))) return 'several'
  // A name that is a real street's is no typing error.
  if (best.doubt >= doubts.name && (await isRealStreet(typed, question))) return []
  return fitting.filter(isBestStreet)
}
