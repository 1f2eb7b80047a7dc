// How well the words of an unfinished address fit a street's name and its area.
import type { Country } from '../../country/country.ts'
import { findProvince } from '../../country/provinces.ts'
import { countryCode } from '../../country/registry.ts'
import { houseNumberOf } from '../../match/house-number.ts'
import { postalKey } from '../../postal/area-code.ts'
import type { StreetArea } from '../../registers/store.ts'
import { registerWords } from '../../registers/words.ts'
import { typosAllowed, typosBetween } from '../../towns/typos.ts'
import { streetStyleOf } from '../../words/style.ts'
import type { Vocabulary } from '../../words/vocabulary.ts'
import type { ListedName } from './names.ts'

/** A word of the text. */
export interface TypedWord {
  readonly key: string
  /** The form that its spellings share, if a word list has it. */
  readonly short: string | undefined
  /** It starts with a digit. */
  readonly isNumber: boolean
  /** It may follow a house number: the "a" of "12 a", or "bis". */
  readonly isSuffix: boolean
  /** A word such as "de", which people add and leave out. */
  readonly isLink: boolean
  /** It names the country. */
  readonly isCountry: boolean
  readonly province: string | undefined
}

export function typedWords(text: string, country: Country): TypedWord[] {
  const { entries } = streetStyleOf(country).vocabulary
  // "12-14", "12/3" and "12_1" are found by their first number.
  return registerWords(text.replace(/(?<=\b\d{1,4})[-/_]\d{1,4}\b/, '')).map((key, at) => {
    const entry = entries.get(key)
    return {
      key,
      short: entry?.short,
      isNumber: /^\d/.test(key),
      isSuffix: /^[a-z]$/.test(key) || (entry?.is.numberSuffix ?? false),
      isLink: entry?.is.link ?? false,
      isCountry: at > 1 && countryCode(key) === country.code,
      province: at > 1 && !/\d/.test(key) ? findProvince(country, key)?.code : undefined,
    }
  })
}

/** What each circumstance adds to a score. */
const points = {
  /** For a typed word that is only the start of one of the name's. */
  unfinished: -0.1,
  /** The same, where more of the name follows it. */
  shortened: -1,
  typo: -4,
  /** For a typed word such as "de" that the name lacks. */
  extraLink: -1.5,
  /** For each word of the name that is passed over before a typed one, and each that is still to come. */
  skipped: -1,
  toCome: -0.3,
  outOfOrder: -1,
  /** For a typed word that runs over two of the name's: "da" is Daguerre sooner than d'Alésia. */
  joined: -0.2,
  /** For a "de" before other words that is taken as the start of Desaix. */
  linkAsStart: -0.6,
  /** For a typed word that is the town's first, another of its words, or the code. */
  townStart: 0,
  townWord: -0.8,
  code: 1,
  /** The town's word is whole. */
  wholeTown: 0.6,
  /** For a word that only starts the place again, and so is likelier the street's: "Paris, Rue de P". */
  placeAgain: -1.5,
  /** For a word that is a province's name, where the register does not say which the area lies in. */
  someProvince: -1,
}

/** For each typed word, what it scores as part of an area's name or code, or `undefined` where it is not. */
export type AreaFit = readonly (number | undefined)[]

const townWordsByArea = new WeakMap<StreetArea, string[][]>()

function townWordsOf(area: StreetArea): string[][] {
  const words = townWordsByArea.get(area) ?? area.towns.map(registerWords)
  townWordsByArea.set(area, words)
  return words
}

function scoreAsTown({ key, short }: TypedWord, area: StreetArea, { entries }: Vocabulary): number | undefined {
  let best: number | undefined
  for (const words of townWordsOf(area)) {
    let at = words.findIndex(
      (word) => word.startsWith(key) || (short !== undefined && entries.get(word)?.short === short),
    )
    if (at < 0 && words.length > 1 && words.join('').startsWith(key)) at = 0
    if (at < 0) continue
    const score = (at === 0 ? points.townStart : points.townWord) + (words[at] === key ? points.wholeTown : 0)
    best = Math.max(best ?? score, score)
  }
  return best
}

/** Whether the only word of the town that a typed word starts is typed later on: the "P" of "Rue de P Paris". */
function isTownTaken({ key }: TypedWord, later: readonly TypedWord[], area: StreetArea): boolean {
  const longer = later.filter((other) => other.key !== key && other.key.startsWith(key))
  if (longer.length === 0) return false
  const started = townWordsOf(area).flatMap((town) => town.filter((word) => word.startsWith(key)))
  return started.length > 0 && started.every((word) => longer.some((other) => word.startsWith(other.key)))
}

/** A shorter number is a house's sooner than the start of a code. */
export const shortestCode = 3

export function fitArea(words: readonly TypedWord[], area: StreetArea, vocabulary: Vocabulary): AreaFit {
  const code = postalKey(area.country, area.postalCode ?? '').toLowerCase()
  const numbers = words.filter(({ isNumber }) => isNumber).length
  return words.map((word, at) => {
    const { key } = word
    if (code && key === code) return points.code
    // An unfinished code needs a house number before it.
    if (code.startsWith(key) && word.isNumber && numbers > 1 && at === words.length - 1) return 0
    // The letters of a Dutch code, and the last digits of a ZIP+4.
    if (
      code &&
      (words[at - 1]?.key === code ? /^(?:[a-z]{1,2}|\d{4})$/.test(key) : key.startsWith(code) && /\D$/.test(key))
    )
      return 0
    if (word.isCountry || (word.province && (area.province ?? word.province) === word.province))
      return scoreAsTown(word, area, vocabulary) ?? (word.isCountry || area.province ? 0 : points.someProvince)
    if (at > 0 && isTownTaken(word, words.slice(at + 1), area)) return undefined
    return word.isNumber && !/\D/.test(key) && at < words.length - 1 ? undefined : scoreAsTown(word, area, vocabulary)
  })
}

/** How the typed words fit one street. */
export interface Fit {
  readonly name: ListedName
  readonly score: number
  /** The house number as `houseNumberOf` spells it, or `''`. */
  readonly number: string
  /** The number is the last thing typed, and so may go on. */
  readonly endsInNumber: boolean
  /** A typed word is of the town or the code. */
  readonly namesPlace: boolean
  readonly match: 'exact' | 'prefix' | 'fuzzy'
}

/** A name's words, with the place of each in the name's key. */
interface Spelled {
  readonly words: readonly string[]
  readonly starts: readonly number[]
}

const spellings = new WeakMap<ListedName, Spelled>()

function spell(name: ListedName): Spelled {
  const known = spellings.get(name)
  if (known) return known
  const words = registerWords(name.text)
  const starts = [0]
  for (const word of words) starts.push((starts.at(-1) ?? 0) + word.length)
  spellings.set(name, { words, starts })
  return { words, starts }
}

/** The letters of a name's key that a typed word stands for. */
interface Span {
  readonly from: number
  readonly to: number
  readonly isTypo: boolean
}

const isTaken = (at: number, spans: readonly Span[]): boolean => spans.some(({ from, to }) => from <= at && at < to)

/** Where a word that starts at a place in a key ends, with typing errors. */
function mistypedEnd(word: string, key: string, from: number): number | undefined {
  const most = typosAllowed(word.length)
  if (most === 0 || /\d/.test(word)) return undefined
  let best: { end: number; typos: number } | undefined
  for (const end of [from + word.length + 1, from + word.length, from + word.length - 1]) {
    const typos = end > key.length ? most + 1 : typosBetween(word, key.slice(from, end), most)
    if (typos < (best?.typos ?? most + 1)) best = { end, typos }
  }
  return best?.end
}

function findSpan(word: TypedWord, name: ListedName, taken: readonly Span[], vocabulary: Vocabulary): Span | undefined {
  const { words, starts } = spell(name)
  const { key, short } = word
  const cursor = taken[taken.length - 1]?.to ?? 0
  // "Brusselse steenweg" is Brusselsesteenweg, but the "par" of "rue de ma par" does not finish "ma".
  const mayGoOn = short !== undefined && !word.isLink && key.length > 2 && !starts.includes(cursor)
  if (mayGoOn && name.key.startsWith(key, cursor)) return { from: cursor, to: cursor + key.length, isTypo: false }
  let unfinished: Span | undefined
  for (let at = 0; at < words.length; at++) {
    const [other = '', from = 0] = [words[at], starts[at]]
    if (isTaken(from, taken)) continue
    const isOtherSpelling = short !== undefined && short === (vocabulary.entries.get(other)?.short ?? other)
    if (other === key || isOtherSpelling) return { from, to: from + other.length, isTypo: false }
    if (unfinished || !name.key.startsWith(key, from)) continue
    // A bare number is the house's sooner than the start of a route's.
    if (!word.isNumber || /\D/.test(key)) unfinished = { from, to: from + key.length, isTypo: false }
  }
  return unfinished
}

/** The name's next word, where the typed one is a slip for it. In a long name even a short word can be told. */
function nextWordMistyped({ key }: TypedWord, name: ListedName, taken: readonly Span[]): Span | undefined {
  const { words, starts } = spell(name)
  const from = taken.at(-1)?.to ?? 0
  const next = words[starts.indexOf(from)]
  if (!next || next.startsWith(key) || /\d/.test(next) || typosAllowed(name.key.length) < 2) return undefined
  return next.length > 1 && typosBetween(key, next, 1) === 1
    ? { from, to: from + next.length, isTypo: true }
    : undefined
}

function findMistypedSpan(
  word: TypedWord,
  name: ListedName,
  taken: readonly Span[],
  vocabulary: Vocabulary,
): Span | undefined {
  const found =
    (word.short ? undefined : nextWordMistyped(word, name, taken)) ?? findSpan(word, name, taken, vocabulary)
  if (found) return found
  for (const from of spell(name).starts) {
    const to = isTaken(from, taken) ? undefined : mistypedEnd(word.key, name.key, from)
    if (to) return { from, to, isTypo: true }
  }
  return nextWordMistyped(word, name, taken)
}

function scoreSpans(
  name: ListedName,
  spans: readonly Span[],
  { entries }: Vocabulary,
): { score: number; isWhole: boolean } {
  const { words, starts } = spell(name)
  const end = Math.max(...spans.map(({ to }) => to))
  let score = 0
  let isWhole = true
  for (const [at, word] of words.entries()) {
    const from = starts[at] ?? 0
    const last = from + word.length - 1
    if (isTaken(last, spans)) continue
    isWhole = false
    if (isTaken(from, spans)) score += last < end ? points.shortened : points.unfinished
    else score += (from < end ? points.skipped : points.toCome) / (entries.get(word)?.is.link ? 2 : 1)
  }
  for (const [at, { from, to, isTypo }] of spans.entries()) {
    if (starts.some((start) => from < start && start < to)) score += points.joined
    if (isTypo) score += points.typo
    if (from < (spans[at - 1]?.from ?? 0)) score += points.outOfOrder
  }
  return { score, isWhole }
}

/** Gives each typed word to the name, the area or the house number. A word that fits none rules the street out. */
export function fitStreet(
  words: readonly TypedWord[],
  name: ListedName,
  inArea: AreaFit,
  vocabulary: Vocabulary,
  withTypos: boolean,
): Fit | undefined {
  const spans: Span[] = []
  let score = 0
  let number = ''
  let numberEnd = -1
  const placeKeys: string[] = []
  let isSloppy = false
  for (const [at, word] of words.entries()) {
    const asPlace = inArea[at]
    const mayBeMistyped = withTypos && asPlace === undefined && !word.isNumber
    const span = (mayBeMistyped ? findMistypedSpan : findSpan)(word, name, spans, vocabulary)
    if (span) {
      spans.push(span)
      if (word.isLink && at < words.length - 1 && !spell(name).starts.includes(span.to)) score += points.linkAsStart
    } else if (
      word.isSuffix &&
      numberEnd === at - 1 &&
      /^\d+$/.test(number) &&
      (asPlace === undefined || at < words.length - 1)
    ) {
      number += word.key
      numberEnd = at
    } else if (asPlace !== undefined) {
      const isAgain = !word.province && placeKeys.some((key) => key !== word.key && key.startsWith(word.key))
      score += asPlace + (isAgain ? points.placeAgain : 0)
      placeKeys.push(word.key)
    } else if (word.isNumber && !number) {
      number = word.key
      numberEnd = at
    } else if (word.isLink) {
      score += points.extraLink
      isSloppy = true
    } else return undefined
  }
  if (spans.length === 0) return undefined
  const named = scoreSpans(name, spans, vocabulary)
  const isFuzzy = isSloppy || spans.some(({ isTypo }) => isTypo)
  return {
    name,
    score: score + named.score,
    number: number && houseNumberOf(number, vocabulary),
    endsInNumber: numberEnd === words.length - 1,
    namesPlace: placeKeys.length > 0,
    match: isFuzzy ? 'fuzzy' : named.isWhole ? 'exact' : 'prefix',
  }
}
