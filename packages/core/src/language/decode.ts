import { codePagesOf } from './code-pages.ts'

/** Options of `detectEncoding` and `decodeText`. */
export interface DecodeOptions {
  /** The two-letter code of the country that the text is from. Its legacy code pages are tried before Windows-1252. */
  country?: string | undefined
  /** The encoding that the user named. Only a byte-order mark overrules it. */
  encoding?: string | undefined
}

// Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose the curly quotes.
const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' })

/** By a byte-order mark, or by the zero byte that UTF-16 has beside a Latin letter. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

/** One stray byte does not change a file: it is UTF-8 until half of its letters past ASCII are broken. */
function isUtf8(bytes: Uint8Array, text: string): boolean {
  const marks = text.split('\uFFFD').length - 1
  // Sound UTF-8 may hold the mark for a broken character itself, from damage that was done earlier.
  const isMark = (byte: number, at: number): boolean =>
    byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd
  const broken = marks && marks - bytes.filter(isMark).length
  return broken === 0 || broken * 2 < text.replace(/\p{ASCII}+/gu, '').length
}

function declaredEncoding(text: string): string | undefined {
  const label = /<(?:\?xml[^>]*encoding|meta[^>]*charset)=["']?(?!utf)([\w-]+)/i.exec(text.slice(0, 1024))?.[1]
  try {
    return label && new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

/** What the wrong code page makes of words. */
const signsOfGarbling = [
  // Bytes that stand for no character.
  /[\uFFFD\u0080-\u009f\p{Co}]/gu,
  // A symbol in place of a letter: Krak¢w, ®atec.
  /(?![\p{ASCII}´°])[\p{S}\p{No}](?=\p{Ll})|(?<=\p{L})[¶§†‡‰¿¡‚„…](?=\p{L})/gu,
  // A capital among small letters: MŸnchen, LiËge.
  /(?!\p{ASCII})(?:(?<=\p{Ll})\p{Lu}|(?<=\p{L})\p{Lu}(?=\p{Ll}))/gu,
  // A small letter that starts a word of capitals: мОСКВА.
  /(?<!\p{L})(?!\p{ASCII})\p{Ll}(?=\p{Lu}{2})/gu,
  // Another script inside a Latin word: Mьnchen.
  /(?<=[a-zA-Z])(?!\p{Script=Latin})\p{L}(?=[a-z])/gu,
  // A word of nothing but accented letters: Ìîñêâà.
  /(?<![a-zA-Z])[À-ÿ]{4}/gu,
]

function garblingOf(text: string): number {
  return signsOfGarbling.reduce((sum, sign) => sum + (text.match(sign)?.length ?? 0), 0)
}

/**
 * The encoding of a file, from all of its bytes or from whole lines that include its start: UTF-16 or UTF-8 where the
 * bytes say so, else what an XML or HTML file declares, else the legacy code page that garbles the fewest words.
 */
export function detectEncoding(bytes: Uint8Array, { country, encoding }: DecodeOptions = {}): string {
  const known = markedEncoding(bytes) ?? encoding
  if (known) return known
  const text = decode(bytes, 'utf-8')
  if (isUtf8(bytes, text)) return 'utf-8'
  const declared = declaredEncoding(text)
  if (declared) return declared
  const tried = codePagesOf(country).map((name) => ({ name, garbling: garblingOf(decode(bytes, name)) }))
  // A less usual code page must be clearly better.
  return tried.reduce((best, next) => (next.garbling * 2 < best.garbling ? next : best)).name
}

/** A whole file's text, in the encoding that `detectEncoding` finds. */
export function decodeText(bytes: Uint8Array, options?: DecodeOptions): string
/** The same with no options, so that it can be passed to `map`. */
export function decodeText(bytes: Uint8Array): string
export function decodeText(bytes: Uint8Array, options?: DecodeOptions): string {
  return decode(bytes, detectEncoding(bytes, options))
}
