import { readDegrees } from '../coordinates/degrees.ts'
import { readPoint } from '../coordinates/pair.ts'
import type { ImportOptions } from '../options.ts'
import { columnHeaded, columnsNamed, postalColumns, statedColumns, sureColumns } from './headings.ts'
import type { Cells } from './sample.ts'

/** A title may hold a date or a number, so headings are looked for this far past the first row that looks like data. */
const rowsPastData = 30

const filledIn = (cells: Cells): number => cells.filter(Boolean).length
const isFraction = (cell: string): boolean => /^[-+]?\d+[.,]\d+$/.test(cell)

/** What starts with `#` and is a cell all the same: a spreadsheet's error such as `#REF!`, or a row's number. */
const markedValue = /^#(\d+|N\/[AVBD]|[A-Z\d/]+[!?])$/

export function isRemark([first = '']: Cells): boolean {
  return first.startsWith('#') && !markedValue.test(first)
}

/** A number, a code or a point. `ZCTA5`, `PC4` and `ligne_5` are headings. */
function isValue(cell: string): boolean {
  if (!/\d/.test(cell) || sureColumns([cell], 'postalCode').length > 0) return false
  const isCode = /^\d[\d -]*$|^[A-Z]{1,2}[ -]?\d|^\d+ ?[A-Z]+$/i.test(cell)
  return isCode || !Number.isNaN(readDegrees(cell)) || Boolean(readPoint(cell))
}

/** How many kinds of column a row names, when it is read as headings. */
export function knownHeadings(cells: Cells, options: ImportOptions): number {
  const stated = statedColumns(options.columns, postalColumns)
  return postalColumns.filter((column) => {
    const heading = stated.get(column)
    return typeof heading === 'string' ? columnHeaded(cells, heading) >= 0 : columnsNamed(cells, column).length > 0
  }).length
}

/** Headings such as `zip,city,2023,2024` may hold numbers. A row for a village called Cap has no code below that word. */
function headingScore(cells: Cells, next: Cells | undefined, options: ImportOptions): number {
  const known = knownHeadings(cells, options)
  if (known === 0 || cells.some(isFraction)) return 0
  const [code] = sureColumns(cells, 'postalCode')
  const hasCodeBelow = code !== undefined && /\d/.test(next?.[code] ?? '0')
  if (known === 1) return hasCodeBelow && filledIn(cells) * 2 >= filledIn(next ?? []) ? 1 : 0
  return hasCodeBelow || !cells.some((cell) => /^\d+$/.test(cell)) ? known : 0
}

function usualFill(rows: readonly Cells[]): number {
  const fills = rows.filter((cells) => cells.some(isValue) && !isRemark(cells)).map(filledIn)
  return fills.sort((a, b) => a - b)[fills.length >> 1] ?? 0
}

/**
 * Where a table's headings are, if it has any, and where its data starts. Rows before those are titles. Headings in any
 * language are told from data by having words where the rows below have numbers and codes.
 */
export function findHeader(rows: readonly Cells[], options: ImportOptions): { header?: number; start: number } {
  const fill = usualFill(rows.slice(0, 200))
  const isFull = (cells: Cells): boolean => filledIn(cells) >= Math.max(Math.min(fill, 2), fill / 2)
  const firstData = rows.findIndex((cells) => isFull(cells) && cells.some(isValue) && !isRemark(cells))

  const scores = rows
    .slice(0, firstData < 0 ? 200 : firstData + rowsPastData)
    .map((cells, at) => headingScore(cells, rows[at + 1], options))
  const best = scores.indexOf(Math.max(1, ...scores))
  if (best >= 0) return { header: best, start: best + 1 }

  const first = rows[firstData]
  if (!first) return { start: 0 }
  // An index column may have no heading.
  const headsValues = (cells: Cells): boolean =>
    isFull(cells) &&
    cells.length >= filledIn(first) &&
    first.filter((cell, at) => isValue(cell) && !cells[at]).length <= 1
  const header = rows.slice(0, firstData).findLastIndex(headsValues)
  return header < 0 ? { start: firstData } : { header, start: header + 1 }
}
