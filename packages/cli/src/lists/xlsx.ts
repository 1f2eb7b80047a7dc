import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { LocativeError } from '@locative/core'
import { ZipFile } from 'yazl'
import { tell, writeOut } from '../output.ts'

export type Cell = string | number | undefined

/** A sheet to write, with its rows in batches. */
export interface OutputSheet {
  name: string | undefined
  rows: AsyncIterable<readonly (readonly Cell[])[]>
}

const mostRows = 1_048_576
const longestCell = 32_767

const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const schemas = 'http://schemas.openxmlformats.org'
const main = `xmlns="${schemas}/spreadsheetml/2006/main"`
const relationship = `${schemas}/officeDocument/2006/relationships`
const contentType = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

// The second cell style is Text (49), so that a code keeps its zeros when it is edited too.
const styles = `<styleSheet ${main}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/></cellXfs></styleSheet>`

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** XML has no control characters, so a workbook writes them as _x000B_, and so also the start of such a text. */
function escaped(text: string): string {
  return text.replace(
    /[&<>"\uFFFE\uFFFF]|[^\P{Cc}\n\t]|_(?=x[\da-f]{4}_)/giu,
    (character) => entities[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}

function cellXml(cell: Cell, column: number, line: number): string {
  if (cell === undefined || cell === '') return ''
  const reference = columnName(column) + line
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`
  if (cell.length > longestCell)
    tell(`Cell ${reference} was cut to the 32,767 characters that a workbook allows. CSV keeps it whole.`)
  const style = /^\d/.test(cell) && cell.length < 20 ? ' s="1"' : ''
  return `<c r="${reference}"${style} t="inlineStr"><is><t xml:space="preserve">${escaped(cell.slice(0, longestCell))}</t></is></c>`
}

async function* sheetXml({ rows }: OutputSheet): AsyncGenerator<Buffer> {
  let line = 0
  yield Buffer.from(`${declaration}<worksheet ${main}><sheetData>`)
  for await (const batch of rows) {
    let xml = ''
    for (const cells of batch) {
      if (++line > mostRows)
        throw new LocativeError('FILE_TOO_LARGE', 'A sheet holds at most 1,048,576 rows. Write CSV instead.')
      xml += `<row r="${line}">${cells.map((cell, column) => cellXml(cell, column, line)).join('')}</row>`
    }
    yield Buffer.from(xml)
  }
  yield Buffer.from('</sheetData></worksheet>')
}

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const items = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${relationship}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="${schemas}/package/2006/relationships">${items.join('')}</Relationships>`
}

/** The parts that list the sheets. */
function otherParts(names: readonly string[]): Record<string, string> {
  const paths = names.map((_, at) => `worksheets/sheet${at + 1}.xml`)
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${contentType}.${type}+xml"/>`
  const overrides = [
    override('workbook.xml', 'sheet.main'),
    override('styles.xml', 'styles'),
    ...paths.map((path) => override(path, 'worksheet')),
  ]
  const sheets = names.map((name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`)
  return {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relationship}"><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': styles,
  }
}

/** A sheet's name has at most 31 characters and none of a few marks. A file in an archive may have any name. */
function sheetName(wanted: string | undefined, taken: readonly string[]): string {
  const name = wanted?.replace(/[\\/?*[\]:]|^'|'$/g, '_').slice(0, 31)
  return name && !taken.some((other) => other.toLowerCase() === name.toLowerCase()) ? name : `Sheet${taken.length + 1}`
}

async function fill(zip: ZipFile, sheets: AsyncIterable<OutputSheet>): Promise<void> {
  const names: string[] = []
  for await (const sheet of sheets) {
    names.push(sheetName(sheet.name, names))
    const xml = Readable.from(sheetXml(sheet), { objectMode: false })
    zip.addReadStream(xml, `xl/worksheets/sheet${names.length}.xml`)
    await finished(xml)
  }
  for (const [path, xml] of Object.entries(otherParts(names))) zip.addBuffer(Buffer.from(declaration + xml), path)
  zip.end()
}

/** Streams sheets to an xlsx file. Text is never written as a formula or a number. */
export async function writeWorkbook(path: string, sheets: AsyncIterable<OutputSheet>): Promise<void> {
  const zip = new ZipFile()
  const bytes = new Readable().wrap(zip.outputStream)
  fill(zip, sheets).catch((error: Error) => bytes.destroy(error))
  await writeOut(path, bytes)
}
