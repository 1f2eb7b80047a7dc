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
/** Where words were typed with no space between them. */
const joints = /* @__PURE__ */ anyOf('i', [
  /(?<=#)(?=.)|(?<=.)(?=#)/, // #4
  /(?<=^c\/)(?=[^o]|o.)/, // C/Mayor
  /(?<=[a-z][.:])(?=[a-zà-ÿ]{4}|(?:apt|ste)\b|\d)/, // S.Dearborn, St.Apt, No:5
  /(?<=[a-zß]{3}|^n[º°])(?=\d+[a-z]?$)/, // Unit12, nº5
  /(?<=^[a-z]{2})(?=\d{5}(?:-\d{4})?$)/, // IL62701
  /(?<=^\d+)(?!bis$|ter$|quater$|i?[eè][mr]e$|hoog$)(?=[a-zà-ÿ]{3}[a-zà-ÿ.]*$)/, // 123Main
  /(?<=^km\.?)(?=\d)/, // km12
])

/** The mark that joins a province or a code to its town. */
const townJoint = /* @__PURE__ */ anyOf('', [
  /(?<=[a-zà-ÿ]{3})[-/](?=[A-Z]{2}$)/, // Campinas/SP
  /(?<=[A-Za-z]{3}\.?)-(?=\d{5,6}$)/, // Pune-411001
  /(?<=^\d{4,5})-(?=[A-Z][A-Za-zÀ-ÿ]{2})/, // 28013-Madrid
])

function anyOf(flags: string, patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags)
}

/** The spelling by which words are compared. */
export function keyOf(word: string): string {
  const lower = word.toLowerCase()
  if (plain.test(lower)) return lower
  const bare = lower.replace(/[.:()"“”[\]]/g, '')
  return plain.test(bare) ? bare : foldText(bare).replaceAll(' ', '-')
}

/** The gap that a character makes, if it parts words. 32 is a space, 44 a comma and 59 a semicolon. */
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

/** Where a remark in brackets that starts at a position ends: "(rear entrance)". */
function remarkEnd(text: string, start: number): number | undefined {
  if (text.charAt(start) !== '(') return undefined
  const remark = /^\([^()\n\r\t]{2,60}\)(?![^\s,;])/.exec(text.slice(start, start + 64))?.[0]
  return remark ? start + remark.length : undefined
}

/** Whether a comma or semicolon with no space after it stands between neighbouring house numbers: "35;37". */
function joinsNumbers(text: string, start: number, at: number): boolean {
  const code = text.charCodeAt(at + 1)
  if (code < 48 || code > 57 || !',;'.includes(text.charAt(at))) return false
  const first = /(?:^|[,;])(\d{2,5})$/.exec(text.slice(Math.max(start, at - 6), at))?.[1]
  const step = Number.parseInt(text.slice(at + 1, at + 7), 10) - Number(first)
  return step >= 0 && step <= 8 && step % 2 === 0
}

/** Where the characters that no gap parts end. */
function pieceEnd(text: string, start: number): number {
  let end = start + 1
  while (end < text.length && (gapOfCharacter(text, end) === undefined || joinsNumbers(text, start, end))) end++
  return end
}

/** Adds the words of what stands between two spaces, and gives the gap that is left for the next word. */
function addPiece(tokens: Token[], piece: string, start: number, gap: number): number {
  // Nearly every piece is a plain word or number.
  if (/^(?:[A-Za-z]+|\d+(?:-\d+|[A-Za-z]{0,2}))$/.test(piece)) {
    tokens.push({
      key: piece.toLowerCase(),
      start,
      end: start + piece.length,
      gap,
      hasDigit: piece.charCodeAt(0) <= 57,
    })
    return gaps.space
  }
  const mark = gapOfMark(piece, tokens.at(-1))
  if (mark !== undefined) return Math.max(gap, mark)
  addJoinedWords(tokens, piece, start, gap)
  return gaps.space
}

/** The words of a text. Commas, line ends and dashes between spaces are gaps. A remark in brackets is one word. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  let gap: number = gaps.line
  let start = 0
  while (start < text.length) {
    const parting = gapOfCharacter(text, start)
    if (parting !== undefined) {
      gap = Math.max(gap, parting)
      start++
      continue
    }
    const remark = remarkEnd(text, start)
    const end = remark ?? pieceEnd(text, start)
    const piece = text.slice(start, end)
    if (remark) tokens.push({ key: keyOf(piece), start, end, gap: Math.max(gap, gaps.dash), hasDigit: false })
    gap = remark ? gaps.space : addPiece(tokens, piece, start, gap)
    start = end
  }
  return tokens
}
