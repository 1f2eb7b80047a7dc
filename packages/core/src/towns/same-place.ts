import { linkWords, nameWords, placeKeys } from './names.ts'

/** Words that postal data adds to a town's name for a part of it: `Downtown Toronto`, `Hamilton Southeast`. */
const partWords =
  /^(downtown|central|centre|center|centrum|inner|outer|greater|(north|south)(east|west)?|east|west|nord|sud|est|ouest|\d+)$/

/** A name, and what tells it from its namesakes: `Frankfurt` and `Main` in `Frankfurt am Main`. */
interface QualifiedName {
  head: string
  qualifier: string[]
}

/** A bracket, or a link word that starts a river or region. `de` does not: `Palma de Mallorca` is one name. */
const qualifierStart =
  /\s*[(,/]\s*|[ -](?:aan|am|an|auf|bei|im|in|ob|on|op|sous|sur|upon|[abi]\.?)[ -]|\s[abi]\.(?=\p{L})/iu

/** The canton in `Berg SG`. */
const trailingCode = /(?<=\p{Ll}) [A-Z]{2}$/u

function qualified(name: string): QualifiedName {
  const at = qualifierStart.exec(name)?.index ?? name.search(trailingCode)
  if (at < 2) return { head: name, qualifier: [] }
  return { head: name.slice(0, at), qualifier: nameWords(name.slice(at)).filter((word) => !linkWords.has(word)) }
}

const articleLast = /^(.{2,}?)(?:, ?| \()(the|l[aeo]s?|els?|[ao]s?|es|sa|ses|il|[ls]['’])\)?$/i

/** A name as people say it, where a list has sorted it without its article: `A Coruña` for `Coruña, A`. */
export function withArticleFirst(name: string): string {
  const [, rest, article] = articleLast.exec(name) ?? []
  // The state in "Lafayette, LA" is no article.
  if (!rest || !article || (/^[A-Z]{2}$/.test(article) && rest !== rest.toUpperCase())) return name
  return `${article.charAt(0).toUpperCase()}${article.slice(1)}${/['’]$/.test(article) ? '' : ' '}${rest}`
}

export function shareKey(a: string, b: string): boolean {
  const keys = placeKeys(a)
  return placeKeys(b).some((key) => keys.includes(key))
}

/** `a. M.` fits `am Main`, and so does no qualifier at all. `(Oder)` does not. */
function qualifierFits([typed]: readonly string[], [own]: readonly string[]): boolean {
  return !typed || (own !== undefined && (own.startsWith(typed) || typed.startsWith(own)))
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

/** Forms and labels cut a name off, at 26 characters in France. So long a start is no longer a mere word of it. */
const shortestCutName = 20

function isCutOff(typed: string, place: string): boolean {
  if (typed.length < shortestCutName) return false
  return placeKeys(typed).some((start) => placeKeys(place).some((key) => key.startsWith(start)))
}

/** Whether what someone typed is a shorter form of a place's name. */
export function isFormOf(typed: string, place: string): boolean {
  const [short, long] = [qualified(typed), qualified(place)]
  if (shareKey(short.head, long.head)) return qualifierFits(short.qualifier, long.qualifier)
  if (languageHalves(place).some((half) => shareKey(half, short.head))) return true
  return shareKey(typed, withoutPartWords(place)) || isCutOff(typed, place)
}

/** Whether what someone typed is a place's whole name and more, as that of a merged town is: `Évry-Courcouronnes`. */
export function extendsName(typed: string, place: string): boolean {
  const words = nameWords(typed).slice(0, nameWords(place).length + 2)
  return words.some((_, at) => at > 0 && shareKey(words.slice(0, at).join(' '), place))
}

/** The names under which a town may be known, for a name as it was typed: `Berlin` for `Berlin-Mitte` or `Berlin 12`. */
export function shorterNames(typed: string): string[] {
  const beforeDistrict = /^(.{4,}?)(?: ?- ?| OT )(?=\p{Lu})/u.exec(typed)?.[1] ?? typed
  const withoutNumber = typed.replace(/ (cedex\b.*|\d.*|[IVX]+\.?)$/i, '')
  const withoutTitle = typed.replace(/^(\p{L}*bad|city of|town of|village of|\p{L}*stadt) /iu, '')
  const names = [qualified(typed).head, ...languageHalves(typed), withoutNumber, beforeDistrict, withoutTitle]
  return [...new Set(names)].filter((name) => name && name !== typed)
}
