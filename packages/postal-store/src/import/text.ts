import { isAscii } from 'node:buffer'
import { StringDecoder } from 'node:string_decoder'
import { LocativeError } from '@locative/core'
import { type DecodeOptions, detectEncoding } from '@locative/core/extend'
import type { Bytes } from './container.ts'
import { lineTooLong, longestRecord } from './limits.ts'
import type { Note } from './report.ts'

/** A file's text in pieces, with `\n` for every line end. */
export type Text = AsyncIterable<string> | Iterable<string>

const enoughEvidence = 250_000
/** A file that is plain ASCII this far is taken for UTF-8. */
const longestSearch = 200_000_000
const newline = 0x0a

/** Without the lines that a chunk has cut, and so without half a character. */
function wholeLines(chunk: Uint8Array, isFirst: boolean, isLast: boolean): Uint8Array {
  const start = isFirst ? 0 : chunk.indexOf(newline) + 1
  const end = isLast ? chunk.length : chunk.lastIndexOf(newline) + 1
  const lines = chunk.subarray(start, end)
  return isAscii(lines) ? chunk : lines
}

/** A file's start, and further parts that are not plain ASCII: the first accent may come late. */
async function evidenceOf(bytes: Bytes): Promise<Uint8Array> {
  const parts: Uint8Array[] = []
  let size = 0
  let searched = 0
  let held: Uint8Array | undefined
  const keep = (chunk: Uint8Array, isLast: boolean): void => {
    if (parts.length > 0 && isAscii(chunk)) return
    parts.push(wholeLines(chunk, parts.length === 0, isLast))
    size += chunk.length
  }
  for await (const chunk of bytes()) {
    if (held) keep(held, false)
    searched += chunk.length
    if (size > enoughEvidence || searched > longestSearch) return Buffer.concat(parts)
    held = chunk
  }
  if (held) keep(held, true)
  return Buffer.concat(parts)
}

export async function encodingOf(bytes: Bytes, options: DecodeOptions): Promise<string> {
  return detectEncoding(await evidenceOf(bytes), options)
}

type Decoder = { decode(chunk?: Uint8Array, options?: { stream: boolean }): string }

/** Several times as fast as a `TextDecoder` that streams. */
function utf8Decoder(): Decoder {
  const decoder = new StringDecoder()
  let isFirst = true
  return {
    decode(chunk) {
      const text = chunk ? decoder.write(chunk) : decoder.end()
      const hasMark = isFirst && text.startsWith('\uFEFF')
      isFirst &&= text === ''
      return hasMark ? text.slice(1) : text
    },
  }
}

function decoderFor(encoding: string, fatal: boolean): Decoder {
  if (encoding === 'utf-8' && !fatal) return utf8Decoder()
  try {
    return new TextDecoder(encoding, { fatal })
  } catch {
    throw new LocativeError(
      'UNKNOWN_ENCODING',
      `Unknown encoding "${encoding}". Use one such as utf-8, utf-16le or windows-1252.`,
    )
  }
}

/** Bytes that a stated encoding does not have are an error. In an encoding that was worked out, they get a note. */
export async function* textOf(bytes: Bytes, encoding: string, isStated: boolean, note: Note): AsyncGenerator<string> {
  const decoder = decoderFor(encoding, isStated)
  let afterReturn = false
  let broken = 0
  for await (const chunk of bytes()) {
    const text = decoder.decode(chunk, { stream: true })
    if (text.includes('\uFFFD')) broken += text.split('\uFFFD').length - 1
    yield (afterReturn ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n')
    afterReturn = text.endsWith('\r')
  }
  const rest = decoder.decode()
  if (rest) yield rest
  if (broken + rest.length > 0)
    note(
      `The file has ${broken + rest.length} characters that are not ${encoding.toUpperCase()}. They were read as \uFFFD.`,
    )
}

/** The start of a text, to tell its format by. */
export async function sampleOf(text: Text): Promise<string> {
  let sample = ''
  for await (const piece of text) {
    sample += piece
    if (sample.length > 50_000) break
  }
  return sample
}

export async function* linesOf(text: Text): AsyncGenerator<{ line: number; content: string }[]> {
  let line = 0
  let rest = ''
  for await (const piece of text) {
    const lines = piece.split('\n')
    lines[0] = rest + lines[0]
    rest = lines.pop() ?? ''
    yield lines.map((content) => ({ line: ++line, content }))
    if (rest.length > longestRecord) throw lineTooLong(line + 1, longestRecord)
  }
  if (rest) yield [{ line: line + 1, content: rest }]
}
