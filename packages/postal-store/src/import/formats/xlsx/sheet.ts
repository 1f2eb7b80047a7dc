import type { Archive } from '../../archive.ts'
import type { TableRow } from '../../row.ts'
import { type NumberFormat, plainNumber } from './number-formats.ts'
import { createTextGatherer, isTrue, streamXml } from './xml.ts'

/** What a workbook's sheets share. */
export interface SharedParts {
  strings: readonly string[]
  formats: readonly NumberFormat[]
}

/** A longer run of empty rows or columns only leads to a stray cell, and is not filled in. */
const longestGap = 100
const mostColumns = 16_384

/** From 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}

function cellText(stored: string, { t: type = 'n', s: style }: Record<string, string>, shared: SharedParts): string {
  if (stored === '') return ''
  if (type === 's') return shared.strings[Number(stored)] ?? ''
  if (type === 'b') return String(stored === '1')
  return type === 'n' ? (shared.formats[Number(style ?? 0)] ?? plainNumber)(stored) : stored
}

function hideColumns(hidden: Set<number>, { min, max = min }: Record<string, string>): void {
  for (let number = Math.max(1, Number(min)); number <= Math.min(Number(max), mostColumns); number++)
    hidden.add(number - 1)
}

/** A sheet's rows. Its hidden columns are added to the set before the first of them. */
export async function* readSheet(
  archive: Archive,
  part: string,
  shared: SharedParts,
  hiddenColumns: Set<number>,
): AsyncGenerator<TableRow[]> {
  const gatherer = createTextGatherer()
  let rows: TableRow[] = []
  let row: TableRow = { line: 0, cells: [] }
  let cell: Record<string, string> = {}
  let column = -1
  let lastLine = 0
  let width = 0

  function addCell(value: string): void {
    const { cells } = row
    const known = Math.max(cells.length, width)
    const isStray = column > known + longestGap
    const at = isStray ? known : column
    while (cells.length < at) cells.push('')
    cells[at] = value
    if (!isStray) width = Math.max(width, cells.length)
  }

  function addRow(): void {
    const emptyRows = row.line - lastLine - 1
    for (let line = lastLine + 1; line < row.line && emptyRows <= longestGap; line++) rows.push({ line, cells: [] })
    while (row.cells.length < width) row.cells.push('')
    rows.push(row)
    lastLine = row.line
  }

  const pieces = streamXml(archive, part, {
    open(name, attributes) {
      gatherer.open(name, attributes)
      if (name === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] }
        if (isTrue(attributes.hidden)) row.isHidden = true
        column = -1
      } else if (name === 'col') {
        if (isTrue(attributes.hidden)) hideColumns(hiddenColumns, attributes)
      } else if (name === 'c') {
        cell = attributes
        column = attributes.r ? columnOf(attributes.r) : column + 1
      }
    },
    text: gatherer.text,
    close(name) {
      gatherer.close(name)
      const value = name === 'c' ? cellText(gatherer.take(), cell, shared) : ''
      if (value) addCell(value)
      if (name === 'is') cell = { t: 'inlineStr' }
      if (name === 'row' && row.cells.length > 0) addRow()
    },
  })
  for await (const _ of pieces) {
    yield rows
    rows = []
  }
}
