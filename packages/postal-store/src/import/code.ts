import type { Country } from '@locative/core'
import { postalAreaCode } from '@locative/core/extend'

/** Whether a text has the looks of some country's postal code. */
function looksLikeCode(cell: string): boolean {
  return /^(?=.*\d)(?!.*[a-z]{5})[a-z\d][a-z\d -]{1,11}$|^\d{5} cedex/i.test(cell)
}

/** The code in a row's columns. A spreadsheet may have formatted it as a number: 1,000 or 1000.00. */
export function typedCode(cells: readonly string[], [first = -1, second]: readonly number[]): string {
  const cell = cells[first] ?? ''
  if (second !== undefined) return cell + (cells[second] ?? '')
  if (!cell.includes('.') && !cell.includes(',')) return cell
  return cell.replace(/^(\d{3,})[.,]00?$/, '$1').replace(/^(\d+),(\d{3})$/, '$1$2')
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
