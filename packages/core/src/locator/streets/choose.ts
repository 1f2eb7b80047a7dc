// Which street of a register a typed name means.
import type { Country } from '../../country/country.ts'
import { compareStreetNames } from '../../match/compare-streets.ts'
import { route, type StreetName } from '../../match/street-name.ts'
import { registerWords } from '../../registers/words.ts'
import { isTypo, typosBetween } from '../../towns/typos.ts'
import { givenNames } from '../../words/given-names.ts'
import { streetStyleOf } from '../../words/style.ts'
import type { Vocabulary } from '../../words/vocabulary.ts'
import { endingOf } from '../../words/words.ts'
import type { Question, RankedArea } from './areas.ts'
import { type ListedName, type Name, namesWith, piecesOf, readingOf } from './names.ts'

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
const never = Number.POSITIVE_INFINITY

/** How far a street is from what was typed, by name and by place. */
export const costOf = ({ doubt, rank }: Candidate): number => doubt + rank

/** A word such as "rue" or "des". It tells so little that a slip in it is forgiven, however short it is. */
function isSmallWord(word: string, { entries }: Vocabulary): boolean {
  const is = entries.get(word)?.is
  return is !== undefined && word.length > 1 && (is.link || is.typeBefore)
}

/** Whether the names differ in one word, by one slip. Matching misses those that spoil a type or a short form. */
function hasOneSlip(typed: Name, listed: Name, isTypeAlike: boolean, vocabulary: Vocabulary): boolean {
  const { entries } = vocabulary
  if (typosBetween(typed.key, listed.key, 1) > 1) return false
  const [words, listedWords] = [registerWords(typed.text), registerWords(listed.text)]
  const at = words.findIndex((word, index) => word !== listedWords[index])
  const [word = '', meant = ''] = [words[at], listedWords[at]]
  if (words.length !== listedWords.length || entries.has(word)) return false
  if (isSmallWord(meant, vocabulary)) return true
  if (!isTypo(word, meant)) return false
  // What is left of Olmstraat and Elmstraat without their type is too short to tell a slip by.
  const isSwap = [...word].sort().join() === [...meant].sort().join()
  return isSwap || !isTypeAlike || entries.has(meant)
}

/** Matching takes the "Victor" of "Rue Victor Hugo" for a first name. But what a register lacks is not part of the name. */
function hasExtraWords(typed: StreetName, listed: StreetName, { entries }: Vocabulary): boolean {
  const [words, listedWords] = [typed.mainWords ?? [], listed.mainWords ?? []]
  const isKnown = (word: string): boolean => word.length === 1 || givenNames.has(word) || entries.has(word)
  const extra = words.slice(0, Math.max(words.length - listedWords.length, 0))
  return !extra.every(isKnown) && !isTypo(typed.streetName, listed.streetName)
}

function doubtBetween(typed: Name, listed: Name, country: Country): number {
  if (typed.key === listed.key) return 0
  const { vocabulary } = streetStyleOf(country)
  const [reading, listedReading] = [readingOf(typed, country), readingOf(listed, country)]
  const { name, type, direction } = compareStreetNames(reading, listedReading)
  if (direction === 'different' || name === 'missing') return never
  // The slip in "Meensetseenweg" leaves another type, but Stationsbaan for Stationslaan leaves the same name.
  if (type === 'different') return name && hasOneSlip(typed, listed, true, vocabulary) ? doubts.name : never
  if (name === 'different') return hasOneSlip(typed, listed, !type, vocabulary) ? doubts.name : never
  if (name && hasExtraWords(reading, listedReading, vocabulary)) return never
  return (name ? doubts.name : 0) + (type ? doubts.type : 0) + (direction ? doubts.direction : 0)
}

/** Pieces of which the key of every name that matches has one. With only listed words, any name may. */
function piecesOfName({ text }: Name, vocabulary: Vocabulary): string[] {
  const stems = registerWords(text)
    .filter((word) => !vocabulary.entries.has(word))
    .map((word) => word.slice(0, word.length - (endingOf(word, vocabulary)?.length ?? 0)))
  const long = stems.filter((stem) => stem.length > 3 && !/\d/.test(stem))
  // The last word stays where first names are shortened. It may be a mistyped type, so the one before it counts too.
  const isSure = long.length > 0 && (long.length > 1 || long[0] === stems.at(-1)) && !/\d/.test(text)
  return isSure ? [...long.flatMap(piecesOf), ...stems.filter((stem) => stem.length === 3)] : ['']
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
  const isSame = (name: ListedName): boolean => doubtBetween(typed, name, country) === 0
  return (await view.streets(areas)).some((list) => namesWith(list, [word]).some(isSame))
}

/** "Stationstraat" and "Stationsstraat" are two spellings, though each may be a real street's. */
const withSingleS = ({ key }: Name): string => key.replaceAll('ss', 's')

/** Zand is not Zandstraat, and Bergstraat no slip for Burgstraat, if each is a real street somewhere. */
async function withoutOtherStreets(typed: Name, fitting: Candidate[], question: Question): Promise<Candidate[]> {
  const isRoute = readingOf(typed, question.country).nameWords[0] === route
  const isOtherName = ({ name, doubt }: Candidate): boolean =>
    doubt !== 0 && doubt !== doubts.direction && !isRoute && withSingleS(name) !== withSingleS(typed)
  const isReal = fitting.some(isOtherName) && (await isRealStreet(typed, question))
  return isReal ? fitting.filter((candidate) => !isOtherName(candidate)) : fitting
}

function groupedByStreet(parts: Candidate[], country: Country): Candidate[][] {
  const streets: Candidate[][] = []
  for (const part of parts.sort((a, b) => costOf(a) - costOf(b) || a.doubt - b.doubt)) {
    const isSamePart = ({ name }: Candidate): boolean => name.street === part.name.street
    const street = streets.find((others) =>
      others.some((other) => isSamePart(other) || doubtBetween(other.name, part.name, country) === 0),
    )
    if (!street) streets.push([part])
    else if (!street.some(isSamePart)) street.push(part)
  }
  return streets
}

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
  const lists = await view.streets(areas.map(({ area }) => area))
  const pieces = piecesOfName(typed, streetStyleOf(country).vocabulary)
  const all: Candidate[] = []
  for (const [at, { rank }] of areas.entries()) {
    for (const name of namesWith(lists[at], pieces)) {
      const doubt = doubtBetween(typed, name, country)
      if (doubt < never) all.push({ name, rank, doubt })
    }
  }
  const ofThatName = all.filter(({ doubt }) => doubt < doubts.name)
  return groupedByStreet(await withoutOtherStreets(typed, ofThatName.length > 0 ? ofThatName : all, question), country)
}
