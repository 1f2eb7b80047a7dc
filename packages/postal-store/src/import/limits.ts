import { LocativeError } from '@locative/core'

export const longestLine = 1_000_000
/** For a record that may hold the outline of an area, or a row that must not end the reading. */
export const longestRecord = 30_000_000
export const largestUnpacked = 2_000_000_000
/** For the parts that are held whole: a workbook's shared texts, and a workbook inside an archive. */
export const largestHeld = 300_000_000

export function lineTooLong(line: number, limit = longestLine): LocativeError {
  return new LocativeError(
    'LINE_TOO_LONG',
    `Line ${line} has more than ${limit.toLocaleString('en')} characters. Check the file's line ends and quotation marks.`,
  )
}

export function tooLarge(limit: number): LocativeError {
  return new LocativeError(
    'FILE_TOO_LARGE',
    `The file unpacks to more than ${limit / 1e6} MB. Split it, or save a workbook as CSV.`,
  )
}
