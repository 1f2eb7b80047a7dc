import { getCountry, type Location } from '@locative/core'
import { plainCode } from '../code.ts'
import type { AddressColumns } from '../columns/addresses.ts'
import { mainParts } from '../columns/groups.ts'
import type { AddressColumn } from '../columns/vocabulary.ts'
import { isBlank, readDegrees } from '../coordinates/degrees.ts'
import { readPoint } from '../coordinates/pair.ts'
import { countryNamed } from '../country-names.ts'
import { plainCell } from '../formats/csv-line.ts'
import type { AddressSheet } from './survey.ts'

/** A row's address as it was typed. `cleanListAddress` checks it. */
export interface ListAddress {
  /** The parts that have columns of their own. The country is `''` where nothing names one. */
  location: Location & { postalCode?: string | undefined }
  /** A whole address, from one cell. */
  text?: string
  /** A postal code and its town, from one cell. */
  locality?: string
  /** Which of its sheet's `addresses` was read, where the sheet has several. */
  choice?: number
}

type Cells = readonly string[]

/** Google Contacts joins two addresses of one kind like this, in each of their cells. */
const valueDivider = ' ::: '

/** A cell's text, or `''` for a database's words for "nothing". Nan and None are towns. */
function textAt(cells: Cells, column: number | undefined): string {
  const cell = column === undefined ? '' : cells[column]
  if (!cell) return ''
  const text = plainCell(cell.includes(valueDivider) ? cell.slice(0, cell.indexOf(valueDivider)) : cell).normalize()
  return isBlank(text) && !/^(nan|none)$/i.test(text) ? '' : text
}

function isNumberFirst(code: string): boolean {
  const country = getCountry(code)
  if (country?.houseNumber) return country.houseNumber === 'before'
  return /^(en|fr)\b/.test(country?.languages?.[0] ?? 'en')
}

function withNumber(name: string, cells: Cells, columns: AddressColumns, country: string): string {
  const digits = textAt(cells, columns.houseNumber).replace(/\.0$/, '')
  const suffix = textAt(cells, columns.numberSuffix)
  if (!digits && !suffix) return name
  const number = [digits, suffix].filter(Boolean).join(/^\d/.test(suffix) ? '-' : ' ')
  if (name.startsWith(`${number} `) || name.endsWith(` ${number}`)) return name
  return (isNumberFirst(country) ? `${number} ${name}` : `${name} ${number}`).trim()
}

/** A bare number in a column for a box gets that column's word, as in `Postfach 12`. */
function boxIn(cells: Cells, { poBox }: AddressColumns, headings: Cells): string {
  const box = textAt(cells, poBox)
  if (!/^\d/.test(box)) return box
  const word = /postbus|postfach|bo[iî]te postale|apartado|casella postale|caixa postal/i.exec(
    headings[poBox ?? -1] ?? '',
  )
  return `${word?.[0] ?? 'PO Box'} ${box}`
}

/** The address lines. A cell may hold several, and a box stands in for a street that is missing. */
function linesIn(
  cells: Cells,
  columns: AddressColumns,
  headings: Cells,
  country: string,
): [street: string, additional: string] {
  const typed = withNumber(textAt(cells, columns.street), cells, columns, country)
  const [street = '', ...below] = typed.includes('\n') ? typed.split(/\s*\n\s*/) : [typed]
  const unit = textAt(cells, columns.unit)
  const box = boxIn(cells, columns, headings)
  const further = [
    textAt(cells, columns.additional),
    textAt(cells, columns.line3),
    /^\d\w*$|^\w$/.test(unit) ? `#${unit}` : unit,
    street && box,
  ]
  // Some exports repeat a further line in the street's cell.
  const lines = [...below, ...further.filter((line) => line && line !== street && !below.includes(line))]
  return [street || box, lines.join(', ')]
}

/** 0,0 is what many programs write for "unknown", and a coordinate that cannot be read is only missing. */
function addPoint(location: Location, cells: Cells, columns: AddressColumns): void {
  if ((columns.point ?? columns.lat ?? columns.lon) === undefined) return
  const { lat, lon } = readPoint(textAt(cells, columns.point)) ?? {
    lat: readDegrees(textAt(cells, columns.lat)),
    lon: readDegrees(textAt(cells, columns.lon)),
  }
  if (lat === 0 && lon === 0) return
  if (lat !== null && !Number.isNaN(lat)) location.lat = lat
  if (lon !== null && !Number.isNaN(lon)) location.lon = lon
}

/** Mailchimp parts an address's fields by two spaces. */
function withCommas(text: string): string {
  const parts = text.includes('  ') && !text.includes('\n') ? text.split(/,? {2,}/) : []
  return parts.length > 3 ? parts.join(', ') : text
}

function addressIn(cells: Cells, columns: AddressColumns, headings: Cells, country: string): ListAddress {
  const location: ListAddress['location'] = { country }
  const [street, additional] = linesIn(cells, columns, headings, country)
  const postalCode = plainCode(textAt(cells, columns.postalCode))
  const whole = textAt(cells, columns.address)
  if (street && !(whole && columns.street === undefined)) location.street = withCommas(street)
  if (additional) location.additional = additional
  if (postalCode && !isBlank(postalCode)) location.postalCode = postalCode
  for (const field of ['district', 'city', 'province'] as const) {
    const text = textAt(cells, columns[field])
    if (text) location[field] = text
  }
  addPoint(location, cells, columns)

  const address: ListAddress = { location }
  const locality = textAt(cells, columns.locality)
  if (locality) address.locality = locality
  const hasTown = Boolean(location.city || location.postalCode || locality)
  if (!whole || (location.street && hasTown)) return address
  address.text = withCommas(location.street ? whole : withNumber(whole, cells, columns, country))
  if (hasTown || !additional) return address
  // With no column for the town, the further address lines hold it.
  const { additional: _, ...others } = location
  return { location: others, text: `${address.text}\n${additional}` }
}

/** The kinds that each of these fills. */
const partsOf: Readonly<Partial<Record<AddressColumn, readonly AddressColumn[]>>> = {
  address: ['street', 'city', 'postalCode'],
  locality: ['city', 'postalCode'],
  poBox: ['street'],
  street: ['street'],
  city: ['city'],
  postalCode: ['postalCode'],
}

function completenessOf(cells: Cells, columns: AddressColumns): number {
  const kinds = (['address', 'locality', 'poBox', 'street', 'city', 'postalCode'] as const).filter((kind) =>
    textAt(cells, columns[kind]),
  )
  return [...new Set(kinds.flatMap((kind) => partsOf[kind] ?? []))].reduce(
    (sum, part) => sum + (mainParts[part] ?? 0),
    0,
  )
}

/** Reads a row's address. Of several, it takes the most complete, and the first among equals. */
export function createAddressReader(
  { addresses, headings }: AddressSheet,
  fallbackCountry = '',
): (cells: Cells) => ListAddress {
  const countries = new Map<string, string>()
  function countryOf(text: string): string {
    if (countries.size > 1000) countries.clear()
    if (!countries.has(text)) countries.set(text, countryNamed(text) ?? text)
    return countries.get(text) ?? text
  }
  const read = (cells: Cells, columns: AddressColumns = {}): ListAddress =>
    addressIn(cells, columns, headings, countryOf(textAt(cells, columns.country) || fallbackCountry))

  if (addresses.length < 2) return (cells) => read(cells, addresses[0])
  return (cells) => {
    const scores = addresses.map((columns) => completenessOf(cells, columns))
    const choice = scores.indexOf(Math.max(...scores))
    return { ...read(cells, addresses[choice]), ...(scores[choice] ? { choice } : {}) }
  }
}
