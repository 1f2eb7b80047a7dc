import type { Country } from '@locative/core'
import { postalAreaCode } from '@locative/core/extend'

/** Whether a text has the looks of some country's postal code. */
function looksLikeCode(cell: string): boolean {
  return /^(?=.*\d)(?!.*[a-z]{5})[a-z\d][a-z\d -]{1,11}$|^\d{5} cedex/i.test(cell)
}

/** A spreadsheet may have formatted a code as a number: 1,000 or 1000.00. */
export function plainCode(cell: string): string {
  if (!cell.includes('.') && !cell.includes(',')) return cell
  return cell.replace(/^(\d{3,})[.,]00?$/, '$1').replace(/^(\d+),(\d{3})$/, '$1$2')
}

/** The codes of a cell that lists several, as for a large town. */
export function listedCodes(cell: string): string[] | undefined {
  if (!/[,;|/\n[]|\d{4} +\d{4}/.test(cell)) return undefined
  const inside = cell.replace(/^\[|[\],;]$|["']/g, '')
  // A space or a slash also stands inside a code, but not between two numbers of one length.
  const numbers = inside.split(/[ /]+/)
  const isNumbers = numbers.every((number) => /^\d+$/.test(number) && number.length === numbers[0]?.length)
  const codes = isNumbers ? numbers : inside.split(/[,;|\n]/).map((code) => code.trim())
  return codes.every((code) => looksLikeCode(code) && !/^\d{1,3}$/.test(code)) ? codes : undefined
}

/** The code in a row's columns, or the first of a list. */
export function typedCode(cells: readonly string[], [first = -1, second]: readonly number[]): string {
  const cell = cells[first] ?? ''
  if (second !== undefined) return cell + (cells[second] ?? '')
  return listedCodes(cell)?.[0] ?? plainCode(cell)
}

/** Whether a country's rules allow an area code. Where there are none, anything goes. */
export function isAllowed(country: Country | null, areaCode: string): boolean {
  const { pattern, partial } = country?.postalCode || {}
  return !pattern || pattern.test(areaCode) || Boolean(partial?.test(areaCode))
}

/** `exact`: a code of the country as it stands. `padded`: one once lost zeros are put back. */
export function fitOf(code: string, country: Country | null, typed: string): 'exact' | 'padded' | 'none' {
  const { pattern, validate } = country?.postalCode || {}
  if (!pattern) return looksLikeCode(typed) ? 'exact' : 'none'
  const areaCode = postalAreaCode(code, typed)
  if (!isAllowed(country, areaCode) || (pattern.test(areaCode) && validate?.(areaCode) === false)) return 'none'
  return /^\d+$/.test(typed) && areaCode.replace(/\D/g, '').length > typed.length ? 'padded' : 'exact'
}
