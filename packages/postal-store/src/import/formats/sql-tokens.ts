import { LocativeError } from '@locative/core'
import { lineTooLong, longestLine } from '../limits.ts'
import type { Text } from '../text.ts'

/** A quoted text, a bare word or number, or one of `( ) , ;`. */
export interface Token {
  kind: 'text' | 'word' | '(' | ')' | ',' | ';'
  value: string
  line: number
}

const pattern =
  /\s+|(?:--(?=\s|-|$)|#)[^\n]*|\/\*[\s\S]*?\*\/|'([^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*)'(?!')|"([^"\\]*(?:(?:\\[\s\S]|"")[^"\\]*)*)"(?!")|`([^`]*)`|([(),;])|((?!\/\*)[^\s(),;'"`]+)/y
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '' }

function tokenOf([, single, double, name, mark, word]: RegExpExecArray, line: number): Token | undefined {
  const quoted = single ?? double
  if (quoted !== undefined) {
    const escaped = single === undefined ? /\\([\s\S])|"(")/g : /\\([\s\S])|'(')/g
    return {
      kind: 'text',
      line,
      value: quoted.replace(
        escaped,
        (_, slashed?: string, doubled?: string) => doubled ?? escapes[slashed ?? ''] ?? slashed ?? '',
      ),
    }
  }
  if (mark === '(' || mark === ')' || mark === ',' || mark === ';') return { kind: mark, value: mark, line }
  const value = name ?? word
  return value === undefined ? undefined : { kind: 'word', value, line }
}

/** MySQL's tokens, a piece of the file at a time, without comments. */
export async function* tokensOf(text: Text): AsyncGenerator<Token[]> {
  let rest = ''
  let line = 1
  const scan = (last: boolean): Token[] => {
    const tokens: Token[] = []
    let at = 0
    while (at < rest.length) {
      pattern.lastIndex = at
      const match = pattern.exec(rest)
      // A token that reaches the end of a piece may go on in the next.
      if (!match || (!last && pattern.lastIndex === rest.length)) break
      at = pattern.lastIndex
      const token = tokenOf(match, line)
      if (token) tokens.push(token)
      if (match[0].includes('\n')) line += match[0].split('\n').length - 1
    }
    rest = rest.slice(at)
    if (rest.length > longestLine) throw lineTooLong(line)
    return tokens
  }
  for await (const piece of text) {
    rest += piece
    yield scan(false)
  }
  yield scan(true)
  if (rest) throw new LocativeError('UNREADABLE_FILE', `The quotation mark or comment at line ${line} is not closed.`)
}
