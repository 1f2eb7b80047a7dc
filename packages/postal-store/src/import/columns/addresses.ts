import { countryNamed } from '../country-names.ts'
import { namedCountryColumn } from './country-column.ts'
import { type Candidate, groupHeadings, hasDigit, weightOf } from './groups.ts'
import { columnHeaded, plain, possibleColumns, statedColumns, sureColumns, wordsOf } from './headings.ts'
import type { Heading } from './meanings.ts'
import { namedCityColumn, namedProvinceColumns } from './name-columns.ts'
import { namedPointColumns } from './point-columns.ts'
import { countryReader, filledRows, freeOf, type Sample, shareOf } from './sample.ts'
import { type AddressColumn, addressColumns, bareNumberHeading } from './vocabulary.ts'

/** Where a list has the parts of an address, by columns from 0. */
export type AddressColumns = Partial<Record<AddressColumn, number>>

/** What the user said about a list's columns. */
export interface AddressColumnOptions {
  /** The country of rows that name none. */
  country?: string | undefined
  /** Columns by their heading, or by their number from 1. The keys are those of `AddressColumns`. */
  columns?: Readonly<Record<string, string | number>> | undefined
}

/** The kinds that a heading alone decides. */
const lineKinds = [
  'address',
  'street',
  'houseNumber',
  'numberSuffix',
  'additional',
  'line3',
  'unit',
  'poBox',
  'district',
  'locality',
  'postalCode',
] as const

const kindsIn = (columns: AddressColumns): AddressColumn[] =>
  addressColumns.filter((kind) => columns[kind] !== undefined)

/** How well a row serves as headings: 0 when it has no column to find a place by. */
export function scoreOf(columns: AddressColumns, acceptsStreetAlone: boolean): number {
  const { postalCode, city, locality, address, street } = columns
  const needed = postalCode ?? city ?? locality ?? address ?? (acceptsStreetAlone ? street : undefined)
  return needed === undefined ? 0 : weightOf(kindsIn(columns))
}

/** One address as a table of its own, in which "Billing ZIP" is headed "ZIP". */
function sampleOf({ headings, rows }: Candidate, members: readonly Heading[], taken: ReadonlySet<number>): Sample {
  const names = headings.map(() => '')
  // With a last word such as "county" or "st", only the values can tell a province.
  const parts = headings.map((heading) => wordsOf(heading).split(' '))
  const isOwn = (column: number): boolean =>
    ['', ...members.map(({ group }) => group)].includes(parts[column]?.slice(0, -1).join(' ') ?? '')
  for (const column of possibleColumns(
    parts.map((words) => words.at(-1) ?? ''),
    'province',
  ))
    if (isOwn(column) && filledRows({ rows }, column).length > 0) names[column] = parts[column]?.at(-1) ?? ''
  for (const { column, name } of members) names[column] = name
  const free = new Set([...names.keys()].filter((column) => names[column] && !taken.has(column)))
  return { headings: names, rows, width: names.length, free, countryOf: countryReader(undefined, undefined) }
}

/** A wrong province is for the check to find, so its column is read. Only "Region" is too vague for that. */
function provinceColumn(sample: Sample, postalCode: number | undefined): number | undefined {
  const sure = freeOf(sample, sureColumns(sample.headings, 'province'))
  const [holding] = namedProvinceColumns(sample, postalCode === undefined ? [] : [postalCode], () => {})
  const named = sure.find((column) => plain(sample.headings[column] ?? '') !== 'region')
  return holding !== undefined && sure.includes(holding) ? holding : (named ?? holding)
}

function pointColumns(sample: Sample): AddressColumns {
  const found = namedPointColumns(sample)
  if (!found) return {}
  return found.lat === found.lon ? { point: found.lat } : { lat: found.lat, lon: found.lon }
}

/** A bare "No" or "Nr" is the house number only right beside a street that has none. */
function bareNumberColumn(candidate: Candidate, columns: AddressColumns): number | undefined {
  const street = columns.street ?? columns.address
  if (street === undefined || shareOf(candidate, street, hasDigit) > 0.3) return undefined
  const countsRows = candidate.rows.every(([first], at) => Number(first) === at + 1)
  return [street + 1, street - 1].find(
    (column) => bareNumberHeading.test(plain(candidate.headings[column] ?? '')) && !(column === 0 && countsRows),
  )
}

/** "Location" is an address only if its values look like one. */
function locationColumn(candidate: Candidate): number | undefined {
  const column = candidate.headings.findIndex((text) => /^(location|locatie|standort|ubicacion)$/.test(plain(text)))
  const isAddress = (cell: string): boolean => hasDigit(cell) && /\p{L}{3}.* \S+ /u.test(cell)
  return shareOf(candidate, column, isAddress) > 0.5 ? column : undefined
}

/** Beside a code or a town, "Address" is the street. "Formatted address" is not. */
function isStreet({ headings }: Candidate, { address, street, postalCode, city, locality }: AddressColumns): boolean {
  if (address === undefined || street !== undefined || (postalCode ?? city ?? locality) === undefined) return false
  return !/format|full|complet|whole|voll/.test(plain(headings[address] ?? ''))
}

function columnsOf(
  candidate: Candidate,
  members: readonly Heading[],
  stated: AddressColumns,
  given: string | undefined,
): AddressColumns {
  const sample = sampleOf(candidate, members, new Set(Object.values(stated)))
  const columns = { ...stated }
  function take(kind: AddressColumn, column: number | undefined): void {
    if (column === undefined || columns[kind] !== undefined) return
    columns[kind] = column
    sample.free.delete(column)
  }

  // Under any other heading than "Land", DE and CA are countries, even in a list for the United States.
  const mayBeProvince = members.some(({ name }) => plain(name) === 'land')
  take('country', namedCountryColumn(sample, mayBeProvince ? given : undefined))
  sample.countryOf = countryReader(columns.country, given)
  for (const kind of lineKinds) take(kind, freeOf(sample, sureColumns(sample.headings, kind))[0])
  take('city', namedCityColumn(sample))
  take('province', provinceColumn(sample, columns.postalCode))
  if (stated.lat !== undefined || stated.lon !== undefined) {
    for (const axis of ['lat', 'lon'] as const)
      take(axis, members.find(({ kind, column }) => kind === axis && sample.free.has(column))?.column)
  } else if (stated.point === undefined) Object.assign(columns, pointColumns(sample))

  if (scoreOf(columns, true) === 0) take('address', locationColumn(candidate))
  take('houseNumber', bareNumberColumn(candidate, columns))
  if (stated.address !== undefined || !isStreet(candidate, columns)) return columns
  const { address: street = 0, ...others } = columns
  return { ...others, street }
}

/**
 * The columns of each address that a row names when it is read as headings, the fullest first. There is none when the
 * row lacks a heading that the user named.
 */
export function findAddresses(candidate: Candidate, options: AddressColumnOptions): AddressColumns[] {
  const stated: AddressColumns = {}
  for (const [kind, heading] of statedColumns(options.columns, addressColumns, 'INVALID_USAGE')) {
    const column = columnHeaded(candidate.headings, heading)
    if (column < 0 || column >= candidate.headings.length) return []
    stated[kind] = column
  }
  const given = countryNamed(options.country ?? '')
  return groupHeadings(candidate, new Set(Object.values(stated))).map((members) =>
    columnsOf(candidate, members, stated, given),
  )
}
