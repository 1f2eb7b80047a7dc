import { isTypo } from '../towns/typos.ts'
import { compare, type Difference } from './difference.ts'
import { differsByTypos, isMistyped, joinWords, romanValue } from './spelling.ts'
import { route, type StreetName } from './street-name.ts'

/** What is not alike in two names of streets. They can be one street unless a part is `different`. */
export interface StreetDifferences {
  name: Difference
  type: Difference
  direction: Difference
}

const mainWordsOf = ({ mainWords, nameWords }: StreetName): readonly string[] => mainWords ?? nameWords

/** "Cottage Grove" was read as a name and a type, and "Cottage Grove Ave" as a longer name and another type. */
function lacksType(short: StreetName, long: StreetName): boolean {
  // "Elm St Ext" is a street of its own.
  if (!short.streetType || long.streetType === 'ext') return false
  return (
    short.streetName + short.streetType === long.streetName || short.streetType + short.streetName === long.streetName
  )
}

/** "Main Stret", "Kerkstrat" and "Ru Haute" were read as names with no type, but hold the one that the other has. */
function hasMistypedType({ streetName: odd, streetType }: StreetName, usual: StreetName): boolean {
  const { streetName: name, typeSpellings } = usual
  if (streetType || !typeSpellings || odd.length < name.length + 2) return false
  const isMeant = (rest: string): boolean =>
    typeSpellings.some((type) => type.startsWith(rest) || (type[0] === rest[0] && isTypo(rest, type, 'offered')))
  if (odd.startsWith(name)) return isMeant(odd.slice(name.length))
  return odd.endsWith(name) && isMeant(odd.slice(0, -name.length))
}

const longSurname = 8

const isInitial = (short: string, long: string): boolean => /^[a-z]$/.test(short) && long.startsWith(short)

/** Whether one name is the other with initials, or without its titles and first names: "J F Kennedy", "Kennedy". */
function isShortenedName(short: StreetName, long: StreetName): boolean {
  const [few, all] = [mainWordsOf(short), mainWordsOf(long)]
  const [surname = '', otherSurname = ''] = [few.at(-1), all.at(-1)]
  if (few.length > all.length || surname[0] !== otherSurname[0] || !isMistyped(surname, otherSurname)) return false
  // With words left out as well, a typing error needs a long surname to be told from another's.
  if (few.length < all.length && surname !== otherSurname && surname.length < longSurname) return false
  // The number of "Henri IV" or "Plein 1944" is no surname.
  if (few.length === 1 && (surname.length < 3 || /\d/.test(surname) || romanValue(surname))) return false
  let found = 0
  for (const [at, word] of all.slice(0, -1).entries()) {
    const wanted = found < few.length - 1 ? few[found] : undefined
    if (wanted && (wanted === word || isInitial(wanted, word) || isInitial(word, wanted))) found++
    else if (at >= (long.firstNames ?? 0)) return false
  }
  return found === few.length - 1
}

/** Lists put the surname first: "Via Verdi Giuseppe". */
function hasSurnameFirst(listed: StreetName, usual: StreetName): boolean {
  const [words, usualWords] = [mainWordsOf(listed), mainWordsOf(usual)]
  if (!usual.firstNames || words.length !== usualWords.length || words[0] !== usualWords.at(-1)) return false
  return words.slice(1).every((word, at) => word === usualWords[at] || isInitial(word, usualWords[at] ?? ''))
}

function isSimilarName(a: StreetName, b: StreetName): boolean {
  if (a.nameWords[0] === route || b.nameWords[0] === route) return false
  if (differsByTypos(a.nameWords, b.nameWords)) return true
  if (isShortenedName(a, b) || isShortenedName(b, a) || hasSurnameFirst(a, b) || hasSurnameFirst(b, a)) return true
  const [main, otherMain] = [mainWordsOf(a), mainWordsOf(b)]
  const hasLinks = main !== a.nameWords || otherMain !== b.nameWords
  return hasLinks && joinWords(main) === joinWords(otherMain)
}

/** "State Route 5" may be "VT Route 5", but neither is "US Route 5". */
function isOneSystem(a: string, b: string): boolean {
  const isState = (system: string): boolean => system.length === 2 && !/^(?:us|fm|rm)$/.test(system)
  return (a === 'state' && isState(b)) || (b === 'state' && isState(a))
}

/** "N Main St" is mostly "Main St N", but some towns have both. */
const isMoved = (a: string, b: string): boolean => a.replace('-', '') === b.replace('-', '')

/** Compares two streets' names. Two known types are never alike: Stationsstraat is not Stationsplein. */
export function compareStreetNames(a: StreetName, b: StreetName): StreetDifferences {
  const direction = compare(a.direction, b.direction, isMoved)
  if (a.streetName === b.streetName) {
    const isRoute = a.nameWords[0] === route
    return { name: undefined, type: compare(a.streetType, b.streetType, isRoute ? isOneSystem : undefined), direction }
  }
  if (lacksType(a, b) || lacksType(b, a)) return { name: undefined, type: 'missing', direction }
  if (hasMistypedType(a, b) || hasMistypedType(b, a)) return { name: undefined, type: 'similar', direction }
  const name = compare(a.streetName, b.streetName, () => isSimilarName(a, b))
  return { name, type: compare(a.streetType, b.streetType), direction }
}
