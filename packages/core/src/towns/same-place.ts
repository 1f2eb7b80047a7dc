import { linkWords, nameWords, placeKeys } from './names.ts'

/** Words that postal data adds to a town's name for a part of it: `Downtown Toronto`, `Hamilton Southeast`. */
const partWords =
  /^(downtown|central|centre|center|centrum|inner|outer|greater|(north|south)(east|west)?|east|west|nord|sud|est|ouest|\d+)$/

/** A name, and what tells it from its namesakes: `Frankfurt` and `Main` in `Frankfurt am Main`. */
interface QualifiedName {
  head: string
  qualifier: string[]
}

/** Link words that only ever start a qualifier. `de` does not: `Rio` is no name for `Rio de Janeiro`'s neighbours. */
const qualifierStart =
  /\s*[(,/]\s*|[ -](?:aan|am|an|auf|bei|im|in|ob|on|op|sous|sur|upon|[abi]\.?)[ -]|\s[abi]\.(?=\p{L})/iu

function qualified(name: string): QualifiedName {
  const at = name.search(qualifierStart)
  if (at < 3) return { head: name, qualifier: [] }
  return { head: name.slice(0, at), qualifier: nameWords(name.slice(at)).filter((word) => !linkWords.has(word)) }
}

export function shareKey(a: string, b: string): boolean {
  const keys = placeKeys(a)
  return placeKeys(b).some((key) => keys.includes(key))
}

/** `a. M.` fits `am Main`, and so does no qualifier at all. `(Oder)` does not. */
function qualifiersFit([a]: readonly string[], [b]: readonly string[]): boolean {
  return !a || !b || a.startsWith(b) || b.startsWith(a)
}

/** A name in two languages is either of them: `Biel/Bienne`, `Donostia - San Sebastián`. */
function languageHalves(name: string): string[] {
  const halves = name.split(/\s*\/\s*| - /)
  return halves.length === 2 ? halves : []
}

function withoutPartWords(name: string): string {
  return nameWords(name)
    .filter((word) => !partWords.test(word))
    .join(' ')
}

/** Whether someone who typed one name may mean the place that has the other, though the two are not the same. */
export function isFormOf(typed: string, place: string): boolean {
  const [short, long] = [qualified(typed), qualified(place)]
  if (shareKey(short.head, long.head)) return qualifiersFit(short.qualifier, long.qualifier)
  if (languageHalves(place).some((half) => shareKey(half, short.head))) return true
  return shareKey(typed, withoutPartWords(place))
}

/** The names under which a town may be known, for a name as it was typed: `Berlin` for `Berlin-Mitte` or `Berlin 12`. */
export function shorterNames(typed: string): string[] {
  const beforeDistrict = /^(.{4,}?)(?: ?- ?| OT )(?=\p{Lu})/u.exec(typed)?.[1]
  const withoutNumber = typed.replace(/\s+(cedex\b.*|\d.*|[IVX]+\.?)$/i, '')
  const names = [qualified(typed).head, ...languageHalves(typed), withoutNumber, beforeDistrict ?? typed]
  return [...new Set(names)].filter((name) => name && name !== typed)
}
