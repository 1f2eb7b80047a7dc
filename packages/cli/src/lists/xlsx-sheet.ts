import { LocativeError } from '@locative/core'
import { tell } from '../output.ts'

export type Cell = string | number | null | undefined

/** A row to write. */
export interface OutputRow {
  cells: readonly Cell[]
  isHidden?: boolean | undefined
}

/** A sheet to write, with its rows in batches. */
export interface OutputSheet {
  name: string | undefined
  rows: AsyncIterable<readonly OutputRow[]>
  isHidden?: boolean
  /** From 0, in order. */
  hiddenColumns?: readonly number[]
  /** Whether a column's texts stay text. In the others, what reads back the same as a number is written as one. */
  isText?(column: number): boolean
  /** Whether those others have dates and times, as they are read from a workbook. */
  hasDates?: boolean
}

const mostRows = 1_048_576
const mostColumns = 16_384
const longestCell = 32_767
const day = 86_400_000

export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
export const schemas = 'http://schemas.openxmlformats.org'
export const main: string = `xmlns="${schemas}/spreadsheetml/2006/main"`

/** The cell styles after the plain one. With Text, a code keeps its zeros when it is edited too. */
const formats = [
  '@',
  'yyyy\\-mm\\-dd',
  'yyyy\\-mm\\-dd\\ hh:mm',
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  'h:mm',
  'h:mm:ss',
  '[h]:mm',
  '[h]:mm:ss',
]
const style = { text: 1, date: 2, time: 5, duration: 7 }
const formatId = (at: number): number => (at === 0 ? 49 : 163 + at)

export const styles: string = [
  `<styleSheet ${main}><numFmts count="${formats.length - 1}">`,
  ...formats.map((code, at) => (at === 0 ? '' : `<numFmt numFmtId="${formatId(at)}" formatCode="${code}"/>`)),
  '</numFmts><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>',
  `<cellXfs count="${formats.length + 1}"><xf numFmtId="0"/>`,
  ...formats.map((_, at) => `<xf numFmtId="${formatId(at)}" applyNumberFormat="1"/>`),
  '</cellXfs></styleSheet>',
].join('')

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** XML has no control characters, so a workbook writes them as _x000B_, and so also the start of such a text. */
export function escaped(text: string): string {
  return text.replace(
    /[&<>"\uFFFE\uFFFF]|[^\P{Cc}\n\t]|_(?=x[\da-f]{4}_)/giu,
    (character) => entities[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}

/** A date, a time of day or a duration as a workbook stores it, in days, with the style that shows the same text. */
function daysOf(text: string): { days: number; style: number } | undefined {
  const colons = text.split(':').length - 1
  if (/^(0|[1-9]\d{0,5})(:[0-5]\d){1,2}$/.test(text)) {
    const [hours = 0, minutes = 0, seconds = 0] = text.split(':').map(Number)
    const days = (hours * 3600 + minutes * 60 + seconds) / 86_400
    return { days, style: (days < 1 ? style.time : style.duration) + colons - 1 }
  }
  if (!/^(19\d[1-9]|19[1-9]0|2\d{3})-\d\d-\d\d( \d\d(:\d\d){1,2})?$/.test(text)) return undefined
  const date = new Date(colons > 0 ? `${text.replace(' ', 'T')}Z` : text)
  if (!date.toJSON()?.startsWith(text.slice(0, 10))) return undefined
  return { days: (date.getTime() - Date.UTC(1899, 11, 30)) / day, style: style.date + colons }
}

function textXml(text: string, reference: string): string {
  if (text.length > longestCell)
    tell(`Cell ${reference} was cut to the 32,767 characters that a workbook allows. CSV keeps it whole.`)
  const styled = /^\d/.test(text) && text.length < 20 ? ` s="${style.text}"` : ''
  return `<c r="${reference}"${styled} t="inlineStr"><is><t xml:space="preserve">${escaped(text.slice(0, longestCell))}</t></is></c>`
}

function cellXml(cell: Cell, column: number, line: number, { isText, hasDates }: OutputSheet): string {
  if (cell === undefined || cell === null || cell === '') return ''
  if (column >= mostColumns)
    throw new LocativeError(
      'FILE_TOO_LARGE',
      `A sheet holds at most 16,384 columns, and row ${line} needs more. Write CSV instead.`,
    )
  const reference = columnName(column) + line
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`
  if (!isText || isText(column)) return textXml(cell, reference)
  if (/^-?\d{1,11}(\.\d+)?$/.test(cell) && String(Number(cell)) === cell)
    return `<c r="${reference}"><v>${cell}</v></c>`
  const time = hasDates && cell.length < 20 ? daysOf(cell) : undefined
  return time ? `<c r="${reference}" s="${time.style}"><v>${time.days}</v></c>` : textXml(cell, reference)
}

function columnsXml({ hiddenColumns = [] }: OutputSheet): string {
  const columns = hiddenColumns
    .filter((column) => column < mostColumns)
    .map((column) => `<col min="${column + 1}" max="${column + 1}" width="12" hidden="1" customWidth="1"/>`)
  return columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''
}

export async function* sheetXml(sheet: OutputSheet): AsyncGenerator<Buffer> {
  let line = 0
  yield Buffer.from(`${declaration}<worksheet ${main}>${columnsXml(sheet)}<sheetData>`)
  for await (const batch of sheet.rows) {
    let xml = ''
    for (const { cells, isHidden } of batch) {
      if (++line > mostRows)
        throw new LocativeError('FILE_TOO_LARGE', 'A sheet holds at most 1,048,576 rows. Write CSV instead.')
      const content = cells.map((cell, column) => cellXml(cell, column, line, sheet)).join('')
      xml += `<row r="${line}"${isHidden ? ' hidden="1"' : ''}>${content}</row>`
    }
    if (xml) yield Buffer.from(xml)
  }
  yield Buffer.from('</sheetData></worksheet>')
}
