import { posix } from 'node:path'
import { LocativeError } from '@locative/core'
import type { Archive } from '../../archive.ts'
import { readXml } from './xml.ts'

/** A link from one part of a workbook to another. */
export interface Relationship {
  id: string
  /** The last word of its type, such as `worksheet`. */
  kind: string
  /** The other part's name in the archive. */
  part: string
}

const comparable = (name: string): string => name.replaceAll('\\', '/').replaceAll('%20', ' ').toLowerCase()

/** A part's name as the archive spells it: the format ignores letter case. */
export function partNamed({ sizes }: Archive, name: string): string {
  if (sizes.has(name)) return name
  return [...sizes.keys()].find((entry) => comparable(entry) === comparable(name)) ?? name
}

/** The links from a part, or with `''` from the workbook's file itself. */
export async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const folder = posix.dirname(part)
  const relationships: Relationship[] = []
  await readXml(archive, partNamed(archive, posix.join(folder, '_rels', `${posix.basename(part)}.rels`)), {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return
      const target = posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1)
      relationships.push({ id: Id, kind: posix.basename(Type), part: partNamed(archive, target) })
    },
  })
  return relationships
}

/** The part that lists the sheets. */
export async function mainPart(archive: Archive): Promise<string> {
  const stated = (await relationshipsOf(archive, '')).find(({ kind }) => kind === 'officeDocument')?.part
  if (stated?.endsWith('.bin'))
    throw new LocativeError('UNREADABLE_FILE', 'This is a binary workbook (.xlsb). Save it as .xlsx or CSV.')
  return stated && archive.sizes.has(stated) ? stated : partNamed(archive, 'xl/workbook.xml')
}
