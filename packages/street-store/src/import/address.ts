import { getCountry, type House, normalizeLocation, type Point } from '@locative/core'
import { findProvince, isInCountry, postalAreaCode, type RegisterAddress } from '@locative/core/extend'
import { readDegrees } from '@locative/postal-store/import'
import { separator } from '../sql/pack.ts'

/** Parts the fields of a street's key. Like `separator`, it is in no tidied text. */
export const fieldEnd = '\x01'

/** A row that can be stored. */
export interface CheckedAddress extends House {
  /** The area's code, towns, province and square, and then the street's names, with `fieldEnd` between them. */
  readonly street: string
}

const longest = { number: 20, name: 200, code: 20 }
const untidy = /[\p{Cc}\u00a0\u2000-\u200b]| {2}|^ | $/u
const tidy = (text: string): string => (untidy.test(text) ? text.replace(/[\p{Cc}\s\u200b]+/gu, ' ').trim() : text)
/** Spreadsheets and data frames write 3011 as `3011.0` or `3,011`. */
const asInteger = (text: string): string =>
  text.length > 2 && /^\d+\.0$|^[1-9]\d?,\d{3}$/.test(text) ? text.replace(/\.0$|,/, '') : text
const noNumber = /^(?:0+|-+|zn|s\/?n|snc?|null|none|n\/a)?$/i

export function isSameList(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false
  return true
}

function joinNames(names: readonly string[]): string {
  return names.length === 1 ? tidy(names[0] ?? '') : [...new Set(names.map(tidy))].filter(Boolean).join(separator)
}

/** Remembers a function's results, for rows that mostly repeat their neighbours. */
function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>()
  return (text) => {
    const known = results.get(text)
    if (known !== undefined) return known
    if (results.size >= 50_000) results.clear()
    const result = work(text)
    results.set(text, result)
    return result
  }
}

function degreesOf(value: number | string): number | null {
  // Nearly every cell is a plain decimal.
  return typeof value === 'number' ? value : Number(value) || readDegrees(value)
}

/** Whether two rows are of one street, as most neighbours in a file are. */
function isSameStreet(a: RegisterAddress, b: RegisterAddress): boolean {
  const isSamePlace = a.postalCode === b.postalCode && a.province === b.province && isSameList(a.towns, b.towns)
  return isSamePlace && isSameList(a.streets, b.streets)
}

/** What the rows of one street share. */
interface StreetOfRow {
  readonly row: RegisterAddress
  readonly fault?: string | undefined
  /** The key up to its square, and from there on. */
  readonly place: string
  readonly names: string
  /** The whole key, unless it needs a square. */
  readonly key: string | undefined
  readonly wholeCode: string | null
}

/** Addresses that name no code and no town are grouped in squares of about 10 km, which keeps two Main Streets apart. */
const squareOf = ({ lat, lon }: Point): string => `${Math.floor(lat * 10)} ${Math.floor(lon * 10)}`

/**
 * Gives a function that tidies a row, or says why it cannot be stored. A national register is trusted to know its own
 * borders, as France's does overseas.
 */
export function createChecker(
  code: string,
): (address: RegisterAddress, isNational: boolean) => CheckedAddress | string {
  const country = getCountry(code)
  const codesOf = remembering((text) => {
    if (!text || text.length > longest.code || /^0+$/.test(text)) return { area: '', whole: null }
    const area = postalAreaCode(code, tidy(text))
    const whole = normalizeLocation({ country: code, postalCode: tidy(text) }).postalCode ?? area
    return { area, whole: whole.length > area.length ? whole : null }
  })
  const provinceOf = remembering((text) => {
    if (!country?.provinces) return tidy(text).slice(0, longest.name)
    return findProvince(country, tidy(text))?.code ?? ''
  })

  function streetOf(row: RegisterAddress): StreetOfRow {
    const streets = joinNames(row.streets).normalize()
    const towns = joinNames(row.towns).normalize().replaceAll('_', ' ')
    const { area, whole } = codesOf(asInteger(row.postalCode))
    const isTooLong =
      streets.length > longest.name * row.streets.length || towns.length > longest.name * row.towns.length
    const place = area + fieldEnd + towns + fieldEnd + provinceOf(row.province ?? '') + fieldEnd
    const names = fieldEnd + streets
    const fault = isTooLong ? `a name is longer than ${longest.name} characters` : undefined
    return {
      row,
      fault: streets ? fault : 'no street',
      place,
      names,
      key: area || towns ? place + names : undefined,
      wholeCode: whole,
    }
  }

  let street: StreetOfRow | undefined
  return (address, isNational) => {
    if (address.skip) return address.skip
    if (!street || !isSameStreet(address, street.row)) street = streetOf(address)
    if (street.fault) return street.fault
    const number = asInteger(tidy(address.number))
    if (noNumber.test(number)) return 'no house number'
    if (number.length > longest.number) return `the house number is longer than ${longest.number} characters`

    const lat = degreesOf(address.lat)
    const lon = degreesOf(address.lon)
    if (lat === null || lon === null || (lat === 0 && lon === 0)) return 'no position'
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180))
      return 'the position is not in degrees of latitude and longitude'
    if (!isNational && !isInCountry(country, { lat, lon })) return 'the position is outside the country'
    const key = street.key ?? street.place + squareOf({ lat, lon }) + street.names
    return { street: key, number, lat, lon, postalCode: street.wholeCode }
  }
}
