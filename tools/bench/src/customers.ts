import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { type Origin, usRows } from './measure.ts'
import { scratch } from './scratch.ts'

const syllables = 'al ber cam dor el fair glen har ing kent lin mar nor oak pem ros stan tor wel york'.split(' ')
const types = ['Street', 'Avenue', 'Road', 'Lane']

/** A made-up list of US customers, the same at every run. Every tenth repeats an earlier address in other words. */
export function customers(count: number, towns: readonly Origin[] = usRows): string[][] {
  let seed = 1
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed % limit
  }
  const pick = (list: readonly string[]): string => list[below(list.length)] ?? ''
  const rows = [['name', 'street', 'city', 'state', 'zip']]
  for (let at = 1; at <= count; at++) {
    const name = `Customer ${at}`
    if (at % 10 === 0) {
      const [, street = '', ...town] = rows[1 + below(at - 1)] ?? []
      rows.push([name, street.replace('Street', 'St').replace(' Road', '').toUpperCase(), ...town])
      continue
    }
    const { city = '', province, postalCode = '' } = towns[below(towns.length)] ?? {}
    const street = `${1 + below(400)} ${pick(syllables)}${pick(syllables)}${pick(syllables)} ${pick(types)}`
    rows.push([name, below(5) === 0 ? `${street} Apt ${1 + below(30)}` : street, city, province ?? '', postalCode])
  }
  return rows
}

export function asCsv(name: string, rows: readonly string[][]): string {
  const path = join(scratch, `${name}.csv`)
  writeFileSync(path, rows.map((row) => row.join(';')).join('\n'))
  return path
}

/** With shared strings, as Excel saves it. */
export function asWorkbook(name: string, rows: readonly string[][]): string {
  const strings = new Map<string, number>()
  const cell = (text: string, column: number, line: number): string => {
    if (!strings.has(text)) strings.set(text, strings.size)
    return `<c r="${'ABCDE'[column]}${line}" t="s"><v>${strings.get(text)}</v></c>`
  }
  const sheet = rows.map(
    (row, at) => `<row r="${at + 1}">${row.map((text, column) => cell(text, column, at + 1)).join('')}</row>`,
  )
  const shared = [...strings.keys()].map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`)
  const parts = {
    'xl/workbook.xml': '<workbook xmlns:r="r"><sheets><sheet name="Customers" r:id="s"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="s" Type="r/worksheet" Target="sheet.xml"/></Relationships>',
    'xl/sheet.xml': `<worksheet><sheetData>${sheet.join('')}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst>${shared.join('')}</sst>`,
  }
  const path = join(scratch, `${name}.xlsx`)
  writeFileSync(
    path,
    zipSync(Object.fromEntries(Object.entries(parts).map(([part, xml]) => [part, Buffer.from(xml)])), { level: 1 }),
  )
  return path
}
