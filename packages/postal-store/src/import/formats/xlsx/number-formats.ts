import type { Archive } from '../../archive.ts'
import { readXml } from './xml.ts'

/** Turns a cell's stored number into its text. */
export type NumberFormat = (stored: string) => string

const day = 86_400_000
const builtInDates = /^(1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8])$/

/** A workbook stores 0.1 as 0.10000000000000001. A long whole number keeps all of its digits. */
export const plainNumber: NumberFormat = (stored) =>
  /^-?\d*$/.test(stored) || Number.isNaN(Number(stored)) ? stored : String(Number(stored))

function dateFormat(from1904: boolean): NumberFormat {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)
  return (stored) => {
    const date = new Date(epoch + Math.round(Number(stored) * day))
    return Number.isNaN(date.getTime()) ? stored : date.toISOString().replace('T00:00:00.000Z', '')
  }
}

/** `00000` and `00000-0000` are how a sheet shows a postal code's leading zeros. */
function maskFormat(mask: string): NumberFormat {
  const length = mask.replace(/\D/g, '').length
  return (stored) => {
    const text = plainNumber(stored)
    // Under a mask for ZIP+4, a plain ZIP code stays one.
    if (!/^\d+$/.test(text) || text.length > length || (length > 8 && text.length < 7)) return text
    const digits = [...text.padStart(length, '0')]
    return mask.replace(/0/g, () => digits.shift() ?? '')
  }
}

function formatOf(id: string, code: string | undefined, from1904: boolean): NumberFormat {
  if (code === undefined) return builtInDates.test(id) ? dateFormat(from1904) : plainNumber
  const mask = code.replace(/[\\"]/g, '')
  if (/^00+([ -]0+)*$/.test(mask)) return maskFormat(mask)
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, '')
  return /[dmyhs]/i.test(symbols) ? dateFormat(from1904) : plainNumber
}

/** The number format of each of a workbook's cell styles. */
export async function readNumberFormats(
  archive: Archive,
  part: string | undefined,
  from1904: boolean,
): Promise<NumberFormat[]> {
  const codes = new Map<string, string | undefined>()
  const formats: NumberFormat[] = []
  let inCellStyles = false
  await readXml(archive, part, {
    open(name, { numFmtId = '0', formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode)
      if (name === 'cellXfs') inCellStyles = true
      if (name === 'xf' && inCellStyles) formats.push(formatOf(numFmtId, codes.get(numFmtId), from1904))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return formats
}
