import { streetQualifiers } from '../words/doors.ts'
import { givenNames, titles } from '../words/given-names.ts'
import type { Vocabulary } from '../words/vocabulary.ts'
import { endingOf, type Word, wordAt } from '../words/words.ts'
import { joinWords, romanValue, shortWords, withoutLinks } from './spelling.ts'

/** A street's name with the differences of mere spelling taken out. A part that is absent is `''`. */
export interface StreetName {
  /** The words of the street's name, without its type and directions. */
  readonly nameWords: readonly string[]
  /** The same words, joined. */
  readonly streetName: string
  /** For a numbered route, its system: the `us` of "US Route 5". */
  readonly streetType: string
  /** One that follows the name has a hyphen before it. */
  readonly direction: string
  /** The name's words without such as "of" and "de la". */
  readonly mainWords?: readonly string[] | undefined
  /** How many of the main words, from the first, may be titles and first names, which people leave out. */
  readonly firstNames?: number | undefined
  /** The ways in which its type is spelled. */
  readonly typeSpellings?: readonly string[] | undefined
}

/** The first word of every numbered route's name. */
export const route = 'rte'

/** The systems of routes that have several names, by short form. */
// biome-ignore format: a table
const routeSystems: ReadonlyMap<string, string> = new Map(Object.entries({
  sr: 'state', sh: 'state', stateroad: 'state', state: 'state', cr: 'county', countyhighway: 'county',
  countyroute: 'county', county: 'county', interstate: 'i', statale: 'ss', provinciale: 'sp', nationale: 'rn',
}))

const isType = ({ is }: Word): boolean => is.typeAfter || is.looseAfter
const isAnyRoute = ({ short }: Word): boolean => short === route || short === 'hwy'

/** "Avenue 5" and "Calle 5" are streets, and the "Old" of "Old Route 5" is part of a name. */
function isRouteSystem({ is, key, short }: Word): boolean {
  if (is.typeBefore || is.direction) return false
  return routeSystems.has(short) || (is.route && !is.looseAfter && !/^(?:ave|rd|loop)$/.test(short)) || key.length === 2
}

/** The system and the number of "Route 5", "US Hwy 5" and "VT-100". */
function routeOf(words: readonly Word[]): [system: string, number: string] | undefined {
  const label = wordAt(words, words.length - 1)
  if (!label.hasDigit || words.length > 3) return undefined
  const [, joined, number] = /^(?:([a-z]{1,2})-?)?(\d+[a-z]?)$/.exec(label.key) ?? []
  const systems = words.slice(0, -1).filter((word) => !isAnyRoute(word))
  if (!number || (words.length === 1 && !joined) || !systems.every(isRouteSystem)) return undefined
  const system = systems.map(({ short }) => routeSystems.get(short) ?? short).join('') + (joined ?? '')
  return [system, number]
}

const spellingsByType = new WeakMap<Vocabulary, Map<string, string[]>>()

function spellingsOf(type: string, vocabulary: Vocabulary): readonly string[] | undefined {
  let spellings = spellingsByType.get(vocabulary)
  if (!spellings) {
    spellings = new Map()
    for (const [key, { short }] of vocabulary.entries) spellings.set(short, [...(spellings.get(short) ?? []), key])
    spellingsByType.set(vocabulary, spellings)
  }
  return spellings.get(type)
}

/** The numbers of "XX Settembre", "1º de Mayo" and "24 th St" as plain ones. */
function withPlainNumber(word: Word, at: number, words: readonly Word[]): Pick<Word, 'short'> {
  if (/^(?:th|nd)$/.test(word.key) && wordAt(words, at - 1).hasDigit) return { short: '' }
  const next = wordAt(words, at + 1)
  if (!next.is.month && !(next.is.link && wordAt(words, at + 2).is.month)) return word
  return { short: /^\d+/.exec(word.key)?.[0] ?? String(romanValue(word.key) ?? word.short) }
}

/** The words of a person's name that has one short form, so that "MLK" has its surname. */
function fullName(short: string, vocabulary: Vocabulary): string[] | undefined {
  if (!vocabulary.entries.get(short)?.is.name) return undefined
  const spellings = spellingsOf(short, vocabulary)?.map((spelling) => spelling.split(' '))
  return spellings?.find(([first = '', second]) => second && givenNames.has(first))
}

function mainWordsOf(nameWords: readonly string[], vocabulary: Vocabulary): readonly string[] {
  const main = withoutLinks(nameWords, vocabulary)
  const person = fullName(main.at(-1) ?? '', vocabulary)
  return person ? [...main.slice(0, -1), ...person] : main
}

/**
 * How many words may be titles and first names. Where the type stands first, most names of several words are a person's,
 * unless they start with "du" or the like. Elsewhere "Wood Green Lane" is as usual, so a first name must be a known one.
 */
function countFirstNames(main: readonly string[], mayBeUnknown: boolean, { entries }: Vocabulary): number {
  const isFirstName = (short: string, at: number): boolean => {
    const is = entries.get(short)?.is
    // A saint's street is not that of the bare name.
    if (is?.townStart || is?.typeBefore || is?.looseBefore) return false
    if (titles.has(short) || givenNames.has(short) || /^[a-z]$/.test(short)) return true
    return mayBeUnknown && !is && at < 2 && !streetQualifiers.has(short) && !/\d/.test(short)
  }
  const count = main.findIndex((short, at) => at === main.length - 1 || !isFirstName(short, at))
  return Math.max(count, 0)
}

/** Takes the directions and the type off a street's name, for as long as a name is left: "W North Ave" is "North". */
export function streetNameOf(all: readonly Word[], vocabulary: Vocabulary): StreetName {
  const words = [...all]
  const last = (): Word => wordAt(words, words.length - 1)
  const isLettered = words.length === 2 && wordAt(words, 0).is.route && last().key.length === 1
  const onlyDirections = words.length === 2 && wordAt(words, 0).is.direction
  const endsInDirection = words.length > 1 && last().is.direction && !isLettered && !onlyDirections
  let direction = endsInDirection ? `-${words.pop()?.short}` : ''

  let streetType = ''
  const startsWithType = words.length > 1 && wordAt(words, 0).is.typeBefore && !last().is.typeAfter
  if (startsWithType && !routeOf(words)) streetType = words.shift()?.short ?? ''
  // The "Park" of "W Park" is the name.
  else if (words.length > 1 && isType(last()) && !(onlyDirections && !last().is.typeAfter))
    streetType = words.pop()?.short ?? ''
  if (words.length > 1 && wordAt(words, 0).is.direction && !startsWithType) direction = words.shift()?.short + direction

  const [system, number] = (streetType ? undefined : routeOf(words)) ?? []
  if (number) return { nameWords: [route, number], streetName: route + number, streetType: system ?? '', direction }

  const shorts = words.map(withPlainNumber)
  const ending = !streetType && last().is.ending ? endingOf(last().key, vocabulary) : undefined
  if (ending) {
    streetType = vocabulary.entries.get(ending)?.short ?? ending
    shorts.splice(-1, 1, { short: last().key.slice(0, -ending.length) })
  }
  const nameWords = shortWords(shorts, vocabulary)
  const mainWords = mainWordsOf(nameWords, vocabulary)
  return {
    nameWords,
    streetName: joinWords(nameWords),
    streetType,
    direction,
    mainWords,
    firstNames: countFirstNames(mainWords, startsWithType && mainWords[0] === nameWords[0], vocabulary),
    typeSpellings: spellingsOf(streetType, vocabulary),
  }
}
