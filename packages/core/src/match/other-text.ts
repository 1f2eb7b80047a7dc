import { foldText } from '../language/text.ts'
import type { Phrase } from '../streets/read.ts'
import { landmarkWords } from '../words/doors.ts'
import { gaps } from '../words/tokens.ts'
import type { Vocabulary } from '../words/vocabulary.ts'
import { type Word, wordAt } from '../words/words.ts'
import { type Difference, isPartOfOther } from './difference.ts'
import { differsByTypos, joinWords, shortWords, withoutLinks } from './spelling.ts'
import { placeOf } from './units.ts'

/**
 * What text beside the street is: a `unit` with no clear mark ("Upper"), a `building` or else something that tells a door
 * from its neighbours, the `site` of an institution, an `addressee`, or a `remark` such as a district or a landmark.
 */
export type TextKind = 'unit' | 'building' | 'site' | 'addressee' | 'remark'

const isOfUnit = (word: Word): boolean => word.is.unit || word.is.floor || placeOf(word) !== undefined
const isLabel = ({ key, is }: Word): boolean => /^(?:\p{L}|\d+\P{N}{0,3})$/u.test(key) || is.ordinal || is.numberMark

/** "Manor School" is an institution, and "School House" a building. */
function isSite(words: readonly Word[]): boolean {
  const last = words.filter(({ is }) => is.institution || is.building).at(-1)
  return last?.is.institution === true
}

/** "Oak Court" may be a block of flats as well as a street. */
export const endsInType = (words: readonly Word[]): boolean =>
  words.length > 1 && wordAt(words, words.length - 1).is.typeAfter

/** What a phrase is by its words, if they tell. */
export function kindOfText({ words }: Phrase): TextKind | undefined {
  const first = wordAt(words, 0)
  if (words.length > 0 && words.every((word) => isOfUnit(word) || isLabel(word))) return 'unit'
  if (words.length <= 3 && words.some(({ is }) => is.floor)) return 'unit'
  if (words.some(({ hasDigit }) => hasDigit)) return 'building'
  if (isSite(words)) return 'site'
  if (first.is.district || first.is.typeBefore || landmarkWords.has(first.key)) return 'remark'
  if (words.some((word) => word.is.building || isOfUnit(word))) return 'building'
  if (first.is.careOf || first.is.title || words.some(({ is }) => is.company)) return 'addressee'
  return endsInType(words) ? 'building' : undefined
}

/** "Ground Floor Flat" and "Upper Maisonette", but not "J Hall" or "Bas Jansen". */
function isClearlyUnit(words: readonly Word[]): boolean {
  const first = wordAt(words, 0)
  if (placeOf(first) && words.length === 2 && (first.key.length > 4 || wordAt(words, 1).is.unit)) return true
  const isMarked = words.some(({ is }, at) => is.floor || is.spot || (is.unit && wordAt(words, at + 1).hasDigit))
  return isMarked && words.every((word) => isOfUnit(word) || isLabel(word))
}

/** What a `name` or an `organization` is. A pasted address may have its flat or its building there. */
export function kindOfName({ words }: Phrase): TextKind {
  if (isSite(words)) return 'site'
  if (wordAt(words, 0).is.title || words.some(({ is }) => is.company)) return 'addressee'
  if (isClearlyUnit(words)) return 'unit'
  return words.some(({ is }) => is.building) || endsInType(words) ? 'building' : 'addressee'
}

/** Puts together the phrases that only a space parts: "Home Farm" and "Cottage". */
export function rejoined(phrases: readonly Phrase[]): Phrase[] {
  const joined: Phrase[] = []
  for (const phrase of phrases) {
    const last = joined.at(-1)
    const follows = last && last.position + last.text.length + 1 === phrase.position
    if (!last || !follows || wordAt(phrase.words, 0).gap !== gaps.space) joined.push(phrase)
    else joined.splice(-1, 1, { ...last, text: `${last.text} ${phrase.text}`, words: [...last.words, ...phrase.words] })
  }
  return joined
}

/** A phrase's main words, parted by spaces. */
export function textKeyOf({ text, words }: Phrase, vocabulary: Vocabulary): string {
  // Text that is too long to be read has no words.
  return withoutLinks(shortWords(words, vocabulary), vocabulary).join(' ') || foldText(text)
}

/** Whether two results of `textKeyOf` are one name but for spaces and typing errors. */
export function isSimilarText(a: string, b: string): boolean {
  const [words, otherWords] = [a.split(' '), b.split(' ')]
  return joinWords(words) === joinWords(otherWords) || differsByTypos(words, otherWords)
}

/** Also where one only says more: "Streatham" and "Streatham Vale". */
export function isSimilarOrLonger(a: string, b: string): boolean {
  return isSimilarText(a, b) || isPartOfOther(a.split(' '), b.split(' '))
}

/** Compares two lists of texts, in any order. Each text of the shorter must have its like in the longer. */
export function compareTexts(
  a: readonly string[] = [],
  b: readonly string[] = [],
  isSimilar: (a: string, b: string) => boolean,
): Difference {
  const [few, many] = a.length <= b.length ? [a, b] : [b, a]
  if (few.every((text) => many.includes(text))) return few.length === many.length ? undefined : 'missing'
  const fits = (some: readonly string[], others: readonly string[]): boolean =>
    some.every((text) => others.some((other) => isSimilar(text, other)))
  return fits(few, many) && (few.length < many.length || fits(many, few)) ? 'similar' : 'different'
}

/** Whether two lists have a text in common. */
export function shareText(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.some((text) => b.includes(text))
}
