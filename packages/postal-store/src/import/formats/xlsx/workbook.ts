import { posix } from 'node:path'
import type { Archive } from '../../archive.ts'
import { largestHeld, tooLarge } from '../../limits.ts'
import type { Table } from '../../row.ts'
import { readNumberFormats } from './number-formats.ts'
import { readSheet } from './sheet.ts'
import { createTextGatherer, readXml } from './xml.ts'

interface Relationship {
  id: string
  /** The last word of its type, such as `worksheet`. */
  kind: string
  part: string
}

async function readRelationships(archive: Archive): Promise<Relationship[]> {
  const relationships: Relationship[] = []
  await readXml(archive, 'xl/_rels/workbook.xml.rels', {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return
      relationships.push({ id: Id, kind: posix.basename(Type), part: posix.resolve('/xl', Target).slice(1) })
    },
  })
  return relationships
}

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
  const relationships = await readRelationships(archive)
  const partOf = (wanted: string): string =>
    relationships.find(({ kind }) => kind === wanted)?.part ?? `xl/${wanted}.xml`
  const sheets: { name: string | undefined; part: string }[] = []
  let from1904 = false
  await readXml(archive, 'xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 = ['1', 'true'].includes(attributes.date1904 ?? '')
      if (name !== 'sheet') return
      const [, id] = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id')) ?? []
      const sheet = relationships.find((candidate) => candidate.id === id && candidate.kind === 'worksheet')
      if (sheet) sheets.push({ name: attributes.name, part: sheet.part })
    },
  })
  const shared = {
    strings: await readStrings(archive, partOf('sharedStrings')),
    formats: await readNumberFormats(archive, partOf('styles'), from1904),
  }
  return sheets.map(({ name, part }) => ({ name, format: 'workbook', batches: readSheet(archive, part, shared) }))
}
