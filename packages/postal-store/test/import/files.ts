import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@locative/test-kit/files'
import { zipSync } from 'fflate'
import { readPostalFile } from '../../src/import/index.ts'
import { postalAreas } from '../../src/index.ts'

export const path = join(scratchFolder(), 'file')

export function file(content) {
  writeFileSync(path, content)
  return path
}

export const read = (content, options) => readPostalFile(file(content), options)

/** Each code as `code | places | position`, in order of code. */
export const summary = ({ datasets }) =>
  datasets
    .flatMap((dataset) => [...postalAreas(dataset)])
    .map(({ postalCode, places, lat, lon }) =>
      [
        postalCode,
        places.map(({ city, province }) => `${city} ${province ?? ''}`.trim()).join(', '),
        lat && `${lat} ${lon}`,
      ]
        .filter(Boolean)
        .join(' | '),
    )
    .sort()

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])))

/** A text in a legacy encoding of one or two bytes a character. */
export function encode(text, encoding) {
  const decoder = new TextDecoder(encoding)
  const bytes = new Map()
  for (let code = encoding === 'shift_jis' ? 0xeaff : 0xff; code > 0; code--) {
    const candidate = code > 0xff ? [code >> 8, code & 0xff] : [code]
    bytes.set(decoder.decode(Uint8Array.from(candidate)), candidate)
  }
  return Buffer.from([...text].flatMap((character) => bytes.get(character)))
}

/** A workbook of sheets, each given as the XML of its rows, and of further parts. A name may start with Hidden. */
export function workbook(sheets, parts = {}) {
  const names = Object.keys(sheets)
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet'
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, at) => `<sheet name="${name}"${name.startsWith('Hidden') ? ' state="veryHidden"' : ''} r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="${type}" Target="/xl/${at}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/${at}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
    ...parts,
  })
}

export const sheetRows = (csv) =>
  csv
    .split('\n')
    .map(
      (line) =>
        `<row>${line
          .split(',')
          .map((value) =>
            Number(value) ? `<c><v>${Number(value)}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`,
          )
          .join('')}</row>`,
    )
    .join('')
