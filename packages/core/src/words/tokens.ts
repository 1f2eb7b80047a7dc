import { foldText } from '../language/text.ts'

/** What stands between two words, from the weakest break to the strongest. */
export const gaps = { space: 0, dash: 1, comma: 2, line: 3 } as const

/** A word of a text. */
export interface Token {
  /** In lower case, with no accents, dots or brackets. */
  readonly key: string
  readonly start: number
  readonly end: number
  /** One of `gaps`: what stands before the word. */
  readonly gap: number
  readonly hasDigit: boolean
}

const plain = /^[a-z\d#&/]*$/
const digit = /\d/
/** Where words were typed with no space between them: "#4", "C/Mayor", "S.Dearborn", "No:5", "Unit508", "IL62701". */
const joints =
  /(?<=#)(?=.)|(?<=.)(?=#)|(?<=^c\/)(?=[^o]|o.)|(?<=[a-z][.:])(?=[a-zà-ÿ]{4}|\d)|(?<=[a-zß]{3}|^n[º°])(?=\d+[a-z]?$)|(?<=^[a-z]{2})(?=\d{5}(?:-\d{4})?$)/i
/** The mark that joins a province or a code to its town: "Campinas/SP", "Pune-411001", "28013-Madrid". */
const townJoint =
  /(?<=[a-zà-ÿ]{3})[-/](?=[A-Z]{2}$)|(?<=[A-Za-z]{3}\.?)-(?=\d{5,6}$)|(?<=^\d{4,5})-(?=[A-Z][A-Za-zÀ-ÿ]{2})/

/** The spelling by which words are compared. */
export function keyOf(word: string): string {
  const lower = word.toLowerCase()
  if (plain.test(lower)) return lower
  const bare = lower.replace(/[.:()"“”[\]]/g, '')
  return plain.test(bare) ? bare : foldText(bare).replaceAll(' ', '-')
}

/** The gap that a character makes, if it parts words. */
function gapOfCharacter(text: string, at: number): number | undefined {
  const code = text.charCodeAt(at)
  if (code > 59 && code < 160) return undefined
  if (code === 32) return gaps.space
  if (code === 44 || code === 59) return gaps.comma
  if (code > 32 && code < 160) return undefined
  const character = text.charAt(at)
  if ('\n\r\t\u2028'.includes(character)) return gaps.line
  if ('，、،；'.includes(character)) return gaps.comma
  return /[\s\u200b]/.test(character) ? gaps.space : undefined
}

/** The gap that a mark makes when it stands between spaces. */
function gapOfMark(piece: string, before: Token | undefined): number | undefined {
  // The slash of "3 / 15 Smith St" joins more than it parts.
  if (/^[-–—]+$/.test(piece) || (piece === '/' && before?.hasDigit)) return gaps.dash
  return /^[/|·•]$/.test(piece) ? gaps.comma : undefined
}

function addJoinedWords(tokens: Token[], piece: string, from: number, firstGap: number): void {
  let start = from
  let gap = firstGap
  for (const half of piece.split(townJoint)) {
    for (const word of half.split(joints)) {
      const key = keyOf(word)
      tokens.push({ key, start, end: start + word.length, gap, hasDigit: digit.test(key) })
      start += word.length
      gap = gaps.space
    }
    start++
    gap = gaps.dash
  }
}

/** The words of a text. Commas, line ends and dashes between spaces are no words, but gaps. A remark in brackets is one word. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  let gap: number = gaps.line
  let end = 0
  while (end < text.length) {
    const start = end
    const parting = gapOfCharacter(text, end++)
    if (parting !== undefined) {
      gap = Math.max(gap, parting)
      continue
    }
    const bracketed =
      text.charAt(start) === '('
        ? /^\([^()\n\r\t]{2,60}\)(?![^\s,;])/.exec(text.slice(start, start + 64))?.[0]
        : undefined
    if (bracketed) {
      end = start + bracketed.length
      tokens.push({ key: keyOf(bracketed), start, end, gap: Math.max(gap, gaps.dash), hasDigit: false })
      gap = gaps.space
      continue
    }
    while (end < text.length && gapOfCharacter(text, end) === undefined) end++
    const piece = text.slice(start, end)
    if (/^(?:[A-Za-z]+|\d+(?:-\d+|[A-Za-z]*))$/.test(piece)) {
      tokens.push({ key: piece.toLowerCase(), start, end, gap, hasDigit: piece.charCodeAt(0) <= 57 })
      gap = gaps.space
      continue
    }
    const mark = gapOfMark(piece, tokens.at(-1))
    if (mark === undefined) addJoinedWords(tokens, piece, start, gap)
    gap = mark === undefined ? gaps.space : Math.max(gap, mark)
  }
  return tokens
}
