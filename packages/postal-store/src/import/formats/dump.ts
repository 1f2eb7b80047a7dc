import { LocativeError } from '@locative/core'
import type { TableRow } from '../row.ts'
import type { Text } from '../text.ts'
import { type Token, tokensOf } from './sql-tokens.ts'

export function isDump(sample: string): boolean {
  return /^\s*((insert|replace)\s+(\w+\s+)*into|create\s+table)\s/im.test(sample)
}

/** The Location module's table, for a dump that names no columns. */
const zipcodeColumns = ['zip', 'city', 'state', 'latitude', 'longitude', 'timezone', 'dst', 'country']

function cellOf(tokens: readonly Token[]): string {
  const text = tokens.map(({ value }) => value).join('')
  return tokens[0]?.kind === 'word' && /^null$/i.test(text) ? '' : text
}

/** The rows of a dump's INSERT statements. It is read as data: nothing in it is ever run. */
export async function* readDump(text: Text): AsyncGenerator<TableRow[]> {
  let part: 'other' | 'target' | 'values' = 'other'
  let names = zipcodeColumns
  let list: { line: number; depth: number; items: Token[][] } | undefined
  for await (const tokens of tokensOf(text)) {
    const rows: TableRow[] = []
    for (const token of tokens) {
      const { kind, value, line } = token
      if (!list) {
        if (kind === '(' && part !== 'other') list = { line, depth: 1, items: [[]] }
        else if (kind === ';' || (kind === 'word' && part === 'values' && /^on$/i.test(value))) part = 'other'
        else if (kind === 'word' && part === 'target' && /^values?$/i.test(value)) part = 'values'
        else if (kind === 'word' && /^(insert|replace)$/i.test(value)) {
          part = 'target'
          names = zipcodeColumns
        }
        continue
      }
      if (kind === '(') list.depth++
      if (kind === ',' && list.depth === 1) list.items.push([])
      else if (kind !== ')' || --list.depth > 0) list.items.at(-1)?.push(token)
      if (list.items.length > 1000 || (list.items.at(-1)?.length ?? 0) > 1000) {
        throw new LocativeError('UNREADABLE_FILE', `The bracket at line ${list.line} is not closed.`)
      }
      if (list.depth > 0) continue
      const cells = list.items.map(cellOf)
      if (part === 'target') names = cells
      else if (cells.length === names.length) rows.push({ line: list.line, names, cells })
      else rows.push({ line: list.line, cells, fault: `there are ${cells.length} values for ${names.length} columns` })
      list = undefined
    }
    yield rows
  }
  if (list)
    throw new LocativeError('UNREADABLE_FILE', `The row at line ${list.line} is not closed. The file may be cut off.`)
}
