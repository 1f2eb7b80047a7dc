import { isTypo } from '../towns/typos.ts'
import type { Vocabulary } from '../words/vocabulary.ts'
import type { Word } from '../words/words.ts'

/** "Müller" is also written "Mueller". In Dutch "oe" is a vowel of its own, and Boekstraat is not Bokstraat. */
function plainVowels(key: string, { entries }: Vocabulary): string {
  return entries.has('straat') ? key : key.replace(/([aou])e/g, '$1')
}

/** Each word in its short form. Hyphens part words, so that "Saint-Denis" is "St Denis", but "King's" is "Kings". */
export function shortWords(words: readonly Pick<Word, 'short'>[], vocabulary: Vocabulary): string[] {
  const parted = (short: string): string[] =>
    short
      .replace(/(?<=[a-z]{2})-s$/, 's')
      .split('-')
      .map((key) => vocabulary.entries.get(key)?.short ?? key)
  const shorts: string[] = []
  for (const { short } of words) {
    if (short.includes('-')) shorts.push(...parted(short).filter(Boolean))
    else if (short) shorts.push(short)
  }
  return shorts.map((short) => plainVowels(short, vocabulary))
}

/** Words as one text. Two numbers stay apart, since "1 12" is not "11 2". */
export function joinWords(words: readonly string[]): string {
  return words.length === 1 ? (words[0] ?? '') : words.join(' ').replace(/(?<!\d) | (?!\d)/g, '')
}

/** The words that are not such as "of" and "de la". The last word is never one: "Avenue A". */
export function withoutLinks(shorts: readonly string[], { entries }: Vocabulary): readonly string[] {
  // The "dell" of "dell'Orso" has lost its vowel.
  const isLink = (short: string): boolean =>
    Boolean(entries.get(short)?.is.link || (short.endsWith('ll') && entries.get(`${short}a`)?.is.link))
  const main = shorts.filter((short, at) => short !== 'jr' && (at === shorts.length - 1 || !isLink(short)))
  return main.length === shorts.length || main.length === 0 ? shorts : main
}

const romanNumeral = /^x{0,3}(?:ix|iv|v?i{0,3})$/

/** The value of a Roman numeral under 40. */
export function romanValue(key: string): number | undefined {
  if (!key || !romanNumeral.test(key)) return undefined
  const values = [...key].map((letter) => (letter === 'x' ? 10 : letter === 'v' ? 5 : 1))
  return values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0)
}

/** Whether two words are one but for a slip of the hand. "XVII" and "XVIII" are two numbers, and "AB/12" is a label. */
export function isMistyped(a: string, b: string): boolean {
  return a === b || (isTypo(a, b) && !/\d/.test(a) && !(romanValue(a) && romanValue(b)))
}

/** Whether two names differ by typing errors alone. Each word must be long enough for its own: "Hill Farm", "Mill Farm". */
export function differsByTypos(a: readonly string[], b: readonly string[]): boolean {
  if (!isTypo(a.join(''), b.join(''))) return false
  if (a.length === b.length) return a.every((word, at) => isMistyped(word, b[at] ?? ''))
  // A space was left out too. A letter or a numeral that stands alone at the end is a label: "Ridge B".
  const isLabel = (word = ''): boolean => word.length === 1 || romanValue(word) !== undefined
  return !isLabel(a.at(-1)) && !isLabel(b.at(-1))
}

let windows1252: string | undefined

/** Mends UTF-8 that some program read as Windows-1252: "StraÃŸe". */
export function ungarbled(text: string): string {
  if (!/[ÂÃÄÅ][^ -~]/.test(text)) return text
  windows1252 ??= new TextDecoder('windows-1252').decode(
    Uint8Array.from({ length: 64 }, (_, at) => 0x80 + at),
    { stream: true },
  )
  const upperHalf = windows1252
  return text.replace(/([ÂÃÄÅ])([^ -~])/g, (pair, first: string, second: string) => {
    const low = upperHalf.indexOf(second)
    return low < 0 ? pair : String.fromCharCode(((first.charCodeAt(0) & 0x1f) << 6) | low)
  })
}
