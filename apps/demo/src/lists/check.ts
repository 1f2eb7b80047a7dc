import { countryName, type FullLocator, getCountry, LocativeError, normalizeLocation } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import { parseForm } from '@locative/forms'
import type { SavedLocation } from '@locative/location-store'
import { cleanListAddress, type ListAddress } from '@locative/postal-store/import'
import { detailFields } from '../listings/details.ts'
import { isCorrected } from '../listings/doubts.ts'
import { strandedPin } from '../listings/pin.ts'
import { type Cells, type CheckedAddress, type Entry, kindOf } from './entry.ts'

const longestId = 190
const linkNames = { phone: 'phone number', website: 'http or https address' }

/** What a row is checked with. */
export interface Checker {
  locator: FullLocator
  /** The enabled countries. None means all. */
  countries: readonly string[]
}

type Concerns = Pick<Entry, 'faults' | 'doubts'>

/** The form's rules. A link that breaks them is left out, and anything else keeps the row out. */
function checkCells(typed: Cells): Concerns & { cells: Cells } {
  const { values, errors } = parseForm(detailFields(kindOf(typed)), typed)
  const cells: Cells = { ...typed }
  for (const detail of ['title', 'category', 'description', 'day', 'phone', 'website'] as const)
    if (detail in typed) cells[detail] = values[detail]

  const doubts: string[] = []
  for (const link of ['phone', 'website'] as const) {
    if (!errors[link]) continue
    doubts.push(`“${values[link].slice(0, 80)}” is no ${linkNames[link]}, and is left out.`)
    cells[link] = ''
  }
  const faults = Object.entries(errors).flatMap(([detail, message]) => (detail in linkNames ? [] : message))
  if ((typed.id?.length ?? 0) > longestId) faults.push(`An id has at most ${longestId} characters.`)
  return { cells, faults, doubts }
}

function countryFaults(country: string, { countries }: Checker): string[] {
  if (!getCountry(country)) return ['A listing needs a known country.']
  return countries.length > 0 && !countries.includes(country) ? [`${countryName(country)} is not enabled.`] : []
}

/** With `asWritten`, as for an export, nothing is filled in. */
async function checkAddress(
  checker: Checker,
  typed: ListAddress,
  asWritten: boolean,
): Promise<Concerns & { address: CheckedAddress }> {
  const cleaned = await cleanListAddress(checker.locator, typed)
  const { status, point, reasons } = cleaned
  const written = { ...normalizeLocation(typed.location), lat: null, lon: null, ...toPoint(cleaned.location) }
  const location = asWritten && !isCorrected(cleaned) ? written : cleaned.location
  const faults = countryFaults(location.country, checker)
  if (reasons.some(({ code }) => code === 'range')) faults.push('A listing cannot stand at these coordinates.')
  return {
    address: {
      location,
      point: point && { lat: point.lat, lon: point.lon, source: point.source },
      status,
      reasons: reasons.map(({ message }) => message),
    },
    faults,
    doubts: point || faults.length > 0 ? [] : ['Its position is not known, so searches by distance will not find it.'],
  }
}

function unreadable({ location }: ListAddress, error: unknown): Concerns & { address: CheckedAddress } {
  if (!(error instanceof LocativeError) || error.code !== 'TEXT_TOO_LONG') throw error
  const address: CheckedAddress = { location: { country: location.country }, point: null, status: 'wrong', reasons: [] }
  return { address, faults: [error.message], doubts: [] }
}

function oneLine({ text, locality, location }: ListAddress): string {
  const { street, additional, district, city, province, postalCode } = location
  return [text, street, additional, district, locality, city, province, postalCode]
    .filter(Boolean)
    .join(', ')
    .slice(0, 300)
}

export async function checkRow(
  checker: Checker,
  { row, cells: typedCells, address: typed }: { row: string; cells: Cells; address: ListAddress },
  asWritten = false,
): Promise<Entry> {
  const own = checkCells(typedCells)
  const { address, faults, doubts } = await checkAddress(checker, typed, asWritten).catch((error: unknown) =>
    unreadable(typed, error),
  )
  return {
    row,
    cells: own.cells,
    typed: oneLine(typed),
    address,
    faults: [...own.faults, ...faults],
    doubts: [...own.doubts, ...doubts],
  }
}

/** Rows that share an id are the locations of one listing, so they must agree on its title. */
export function noteSharedId(entry: Entry, first: Entry): void {
  if (entry.cells.title !== first.cells.title)
    entry.faults.push(`The id ${entry.cells.id} is also that of “${first.cells.title}”, in ${first.row}.`)
}

export async function noteStrandedPin(
  { locator }: Checker,
  entry: Entry,
  before: SavedLocation | undefined,
): Promise<void> {
  const { location } = entry.address
  if (toPoint(location) || !(await strandedPin(locator, before, { ...location, ...toPoint(before) }))) return
  entry.dropsPin = true
  entry.doubts.push('The listing’s pin is far from this address. Importing the row removes the pin.')
}
