import type { Language } from '../words/language.ts'
import { languages } from '../words/languages/index.ts'
import { buildVocabulary, languagesOf, languageTagsOf, type Vocabulary } from '../words/vocabulary.ts'
import type { Weights } from '../words/weights.ts'
import { endingOf, type Word } from '../words/words.ts'
import type { Reading } from './readings.ts'

/** A street has a language's type (`clear`), or a word that often marks a street in it (`loose`). */
type Sign = 'clear' | 'loose' | undefined

/** The words at which a street's type may stand. */
interface Ends {
  readonly first: string
  readonly last: string
}

const vocabularies = new WeakMap<Language, Vocabulary>()

function endsOf(name: readonly Word[]): Ends {
  const last = name.findLast(({ is, hasDigit }) => !is.direction && !hasDigit)
  return { first: name[0]?.key ?? '', last: last?.key ?? '' }
}

function signOf({ first, last }: Ends, language: Language): Sign {
  const vocabulary = vocabularies.get(language) ?? buildVocabulary([language])
  vocabularies.set(language, vocabulary)
  const start = vocabulary.entries.get(first)?.is
  const end = vocabulary.entries.get(last)?.is
  if (start?.typeBefore || end?.typeAfter || endingOf(last, vocabulary)) return 'clear'
  const hasNameEnding = language.nameEnding?.split(' ').some((ending) => last.endsWith(ending))
  return start?.looseBefore || end?.looseAfter || hasNameEnding ? 'loose' : undefined
}

/** The usual languages of the streets where a reading lies, and the others of its country. */
function languagesAt({ country, code }: Reading): [main: Language[], others: Language[]] {
  const local = code && country.languagesAt?.(code.value)
  if (local) return [languagesOf(local, country), []]
  const tags = languageTagsOf(country)
  return [languagesOf(tags.slice(0, 1), country), languagesOf(tags.slice(1), country)]
}

/** Whether a reading's street has an English type, as streets anywhere may on mail from abroad. */
export function isInEnglish(reading: Reading): boolean {
  return languages.en !== undefined && signOf(endsOf(reading.streetName()), languages.en) === 'clear'
}

/** Gives points for how well a reading's street suits the languages of its country. */
export type LanguageJudge = (w: Weights, reading: Reading) => number

/** Tells how much the street and the letters of one text speak for a country, or against it. */
export function createLanguageJudge(text: string): LanguageJudge {
  const letters = [...new Set(text.toLowerCase().replace(/[ -~]/g, ''))]
  const hasLetters = (language: Language): boolean => letters.some((letter) => language.letters?.includes(letter))
  const all = [...new Set(Object.values(languages))]
  const isTelling = all.some(hasLetters)
  const seen = new Map<string, Sign[]>()
  return (w, reading) => {
    const ends = endsOf(reading.streetName())
    const key = `${ends.first} ${ends.last}`
    const anywhere = seen.get(key) ?? all.map((language) => signOf(ends, language))
    seen.set(key, anywhere)
    const [main, others] = languagesAt(reading)
    const shows = (own: readonly Language[], sign: Sign): boolean => own.some((one) => signOf(ends, one) === sign)
    const byLetters = (): number => {
      if (main.some(hasLetters)) return w.lettersOfMainLanguage
      return others.some(hasLetters) ? w.lettersOfOtherLanguage : 0
    }
    if (shows(main, 'clear')) return w.streetInMainLanguage + byLetters()
    if (shows(others, 'clear') || shows(main, 'loose')) return w.streetMayBeLocal + byLetters()
    if (anywhere.includes('clear')) return w.streetInForeignLanguage + byLetters()
    if (main.some(hasLetters) || others.some(hasLetters)) return byLetters()
    return isTelling || (anywhere.includes('loose') && !shows(others, 'loose')) ? w.foreignLook : 0
  }
}
