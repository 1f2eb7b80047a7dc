// The streets that an unfinished address may mean. Its words are looked for first in the areas that they name, and
// only then in the whole country.
import type { Country } from '../../country/country.ts'
import { boundsAround } from '../../geometry/ellipsoid.ts'
import type { Point } from '../../location/location.ts'
import type { AreaQuery, StreetArea, StreetList, StreetView } from '../../registers/store.ts'
import { streetStyleOf } from '../../words/style.ts'
import { tellingWord } from './choose.ts'
import { type ListedName, namesWhere, namesWith, piecesOf } from './names.ts'
import { type AreaFit, type Fit, fitArea, fitStreet, shortestCode, type TypedWord } from './words.ts'

/** An unfinished address in one country. */
export interface Completion {
  readonly view: StreetView
  readonly country: Country
  readonly words: readonly TypedWord[]
  readonly near: Point | undefined
  /** The areas of the code or town that a form already has. */
  readonly given: readonly StreetArea[]
}

/** The most areas whose streets are gone through for one word. */
const mostAreas = 48
const nearbyMetres = 2000

const isOwnWord = ({ isNumber, short }: TypedWord): boolean => !isNumber && short === undefined

/** Letters that the key of every fitting street has, so that most names need only one look. */
function lettersNeeded(words: readonly TypedWord[], inArea: AreaFit): string {
  const needed = words.filter((word, at) => isOwnWord(word) && !word.isSuffix && inArea[at] === undefined)
  return needed.reduce((longest, { key }) => (key.length > longest.length ? key : longest), '')
}

/** What a name starts with, if it was typed from its start: the words between the number and the place, joined. */
function startOfName(words: readonly TypedWord[], inArea: AreaFit): string {
  const first = words.findIndex(({ isNumber }) => !isNumber)
  const end = words.findIndex(
    ({ isNumber }, at) => at > first && (isNumber || inArea.slice(at).every((fit) => fit !== undefined)),
  )
  return words
    .slice(first, end < 0 ? undefined : end)
    .map(({ key }) => key)
    .join('')
}

/** How far a search goes. A `quick` one takes a text that has no telling word for the start of a name, as most are. */
export type Effort = 'quick' | 'thorough' | 'typos'

function namesToTry(
  list: StreetList | undefined,
  words: readonly TypedWord[],
  inArea: AreaFit,
  effort: Effort,
): ListedName[] {
  const letters = lettersNeeded(words, inArea)
  const isTelling = letters.length > 3
  if (effort === 'typos') return namesWith(list, isTelling ? piecesOf(letters) : [''])
  if (isTelling || effort === 'thorough') return namesWhere(list, (key) => key.includes(letters))
  const start = startOfName(words, inArea)
  return namesWhere(list, (key) => key.startsWith(start))
}

async function fitsIn(
  areas: readonly StreetArea[],
  { view, country, words }: Completion,
  effort: Effort,
): Promise<Fit[]> {
  const { vocabulary } = streetStyleOf(country)
  const lists = await view.streets(areas)
  const fits: Fit[] = []
  for (const [at, area] of areas.entries()) {
    const inArea = fitArea(words, area, vocabulary)
    for (const name of namesToTry(lists[at], words, inArea, effort)) {
      const fit = fitStreet(words, name, inArea, vocabulary, effort === 'typos')
      if (fit) fits.push(fit)
    }
  }
  return fits
}

function streetWordOf(words: readonly TypedWord[], country: Country): string | undefined {
  const keys = words.filter(({ isNumber, key }) => !isNumber && key.length > 1).map(({ key }) => key)
  return tellingWord(keys, streetStyleOf(country).vocabulary)
}

function findAreas(
  { view, country, near }: Completion,
  keys: Pick<AreaQuery, 'code' | 'town' | 'word'>,
): Promise<readonly StreetArea[]> {
  return view.areas({ country: country.code, ...keys, isPrefix: true, near, limit: mostAreas })
}

/** The words that may be of the code or the town, which stand before or after the street. */
function placeWordsOf(words: readonly TypedWord[]): TypedWord[] {
  const names = words.filter(({ isNumber, isCountry, key }) => !isNumber && !isCountry && key.length > 1)
  const codes = words.filter(({ key }) => /\d/.test(key) && key.length >= shortestCode)
  return [...new Set([...codes, ...(names.length > 1 ? [...names.slice(-3), ...names.slice(0, 1)] : [])])]
}

/** The areas whose code or town starts with a typed word. Where those are many, they must have a word of the street too. */
async function namedAreas(completion: Completion): Promise<StreetArea[]> {
  const { words, country } = completion
  const areas: StreetArea[] = []
  for (const place of placeWordsOf(words)) {
    const keys = /\d/.test(place.key)
      ? { code: place.key.toUpperCase().replace(/(?<=^\d{4})\D+$/, '') }
      : { town: place.key }
    const all = await findAreas(completion, keys)
    const word =
      all.length < mostAreas
        ? undefined
        : streetWordOf(
            words.filter((other) => other !== place),
            country,
          )
    areas.push(...(word ? await findAreas(completion, { ...keys, word }) : all))
  }
  return areas
}

/** The areas that have a street with the most telling word, and those around the caller. */
async function areasOfStreet(completion: Completion, letters: number): Promise<StreetArea[]> {
  const { view, country, words, near } = completion
  const word = streetWordOf(words, country)
  const around = near ? await view.areasIn(boundsAround(near, nearbyMetres)) : []
  const ofWord = word ? await findAreas(completion, { word: word.slice(0, letters) }) : []
  return [...around.filter((area) => area.country === country.code), ...ofWord]
}

const distinct = (areas: readonly StreetArea[]): StreetArea[] => [
  ...new Map(areas.map((area) => [area.id, area])).values(),
]

/** The streets that fit the words. Where no town is named, a mistyped word is looked up by its first letters. */
export async function fitsOf(completion: Completion, effort: Effort): Promise<Fit[]> {
  const named = distinct([...completion.given, ...(await namedAreas(completion))])
  const fits = await fitsIn(named, completion, effort)
  if (fits.some(({ namesPlace }) => namesPlace)) return fits
  const seen = new Set(named.map(({ id }) => id))
  for (const letters of effort === 'typos' ? [5, 2] : [Number.POSITIVE_INFINITY]) {
    const others = distinct(await areasOfStreet(completion, letters)).filter(({ id }) => !seen.has(id))
    const further = await fitsIn(others, completion, effort)
    if (further.length > 0) return fits.concat(further)
  }
  return fits
}
