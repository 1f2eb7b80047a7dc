import { LocativeError } from '@locative/core'
import { lineTooLong, longestLine, longestRecord } from '../limits.ts'
import type { TableRow } from '../row.ts'
import type { Text } from '../text.ts'
import { recordAt } from './csv-record.ts'
import { separatorOf } from './separator.ts'

/** Takes the place of a separator of several marks. It is a character that Unicode keeps for a program's own use. */
const standIn = '\uFFFF'
const unclosed = 'a quotation mark is not closed'

function countLineEnds(text: string): number {
  return text.includes('\n') ? text.split('\n').length - 1 : 0
}

/** Takes a text piece by piece, and gives the rows that are complete. */
function createSplitter(
  marks: string,
  hasQuotes: boolean,
  tolerant: boolean,
): (piece: string, isLast: boolean) => TableRow[] {
  const limit = tolerant ? longestRecord : longestLine
  const separator = marks.length > 1 ? standIn : marks
  const padding = `${separator} `
  let rest = ''
  let line = 1

  function plainCells(content: string): string[] {
    const cells = content.split(separator)
    const isPadded = hasQuotes && (content.startsWith(' ') || content.includes(padding))
    return isPadded ? cells.map((cell) => cell.trimStart()) : cells
  }

  const restored = (cells: string[]): string[] =>
    separator === marks ? cells : cells.map((cell) => cell.replaceAll(separator, marks))

  function faultyRow(content: string): TableRow {
    if (tolerant) return { line, cells: plainCells(content), fault: unclosed }
    throw new LocativeError(
      'UNREADABLE_FILE',
      `A quotation mark on line ${line} is not closed. Correct it, or save the file again as CSV.`,
    )
  }

  return (piece, isLast) => {
    const cut = piece.lastIndexOf('\n') + 1
    const lines = cut > 0 ? rest + piece.slice(0, cut) : ''
    const text = separator === marks ? lines : lines.replaceAll(marks, separator)
    const isQuoted = hasQuotes && text.includes('"')
    const rows: TableRow[] = []
    let at = 0
    while (at < text.length) {
      const lineEnd = text.indexOf('\n', at)
      const content = text.slice(at, lineEnd)
      if (content.length > limit) throw lineTooLong(line, limit)
      if (!isQuoted || !content.includes('"')) {
        rows.push({ line: line++, cells: plainCells(content) })
        at = lineEnd + 1
        continue
      }
      const record = recordAt(text, at, separator)
      if (record === 'cut' && !isLast && text.length - at <= longestLine) break
      const end = typeof record === 'string' ? lineEnd : record.end
      rows.push(typeof record === 'string' ? faultyRow(content) : { line, cells: restored(record.cells) })
      line += 1 + countLineEnds(text.slice(lineEnd, end))
      at = end + 1
    }
    rest = cut > 0 ? text.slice(at) + piece.slice(cut) : rest + piece
    if (rest.length > limit) throw lineTooLong(line, limit)
    return rows
  }
}

export async function* readDelimited(text: Text, sample: string, tolerant: boolean): AsyncGenerator<TableRow[]> {
  // Excel's way to state the separator.
  const stated = /^"?sep=(.)"?\s*$/im.exec(sample.split('\n', 1)[0] ?? '')?.[1]
  const separator = stated ?? separatorOf(sample)
  // GeoNames has no quoting, and some of its names start with a quotation mark.
  const hasQuotes = separator !== '\t' || /(^|\t)"[^\t]*"(\t|$)/m.test(sample)
  const split = createSplitter(separator, hasQuotes, tolerant)
  const withoutStated = (rows: TableRow[]): TableRow[] => (stated ? rows.filter(({ line }) => line > 1) : rows)
  for await (const piece of text) yield withoutStated(split(piece, false))
  // This ends a last line that has no line end. Where it has one, it makes an empty row. DOS ends a file with Ctrl-Z.
  const rows = withoutStated(split('\n', true))
  if (['', '\x1a'].includes(rows.at(-1)?.cells.join() ?? '')) rows.pop()
  yield rows
}
