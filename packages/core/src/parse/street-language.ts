import type { Language } from '../words/language.ts'
import { languages } from '../words/languages/index.ts'
import { buildVocabulary, languagesOf, type Vocabulary } from '../words/vocabulary.ts'
import { endingOf, type Word } from '../words/words.ts'

/** The languages that a street may be in. */
interface Signs {
  /** Those that have its type. */
  readonly clear: Language[]
  /** Those that have a word that often marks a street. */
  readonly loose: Language[]
}

let vocabularies: [Language, Vocabulary][] | undefined

const hasNameEnding = (key: string, { nameEnding }: Language): boolean =>
  nameEnding?.split(' ').some((ending) => key.endsWith(ending)) ?? false

function signsOf(name: readonly Word[]): Signs {
  vocabularies ??= [...new Set(Object.values(languages))].map((language) => [language, buildVocabulary([language])])
  const signs: Signs = { clear: [], loose: [] }
  const first = name[0]?.key ?? ''
  const last = name.findLast(({ is, hasDigit }) => !is.direction && !hasDigit)?.key ?? ''
  for (const [language, vocabulary] of vocabularies) {
    const start = vocabulary.entries.get(first)?.is
    const end = vocabulary.entries.get(last)?.is
    if (start?.typeBefore || end?.typeAfter || endingOf(last, vocabulary)) signs.clear.push(language)
    else if (start?.looseBefore || end?.looseAfter || hasNameEnding(last, language)) signs.loose.push(language)
  }
  return signs
}

/** Gives points for a street's name in a place with these usual languages, and these others. */
export type LanguageJudge = (name: readonly Word[], usual: readonly string[], others: readonly string[]) => number

/** Tells how much the street and the letters of one text speak for some languages, or against them. */
export function createLanguageJudge(text: string): LanguageJudge {
  const letters = [...new Set(text.toLowerCase().replace(/[ -~]/g, ''))]
  const hasLetters = (language: Language): boolean => letters.some((letter) => language.letters?.includes(letter))
  const isTelling = Object.values(languages).some(hasLetters)
  const seen = new Map<string, Signs>()
  return (name, usual, others) => {
    const key = name.map((word) => word.key).join(' ')
    const signs = seen.get(key) ?? signsOf(name)
    seen.set(key, signs)
    const [main, rest] = [languagesOf(usual), languagesOf(others)]
    const isAmong = (found: readonly Language[], own: readonly Language[]): boolean =>
      own.some((language) => found.includes(language))
    const byLetters = [...main, ...rest].some(hasLetters) ? 1.5 : 0
    if (isAmong(signs.clear, main)) return 3 + byLetters
    if (isAmong(signs.clear, rest) || isAmong(signs.loose, main)) return 1.5 + byLetters
    if (signs.clear.length > 0) return -3 + byLetters
    if (byLetters > 0) return main.some(hasLetters) ? byLetters : byLetters / 3
    return isTelling || (signs.loose.length > 0 && !isAmong(signs.loose, rest)) ? -1 : 0
  }
}
