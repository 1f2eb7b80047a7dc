import type { Archive } from '../../archive.ts'
import { readXml } from './xml.ts'

/** Turns a cell's stored number into its text. */
export type NumberFormat = (stored: string) => string

/** In seconds. */
const day = 86_400
/** In days. Less than this is a sum of times rather than a day in 1900. */
const firstRealDate = 366
const builtInDates = /^(1[4-7]|22|2[7-9]|3[01]|3[4-6]|5[0-8])$/
const builtInTimes = /^(1[89]|2[01]|3[23]|4[57])$/
const builtInDuration = '46'

/** A workbook stores 0.1 as 0.10000000000000001. A long whole number keeps all of its digits. */
export const plainNumber: NumberFormat = (stored) =>
  /^-?\d*$/.test(stored) || Number.isNaN(Number(stored)) ? stored : String(Number(stored))

const twoDigits = (number: number): string => String(number).padStart(2, '0')

/** `9:00`, or `36:00:30` for a duration. */
function clockText(seconds: number): string {
  const time = `${Math.floor(seconds / 3600)}:${twoDigits(Math.floor(seconds / 60) % 60)}`
  return seconds % 60 === 0 ? time : `${time}:${twoDigits(seconds % 60)}`
}

const durationFormat: NumberFormat = (stored) => {
  const seconds = Math.round(Number(stored) * day)
  return Number.isFinite(seconds) ? (seconds < 0 ? '-' : '') + clockText(Math.abs(seconds)) : stored
}

/** `2024-03-05` or `2024-03-05 14:30`. A workbook knows no time zone. */
function dateFormat(from1904: boolean): NumberFormat {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)
  return (stored) => {
    const date = new Date(epoch + Math.round(Number(stored) * day) * 1000)
    if (Number.isNaN(date.getTime())) return stored
    return date
      .toISOString()
      .replace(/(T00:00)?(:00)?\.000Z$/, '')
      .replace('T', ' ')
  }
}

/** A cell that shows only the time of day may hold a date too, which is then kept. */
function timeFormat(from1904: boolean): NumberFormat {
  const asDate = dateFormat(from1904)
  return (stored) => (Number(stored) < firstRealDate ? durationFormat(stored) : asDate(stored))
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

function builtInFormat(id: string, from1904: boolean): NumberFormat {
  if (id === builtInDuration) return durationFormat
  if (builtInTimes.test(id)) return timeFormat(from1904)
  return builtInDates.test(id) ? dateFormat(from1904) : plainNumber
}

function formatOf(id: string, code: string | undefined, from1904: boolean): NumberFormat {
  if (code === undefined) return builtInFormat(id, from1904)
  if (/\[(h+|m+|s+)\]/i.test(code)) return durationFormat
  const mask = code.replace(/[\\"]/g, '')
  if (/^00+([ -]0+)*$/.test(mask)) return maskFormat(mask)
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, '')
  if (/[hs]/i.test(symbols) && !/[dy]/i.test(symbols)) return timeFormat(from1904)
  return /[dmy]/i.test(symbols) ? dateFormat(from1904) : plainNumber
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
