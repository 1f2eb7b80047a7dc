import { isValidPostalCode, normalizePostalCode, postalRules, restoreZeros } from '../postal/code.ts'
import { isYearInName } from '../streets/house-number.ts'
import { gaps } from '../words/tokens.ts'
import type { Weights } from '../words/weights.ts'
import { joinedAt, type Span, wordAt } from '../words/words.ts'
import type { Address } from './layout.ts'

/** Words that may be the postal code. */
export interface Code extends Span {
  readonly typed: string
  /** In its official form. */
  readonly value: string
  /** `padded` has lost its zeros, `partial` is a first part, and `wrong` only stands where a code does. */
  readonly form: 'valid' | 'padded' | 'partial' | 'wrong'
  /** Its first word after any label. */
  readonly start: number
  /** Whether it has a space where its official form has none. */
  readonly isJoined: boolean
}

const mostWords = 3
/** More would only be house numbers, and each costs a pass over the text. */
const mostCodes = 4

function formOf({ country }: Address, typed: string): Pick<Code, 'value' | 'form'> | undefined {
  const rules = postalRules(country)
  const value = normalizePostalCode(country, typed)
  if (!rules.pattern) return /^\d{4,6}$/.test(value) ? { value, form: 'partial' } : undefined
  if (rules.pattern.test(value)) return { value, form: isValidPostalCode(rules, value) ? 'valid' : 'partial' }
  if (rules.partial?.test(value)) return { value, form: 'partial' }
  const [, start = '', rest = ''] = /^(\d{3,8})(-\d+)?$/.exec(value) ?? []
  const padded = start && normalizePostalCode(country, restoreZeros(start, rules.digits) + rest)
  if (padded && rules.pattern.test(padded)) return { value: padded, form: 'padded' }
  return looksLikeCode(value, rules.examples ?? []) ? { value, form: 'wrong' } : undefined
}

/** Whether a wrong code is near enough to the right ones to be reported as one: "606011", "EC1V OBW". */
function looksLikeCode(value: string, examples: readonly string[]): boolean {
  const shape = (code: string): string => code.replace(/[\dOI]/g, '9').replace(/[A-Z]/g, 'A')
  if (/^\d{4,10}(?:-\d{0,5})?$/.test(value)) return examples.some((example) => /^[\d -]+$/.test(example))
  return examples.some((example) => shape(example) === shape(value))
}

/** The number of a box or a unit is no code: "PO Box 12345". */
function isLabelled({ words, layout }: Address, from: number): boolean {
  if (wordAt(words, from).gap !== gaps.space) return false
  // A Swiss or German box may have no number: "Postfach 3001 Bern".
  const next = joinedAt(words, from + 1)
  if (layout.codeFirst && next.key.length > 2 && words.findLastIndex(({ hasDigit }) => hasDigit) === from) return false
  const { is, key } = wordAt(words, from - 1)
  return key === '#' || (is.box && !is.codeLabel && key.length > 2) || key === 'bp' || key === 'cs'
}

function codeAt(address: Address, from: number, to: number): Code | undefined {
  const { text, words, layout } = address
  const typed = text.slice(wordAt(words, from).start, wordAt(words, to - 1).end).replace(/^[(〒]|[.)]$/g, '')
  const found = formOf(address, typed)
  if (!found || isLabelled(address, from)) return undefined
  // "5 1067" makes a German code only if its space is ignored, and the "B" of "12 B 1000" may be a house letter.
  const isJoined = to - from > 1 && found.value.split(/[ -]/).length < to - from
  if (isJoined && (found.form !== 'valid' || (/^\d+ \d+$/.test(typed) && found.value.length < 5))) return undefined
  // The "23-35" of "Carrera 10 23-35" is a house number, whatever its digits would make.
  if (!found.value.includes('-') && /^(?:\d+ )?\d{1,3}-\d\d?$|^\d\d?-\d+ \d+$/.test(typed)) return undefined
  const before = wordAt(words, from - 1)
  const hasLabel = before.is.codeLabel || (before.key === layout.codeLabel && before.key.length <= 3)
  return { from: hasLabel ? from - 1 : from, to, start: from, typed, value: found.value, form: found.form, isJoined }
}

function scoreForm(w: Weights, { form, start, to }: Code): number {
  if (form === 'valid') return w.validCode
  if (form === 'partial') return w.partialCode
  if (form === 'padded') return w.codeWithoutZeros
  return to - start > 1 ? w.mistypedCodeInTwoWords : w.mistypedCode
}

/** How much some words look like the postal code, wherever they stand. */
export function scoreCode(w: Weights, { words }: Address, code: Code): number {
  const { from, start, to, typed } = code
  let score = scoreForm(w, code)
  if (code.isJoined) score += w.codeWithExtraSpace
  if (wordAt(words, to - 1).is.townStart && /[a-z]$/.test(typed) && !joinedAt(words, to).is.townStart)
    score += w.codeEndsInTownWord
  if (isYearInName(words, start)) score += w.yearAsCode
  return from < start ? score + w.labelledCode : score
}

/** The codes that end at a position, the shortest first. */
function codesEndingAt(address: Address, to: number): Code[] {
  const codes: Code[] = []
  let hasDigit = false
  let length = 0
  for (let from = to - 1; from >= Math.max(0, to - mostWords); from--) {
    const word = wordAt(address.words, from)
    // The letters in codes come in short groups.
    if (word.key.length > (word.hasDigit ? 12 : 4)) break
    hasDigit ||= word.hasDigit
    length += word.key.length
    const code = hasDigit && length > 1 ? codeAt(address, from, to) : undefined
    if (code) codes.push(code)
    // "OK 73069" need not be tried, though "SW1A 1AA" and "73069 8224" must.
    if (word.gap >= gaps.comma || (code?.form === 'valid' && !mayPrecede(address, from - 1))) break
  }
  return codes
}

/** Whether a word may be the start of a code whose rest is a code by itself: a country's letter, or more digits. */
function mayPrecede({ words, layout }: Address, at: number): boolean {
  const word = wordAt(words, at)
  return word.hasDigit || (word.key.length <= 3 && !layout.provinces.has(word.key))
}

/** Whether a valid code ends the text just where the format has it, so that there is no need to look further. */
export function isFinalCode({ layout, words }: Address, code: Code): boolean {
  if (code.form !== 'valid' || code.to < words.length || layout.codeFirst || code.from === 0) return false
  const before = wordAt(words, code.from - 1)
  return joinedAt(words, code.from).key === '' || (layout.provinces.has(before.key) && !before.is.route)
}

/** The words that may be the postal code, the last first. */
export function findCodes(address: Address): Code[] {
  const codes: Code[] = []
  for (let to = address.words.length; to > 0 && codes.length < mostCodes; to--) {
    const found = codesEndingAt(address, to)
    codes.push(...found)
    if (found.some((code) => isFinalCode(address, code))) break
  }
  return codes
}
