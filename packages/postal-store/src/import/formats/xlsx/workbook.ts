import { LocativeError } from '@locative/core'
import type { Archive } from '../../archive.ts'
import { largestHeld, tooLarge } from '../../limits.ts'
import type { Table } from '../../row.ts'
import { readNumberFormats } from './number-formats.ts'
import { mainPart, partNamed, relationshipsOf } from './parts.ts'
import { readSheet } from './sheet.ts'
import { createTextGatherer, isTrue, readXml } from './xml.ts'

async function readStrings(archive: Archive, part: string): Promise<string[]> {
  if ((archive.sizes.get(part) ?? 0) > largestHeld) throw tooLarge(largestHeld)
  const strings: string[] = []
  const gatherer = createTextGatherer()
  await readXml(archive, part, {
    ...gatherer,
    close(name) {
      gatherer.close(name)
      if (name === 'si') strings.push(gatherer.take())
    },
  })
  return strings
}

/** A workbook's sheets. Only the texts that they share are held in memory. */
export async function readWorkbook(archive: Archive): Promise<Table[]> {
  const main = await mainPart(archive)
  const relationships = await relationshipsOf(archive, main)
  const partOf = (wanted: string): string =>
    relationships.find(({ kind }) => kind === wanted)?.part ?? partNamed(archive, `xl/${wanted}.xml`)
  const worksheets = new Map(relationships.filter(({ kind }) => kind === 'worksheet').map(({ id, part }) => [id, part]))
  const sheets: { name: string | undefined; part: string; isHidden: boolean }[] = []
  let from1904 = false
  await readXml(archive, main, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 = isTrue(attributes.date1904)
      if (name !== 'sheet') return
      const [, id = ''] = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id')) ?? []
      const part = worksheets.get(id)
      if (part) sheets.push({ name: attributes.name, part, isHidden: /hidden/i.test(attributes.state ?? '') })
    },
  })
  if (sheets.length === 0)
    throw new LocativeError('UNREADABLE_FILE', 'This is an Office document with no sheet. Give an .xlsx or CSV file.')
  const shared = {
    strings: await readStrings(archive, partOf('sharedStrings')),
    formats: await readNumberFormats(archive, partOf('styles'), from1904),
  }
  return sheets.map(({ name, part, isHidden }) => {
    const hiddenColumns = new Set<number>()
    return {
      name,
      format: 'workbook',
      isHidden,
      hiddenColumns,
      batches: readSheet(archive, part, shared, hiddenColumns),
    }
  })
}
