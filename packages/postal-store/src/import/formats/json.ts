import { LocativeError } from '@locative/core'
import { lineTooLong, longestRecord } from '../limits.ts'
import type { RowBatches, TableRow } from '../row.ts'
import { linesOf, type Text } from '../text.ts'
import { rowsOfJson } from './json-rows.ts'

/** Comment lines and Markdown's fences. */
const remarks = /^\s*(#|\/\/|```).*$/gm

export function isJson(sample: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(sample.replace(remarks, ''))
}

/** Whether `postalGeoJson` wrote it. */
export function isBackup(sample: string): boolean {
  return /^\s*\{\s*"type":\s*"FeatureCollection",\s*"locative":\s*\[/.test(sample)
}

/** The items of the outermost lists, one at a time, so that each has its line and the file is never held whole. */
async function* readItems(text: Text): AsyncGenerator<TableRow[]> {
  const open: string[] = []
  let line = 1
  let item: { line: number; depth: number; json: string } | undefined
  let inString = false
  let escaped = false
  for await (const piece of text) {
    const rows: TableRow[] = []
    let from = 0
    for (let at = 0; at < piece.length; at++) {
      const character = piece.charAt(at)
      if (character === '\n') line++
      if (inString) {
        inString = escaped || character !== '"'
        escaped = !escaped && character === '\\'
      } else if (character === '"') inString = true
      else if (character === '{' || character === '[') {
        if (!item && open.at(-1) === '[') {
          item = { line, depth: open.length, json: '' }
          from = at
        }
        if (open.push(character) > 100)
          throw new LocativeError('UNREADABLE_FILE', `Line ${line} is nested more than 100 deep.`)
      } else if (character === '}' || character === ']') {
        open.pop()
        if (item?.depth !== open.length) continue
        rows.push(...rowsOfJson(item.line, item.json + piece.slice(from, at + 1)))
        item = undefined
      }
    }
    yield rows
    if (item) item.json += piece.slice(from)
    if (item && item.json.length > longestRecord) throw lineTooLong(item.line, longestRecord)
  }
  if (open.length > 0)
    throw new LocativeError('UNREADABLE_FILE', `The JSON ends too early, at line ${line}. The file may be cut off.`)
}

async function* readLines(text: Text): AsyncGenerator<TableRow[]> {
  for await (const lines of linesOf(text)) {
    yield lines.flatMap(({ line, content }) => (content.replace(remarks, '').trim() ? rowsOfJson(line, content) : []))
  }
}

export function readJson(text: Text, sample: string): RowBatches {
  const [first = '', second = ''] = sample.replace(remarks, '').trimStart().split(/\n+/, 2)
  const isRecord = /^\{.*\}\s*$/.test(first) && (!/\[\s*\{/.test(first) || second.startsWith('{'))
  return isRecord || /^\{\s*"type":\s*"Feature".{1000}/.test(first) ? readLines(text) : readItems(text)
}
