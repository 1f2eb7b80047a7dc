import { countryName } from '@locative/core'
import { countryCode, countryNamed } from '@locative/core/extend'

const mostWordsInName = 6
const mostCharactersInName = 7
/** The `IT` of `Carpi IT`, and the `SE` of `SE-114 55`. */
const codeInText = /\b[A-Z]{2}(?=-\d|[\s.]*$)/gm

/** `Stockholm Sverige` ends in a name, and in East Asia `日本東京都` starts with one. */
function possibleNames(phrase: string): string[] {
  const words = phrase.trim().split(/\s+/).slice(-mostWordsInName)
  const ends = words.map((_, at) => words.slice(at).join(' '))
  const [unspaced = ''] = /^[\p{sc=Han}\p{sc=Hangul}]+/u.exec(phrase.trim()) ?? []
  const starts = [...unspaced.slice(0, mostCharactersInName)].map((_, at) => unspaced.slice(0, at + 1))
  return [...ends, ...starts]
}

/** The codes of the countries that a text may name, imported or not. Whether `Jordan` is one is for the parser to decide. */
export function countriesNamedIn(text: string): string[] {
  const phrases = text.split(/[,;|/\n\t()、，]|\s[-–·]\s|[A-Z]*\p{Nd}[\p{Nd}A-Z]*/u)
  return phrases.flatMap(possibleNames).flatMap((name) => countryNamed(name.replace(/\.$/, '')) ?? [])
}

/** The countries whose rules the parser may need for a text: its form's, and those that it gives by name or by code. */
export function countriesNeededFor(text: string, country: string): string[] {
  // Letters that are no country's have no name but themselves.
  const coded = (text.match(codeInText) ?? []).filter((code) => countryName(code) !== code).map(countryCode)
  return [...new Set([country, ...countriesNamedIn(text), ...coded])].filter(Boolean)
}
