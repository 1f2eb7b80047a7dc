import { getCountry, LocativeError } from '@locative/core'
import { findProvince } from '@locative/core/extend'
import { countryNamed, readDegrees, readPoint } from '@locative/postal-store/import'
import { type Heading, type Kind, kinds, readHeadings, wordsOf } from './headings.ts'

/** Where a list of addresses has what, from 0. */
export type AddressColumns = Map<Kind, number>

/** What the user said about a list's columns. */
export interface ColumnOptions {
  country?: string | undefined
  columns?: Record<string, string | number> | undefined
}

/** A row that may be the headings, and the rows below it. */
interface Candidate {
  headings: readonly string[]
  rows: readonly (readonly string[])[]
}

const weights: Partial<Record<Kind, number>> = { postalCode: 4, locality: 4, address: 3, city: 3, street: 2 }
const weightOf = (found: Iterable<Kind>): number =>
  [...new Set(found)].reduce((sum, kind) => sum + (weights[kind] ?? 1), 0)
const plainHeading = (heading = ''): string => wordsOf(heading).join('')

/** The share of a column's filled cells that pass a test: `NaN` when it has none. */
function shareOf({ rows }: Candidate, column: number, test: (cell: string, row: readonly string[]) => unknown): number {
  const filled = rows.filter((row) => row[column]?.trim())
  return filled.filter((row) => test(row[column]?.trim() ?? '', row)).length / filled.length
}

const hasDigit = (cell: string): boolean => /\d/.test(cell)

/** A heading that is only partly known must be borne out by the values: "Garden City" is a town, not a heading. */
function fitsValues(candidate: Candidate, { column, kind, group }: Heading, all: readonly Heading[]): boolean {
  if (kind === 'point') return shareOf(candidate, column, readPoint) > 0
  if (kind === 'unit') return !(shareOf(candidate, column, (cell) => hasDigit(cell) || cell.length < 3) < 0.5)
  if (kind === 'lat' || kind === 'lon') {
    // X and Y are often in a national grid.
    const isMetres = (cell: string): boolean => Math.abs(readDegrees(cell) ?? 0) > 1000
    return !(/^[xy]$/.test(plainHeading(candidate.headings[column])) && shareOf(candidate, column, isMetres) > 0.5)
  }
  const isAlone = group !== '' && all.filter((other) => other.group === group).length === 1
  return isAlone && (kind === 'postalCode' || kind === 'address') ? shareOf(candidate, column, hasDigit) >= 0.5 : true
}

/** One of a row's addresses, such as its billing address, with the plain headings that complete it. */
function chooseGroup(headings: readonly Heading[]): Heading[] {
  const membersOf = (group: string): Heading[] => headings.filter((heading) => heading.group === group)
  const kindsOf = (some: readonly Heading[]): Kind[] => some.map(({ kind }) => kind)
  const groups = [...new Set(headings.map(({ group }) => group))].map(membersOf)
  const [best = []] = groups.sort((a, b) => weightOf(kindsOf(b)) - weightOf(kindsOf(a)))
  const isOwn = (heading: Heading): boolean => kindsOf(best).includes(heading.kind)
  // "Customer ZIP" completes "Address" and "City". A group that repeats one of their kinds is another address.
  const others = groups.filter((members) => !members.some(isOwn)).flat()
  const completing = others.filter(({ kind, group }) => !group || weights[kind] !== undefined)
  const plain = best[0]?.group ? membersOf('').filter(({ kind }) => !weights[kind] && kind !== 'additional') : []
  const chosen = [...best.sort((a, b) => a.rank - b.rank), ...completing, ...plain]
  const isLoneTown = best.length === 1 && best[0]?.group && ['city', 'street'].includes(best[0].kind)
  return isLoneTown && chosen.every(({ group }) => group) ? [] : chosen
}

/** A bare "No" or "Nr" is the house number only right beside a street that has none. */
function bareNumberColumn(candidate: Candidate, columns: AddressColumns): number | undefined {
  const street = columns.get('street') ?? columns.get('address')
  if (street === undefined || shareOf(candidate, street, hasDigit) > 0.3) return undefined
  const isNumber = (column: number): boolean =>
    /^(add?ress?e?)?(number|num|no|nr|nummer|numero|n)$/.test(plainHeading(candidate.headings[column]))
  return (
    [street + 1, street - 1].find((column) => column > 0 && isNumber(column)) ??
    (street === 1 && isNumber(0) && !countsRows(candidate) ? 0 : undefined)
  )
}

function countsRows({ rows }: Candidate): boolean {
  return rows.every(([first], at) => Number(first) === at + 1)
}

/** "Region" may be a sales region, "County" an Irish province, and a German "Land" a state. */
function settleProvince(candidate: Candidate, columns: AddressColumns, { country: given = '' }: ColumnOptions): void {
  const named = (pattern: RegExp): number[] =>
    candidate.headings.flatMap((heading, at) => (pattern.test(plainHeading(heading)) ? at : []))
  const isProvinceOf = (code: string, cell: string): unknown => {
    const country = getCountry(countryNamed(code) ?? '')
    return country?.provinces?.length ? findProvince(country, cell) : undefined
  }
  for (const column of named(/^land$/)) {
    if (!(shareOf(candidate, column, (cell) => isProvinceOf(given, cell)) > 0.8) || columns.has('province')) continue
    columns.set('province', column)
    if (columns.get('country') === column) columns.delete('country')
  }
  const countryIn = (row: readonly string[]): string => row[columns.get('country') ?? -1] || given
  const holdsProvinces = (column: number): number =>
    shareOf(candidate, column, (cell, row) => isProvinceOf(countryIn(row), cell))
  const [region] = named(/^region$/)
  const listsProvinces = candidate.rows.some((row) => getCountry(countryIn(row))?.provinces?.length)
  if (region !== undefined && columns.get('province') === region && listsProvinces && holdsProvinces(region) < 0.3)
    columns.delete('province')
  // With one of these headings, only the values can tell.
  const byValues = named(/(county|region|st|stalp|stabbr)$/).find(
    (column) => holdsProvinces(column) > 0.8 && ![...columns.values()].includes(column),
  )
  if (byValues !== undefined && !columns.has('province')) columns.set('province', byValues)
}

/** The columns that the user named, or `undefined` when these headings lack one. */
function statedColumns(
  headings: readonly string[],
  { columns: stated = {} }: ColumnOptions,
): AddressColumns | undefined {
  const columns: AddressColumns = new Map()
  for (const [key, heading] of Object.entries(stated)) {
    const kind = kinds.find((known) => known.toLowerCase() === key.toLowerCase())
    if (!kind)
      throw new LocativeError('INVALID_USAGE', `"${key}" is no kind of column. Use one of: ${kinds.join(', ')}.`)
    const exact = headings.findIndex((other) => other.trim() === heading)
    const similar = (): number => headings.findIndex((other) => plainHeading(other) === plainHeading(String(heading)))
    const column = typeof heading === 'number' ? heading - 1 : exact >= 0 ? exact : similar()
    if (column < 0 || column >= headings.length) return undefined
    columns.set(kind, column)
  }
  return columns
}

/** The columns that a row names when it is read as headings. It is empty when the row names no address. */
export function addressColumns(candidate: Candidate, options: ColumnOptions): AddressColumns {
  const stated = statedColumns(candidate.headings, options)
  if (!stated) return new Map()
  const taken = new Set(stated.values())
  const known = readHeadings(candidate.headings).filter((heading, _, all) => fitsValues(candidate, heading, all))
  // Naming one column of the shipping address chooses its other columns too.
  const group = known.find((heading) => taken.has(heading.column) && heading.group)?.group
  const eligible = known.filter((heading) => group === undefined || [group, ''].includes(heading.group))
  const chosen =
    group === undefined
      ? chooseGroup(eligible)
      : eligible.sort((a, b) => b.group.length - a.group.length || a.rank - b.rank)

  const columns: AddressColumns = new Map()
  for (const { kind, column } of chosen) if (!columns.has(kind) && !taken.has(column)) columns.set(kind, column)
  settleProvince(candidate, columns, options)
  if (columns.has('lat') !== columns.has('lon') && !stated.has('lat') && !stated.has('lon')) {
    columns.delete('lat')
    columns.delete('lon')
  }
  for (const [kind, column] of stated) columns.set(kind, column)

  const location = candidate.headings.findIndex((heading) =>
    /^(location|locatie|standort|ubicacion)$/.test(plainHeading(heading)),
  )
  const isAddress = (cell: string): boolean => hasDigit(cell) && /\p{L}{3}.* \S+ /u.test(cell)
  if (scoreOf(columns, true) === 0 && shareOf(candidate, location, isAddress) > 0.5) columns.set('address', location)

  const number = columns.has('houseNumber') ? undefined : bareNumberColumn(candidate, columns)
  if (number !== undefined) columns.set('houseNumber', number)

  // Beside a code or a town, "Address" is the street. "Formatted address" is not.
  const whole = columns.get('address')
  const hasParts = columns.has('postalCode') || columns.has('city') || columns.has('locality')
  if (whole === undefined || !hasParts || stated.has('address')) return columns
  if (!columns.has('street') && /format|full|complet|whole|voll/.test(plainHeading(candidate.headings[whole])))
    return columns
  if (!columns.has('street')) columns.set('street', whole)
  columns.delete('address')
  return columns
}

/** How well a row serves as headings: 0 when it has no column to find a place by. */
export function scoreOf(columns: AddressColumns, acceptsStreetAlone: boolean): number {
  const needed: Kind[] = [
    'postalCode',
    'city',
    'locality',
    'address',
    ...(acceptsStreetAlone ? (['street'] as const) : []),
  ]
  return needed.some((kind) => columns.has(kind)) ? weightOf(columns.keys()) : 0
}
