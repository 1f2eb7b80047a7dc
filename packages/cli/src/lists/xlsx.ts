import { PassThrough, Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { ZipFile } from 'yazl'
import { writeOut } from '../output.ts'
import { declaration, escaped, main, type OutputSheet, schemas, sheetXml, styles } from './xlsx-sheet.ts'

type SheetEntry = { name: string; isHidden: boolean }

const relationship = `${schemas}/officeDocument/2006/relationships`
const contentType = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const items = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${relationship}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="${schemas}/package/2006/relationships">${items.join('')}</Relationships>`
}

/** The parts that list the sheets. */
function otherParts(entries: readonly SheetEntry[]): Record<string, string> {
  const paths = entries.map((_, at) => `worksheets/sheet${at + 1}.xml`)
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${contentType}.${type}+xml"/>`
  const overrides = [
    override('workbook.xml', 'sheet.main'),
    override('styles.xml', 'styles'),
    ...paths.map((path) => override(path, 'worksheet')),
  ]
  // A workbook opens on a sheet that is shown, and must have one.
  const active = Math.max(
    0,
    entries.findIndex(({ isHidden }) => !isHidden),
  )
  const sheets = entries.map(({ name, isHidden }, at) => {
    const state = isHidden && at !== active ? ' state="hidden"' : ''
    return `<sheet name="${escaped(name)}" sheetId="${at + 1}"${state} r:id="rId${at + 1}"/>`
  })
  return {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relationship}"><bookViews><workbookView activeTab="${active}"/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': styles,
  }
}

/** A sheet's name has at most 31 characters and none of a few marks. A file in an archive may have any name. */
function sheetName(wanted: string | undefined, earlier: readonly SheetEntry[]): string {
  const isFree = (name: string): boolean => !earlier.some((other) => other.name.toLowerCase() === name.toLowerCase())
  let name = wanted?.slice(0, 31).replace(/[\\/?*[\]:]|^'|'$/g, '_')
  for (let number = earlier.length + 1; !name || !isFree(name); number++) name = `Sheet${number}`
  return name
}

async function fill(zip: ZipFile, sheets: AsyncIterable<OutputSheet>): Promise<void> {
  const entries: SheetEntry[] = []
  for await (const sheet of sheets) {
    entries.push({ name: sheetName(sheet.name, entries), isHidden: sheet.isHidden ?? false })
    const xml = Readable.from(sheetXml(sheet), { objectMode: false })
    zip.addReadStream(xml, `xl/worksheets/sheet${entries.length}.xml`)
    await finished(xml)
  }
  for (const [path, xml] of Object.entries(otherParts(entries))) zip.addBuffer(Buffer.from(declaration + xml), path)
  zip.end()
}

/** Streams sheets to an xlsx file. Text is never written as a formula. */
export async function writeWorkbook(path: string, sheets: AsyncIterable<OutputSheet>): Promise<void> {
  const zip = new ZipFile()
  const bytes = zip.outputStream.pipe(new PassThrough())
  const fail = (error: Error): void => void bytes.destroy(error)
  zip.on('error', fail)
  fill(zip, sheets).catch(fail)
  await writeOut(path, bytes)
}
