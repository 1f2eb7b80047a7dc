import { foldText, isTypo } from '@locative/core/extend'
import { type Postings, startLength } from './postings.ts'

/** Chinese, Japanese and Thai have no spaces, so each of their characters counts as a word. */
const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]\p{M}*/gu
const innerApostrophe = /(?<=\p{L})['’](?=\p{L})/gu
const mapMacro = /\[gmap[^[\]]*\]/gi

function split(text: string): string[] {
  const folded = foldText(text)
  if (!/[^ -~]/.test(folded)) return folded.match(/[a-z\d]+/g) ?? []
  return folded.replace(unspaced, ' $& ').match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
}

/** The words that a visitor typed. `Joe’s` is one. */
export function typedWords(text: string): string[] {
  return [...new Set(split(text.replace(innerApostrophe, '')))]
}

/** The words that a text is found by. `L’Atelier` has `atelier` and `latelier`. */
export function writtenWords(text: string): string[] {
  const prose = text.replace(mapMacro, ' ')
  return /['’]/.test(prose) ? [...split(prose), ...typedWords(prose)] : split(prose)
}

/** The written words that a typed one stands for: itself, its singular, and those that it is the start of. */
export function formsOf(typed: string, written: Postings): string[] {
  if (typed.length < startLength || /^\d+$/.test(typed)) return [typed]
  const singulars = [typed.replace(/ies$/, 'y'), typed.replace(/(?<=[sxz]|[cs]h)es$/, ''), typed.replace(/s$/, '')]
  const alike = written.keysLike(typed)
  return alike.filter((word) => word.startsWith(typed) || singulars.includes(word))
}

/** The written words that a typed one may be a misspelling of, after its first three letters. */
export function correctionsOf(typed: string, written: Postings): string[] {
  return /\d/.test(typed) ? [] : written.keysLike(typed).filter((word) => isTypo(typed, word, 'offered'))
}

/** Sorts titles without regard to case or accents, and `Store 2` before `Store 10`. */
export function sortKeyOf(title: string): string {
  return foldText(title).replace(/\d+/g, (digits) => String.fromCharCode(47 + Math.min(digits.length, 10)) + digits)
}
