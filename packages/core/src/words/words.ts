import type { Roles } from './language.ts'
import { gaps, type Token } from './tokens.ts'
import { type Entry, noRoles, type Vocabulary } from './vocabulary.ts'

/** A token with what a vocabulary knows of it. A known phrase, such as "Post Office Box", is one word. */
export interface Word extends Token {
  readonly is: Readonly<Roles>
  /** The spelling that all forms of the word share. */
  readonly short: string
}

/** The words from `from` up to, but not including, `to`. */
export interface Span {
  readonly from: number
  readonly to: number
}

const outside: Word = { key: '', start: 0, end: 0, gap: gaps.line, hasDigit: false, is: noRoles, short: '' }
const joinedStreet: Readonly<Roles> = /* @__PURE__ */ withRole('ending')
const ordinalNumber: Readonly<Roles> = /* @__PURE__ */ withRole('ordinal')

function withRole(role: keyof Roles): Roles {
  return { ...noRoles, [role]: true }
}

/** The word at a position. Outside the text that is an empty word on a line of its own, so rules need no bounds. */
export function wordAt(words: readonly Word[], at: number): Word {
  return (at >= 0 && at < words.length && words[at]) || outside
}

/** The word at a position if only a space parts it from the one before, and else the empty word. */
export function joinedAt(words: readonly Word[], at: number): Word {
  const word = wordAt(words, at)
  return word.gap === gaps.space ? word : outside
}

/** Whether a word was typed with a dot or a hyphen that its key lacks: "17.", "-52". */
export const hasMark = ({ key, start, end }: Token): boolean => end - start > key.length

/** The street type that a word ends in: `straat` for "Kerkstraat". */
export function endingOf(key: string, { endings }: Vocabulary): string | undefined {
  for (const ending of endings) if (key.length > ending.length + 1 && key.endsWith(ending)) return ending
  return undefined
}

function unlisted({ key, hasDigit }: Token, vocabulary: Vocabulary): Entry {
  if (!hasDigit) return { is: endingOf(key, vocabulary) ? joinedStreet : noRoles, short: key }
  if (key.charCodeAt(key.length - 1) <= 57) return { is: noRoles, short: key }
  const ordinal = /^(\d+)(?:st|nd|rd|th|er|re|ere|eme|ieme)$/.exec(key)?.[1]
  return { is: ordinal ? ordinalNumber : noRoles, short: ordinal ?? key }
}

/** Looks each token up, and joins those that make a known phrase. */
export function labelWords(tokens: readonly Token[], vocabulary: Vocabulary): Word[] {
  const { entries, phraseStarts } = vocabulary
  const words: Word[] = []
  let taken = 0
  let at = -1
  for (const token of tokens) {
    if (++at < taken) continue
    let { key, end } = token
    let entry = entries.get(key)
    for (let phrase = key, next = at + 1; phraseStarts.has(phrase); next++) {
      const following = tokens[next]
      if (following?.gap !== gaps.space) break
      phrase = `${phrase} ${following.key}`
      if (!entries.has(phrase)) continue
      entry = entries.get(phrase)
      key = phrase
      end = following.end
      taken = next + 1
    }
    const { is, short } = entry ?? unlisted(token, vocabulary)
    words.push({ key, start: token.start, end, gap: token.gap, hasDigit: token.hasDigit, is, short })
  }
  return words
}

/** Some words as they were typed, with a comma for each line end among them. */
export function textOf(text: string, words: readonly Word[], { from, to }: Span): string {
  const typed = text.slice(wordAt(words, from).start, wordAt(words, to - 1).end)
  return /[\n\r\t\u2028]/.test(typed) ? typed.replace(/,?\s*[\n\r\t\u2028]\s*/g, ', ') : typed
}
