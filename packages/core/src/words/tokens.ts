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
const pieces = /[^\s,;，、،]+|[,;，、،]|[\n\r\t\u2028]/g
/** Where words were typed with no space between them: "#4", "C/Mayor", "S.Dearborn", "No:5", "Unit508". */
const joints =
  /(?<=#)(?=.)|(?<=.)(?=#)|(?<=^c\/)(?=[^o]|o.)|(?<=[a-z][.:])(?=[a-zà-ÿ]{3}|\d)|(?<=[a-zß]{3}|^n[º°])(?=\d+[a-z]?$)/i

/** The spelling by which words are compared. */
export function keyOf(word: string): string {
  const lower = word.toLowerCase()
  if (plain.test(lower)) return lower
  const bare = lower.replace(/[.:()"“”[\]]/g, '')
  return plain.test(bare) ? bare : foldText(bare).replaceAll(' ', '-')
}

function gapOf(piece: string): number | undefined {
  if (piece.length > 2) return undefined
  if (/^[,;，、،/|·•]$/.test(piece)) return gaps.comma
  if (/^\s$/.test(piece)) return gaps.line
  return /^[-–—]+$/.test(piece) ? gaps.dash : undefined
}

/** The words of a text. Commas, line ends and dashes between spaces are no words, but gaps. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  let gap: number = gaps.line
  const add = (key: string, start: number, end: number): void => {
    tokens.push({ key, start, end, gap, hasDigit: digit.test(key) })
    gap = gaps.space
  }
  pieces.lastIndex = 0
  for (let found = pieces.exec(text); found; found = pieces.exec(text)) {
    const piece = found[0]
    let start = found.index
    if (/^(?:[a-z]+|\d+)$/i.test(piece)) {
      add(piece.toLowerCase(), start, start + piece.length)
      continue
    }
    // The slash of "3 / 15 Smith St" joins more than it parts.
    const parted = piece === '/' && tokens.at(-1)?.hasDigit ? gaps.dash : gapOf(piece)
    if (parted !== undefined) {
      gap = Math.max(gap, parted)
      continue
    }
    for (const word of piece.split(joints)) {
      add(keyOf(word), start, start + word.length)
      start += word.length
    }
  }
  return tokens
}
