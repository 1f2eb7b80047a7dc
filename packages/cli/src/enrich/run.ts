import { LocativeError } from '@locative/core'
import type { AddressList, SheetRow } from '@locative/postal-store/import'
import { limitGarbage } from '../engine.ts'
import { type DataOptions, type ListData, withListData } from '../lists/data.ts'
import { type ListOptions, openList } from '../lists/open.ts'
import { writeList } from '../lists/write.ts'
import type { Cell } from '../lists/xlsx-sheet.ts'
import { counted, progress, tell } from '../output.ts'
import { isWorthAThread } from '../threads.ts'
import { createRowChecker } from './check.ts'
import { type Helper, startHelper } from './helper.ts'
import { addedColumns, statuses } from './row.ts'

export interface EnrichOptions extends ListOptions, DataOptions {}

/** What the rows so far came to. */
interface Tally {
  rows: number
  withIssues: number
  unplaced: number
  byStatus: Map<Cell, number>
  /** Those with a row that could not be checked. */
  countries: Set<string>
}

const [countryAt = 0, statusAt = 0, issuesAt = 0, latitudeAt = 0] = (
  ['country', 'status', 'issues', 'latitude'] as const
).map((name) => addedColumns.indexOf(name))

function requireCountry(file: string, { sheets }: AddressList, options: ListOptions): void {
  const lacksCountry = sheets.some(({ addresses: [first] }) => first && (first.country ?? first.address) === undefined)
  if (lacksCountry && !options.country)
    throw new LocativeError('COUNTRY_NEEDED', `${file} has no country column. Add --country, such as --country us.`)
}

function count(tally: Tally, cells: readonly Cell[]): void {
  const status = cells[statusAt]
  tally.rows++
  tally.byStatus.set(status, (tally.byStatus.get(status) ?? 0) + 1)
  if (cells[issuesAt]) tally.withIssues++
  if (cells[latitudeAt] === null) tally.unplaced++
  if (status === 'unchecked' && /^[a-z]{2}$/.test(String(cells[countryAt])))
    tally.countries.add(String(cells[countryAt]))
}

async function tellSummary({ locator, prepare }: ListData, tally: Tally): Promise<void> {
  const counts = statuses.map((status) => `${tally.byStatus.get(status) ?? 0} ${status}`)
  tell(`${counted(tally.rows, 'row', 'rows')}, ${tally.withIssues} with issues.`)
  tell(`${counts.join(', ')}; ${tally.unplaced} with no position.`)
  const incomplete = []
  for (const country of [...tally.countries].sort()) {
    await prepare(country)
    if ((await locator.coverage(country)) !== 'full') incomplete.push(country)
  }
  if (incomplete.length > 0)
    tell(
      `Some postal data is missing or partial. Complete it with: locative sync ${incomplete.join(' ')} --db postal.sqlite`,
    )
}

/** While the helper works on one batch, this thread reads and checks the next ones. */
const batchesAhead = 12

async function enrichList(
  file: string,
  options: EnrichOptions,
  data: ListData,
  helper: Helper | undefined,
): Promise<void> {
  const list = await openList(file, options)
  requireCountry(file, list, options)
  const tally: Tally = { rows: 0, withIssues: 0, unplaced: 0, byStatus: new Map(), countries: new Set() }
  const checkHere = createRowChecker(data)

  async function valuesOf(rows: readonly SheetRow[]): Promise<Cell[][]> {
    const typed = rows.map(({ address, fault }) => fault ?? address ?? '')
    const values = await (helper ? helper.share(typed, checkHere) : checkHere(typed))
    for (const cells of values) count(tally, cells)
    if (options.output) progress(`${tally.rows} rows`)
    return values
  }

  await writeList(list, { names: addedColumns, valuesOf, ahead: helper ? batchesAhead : 0 }, options)
  await tellSummary(data, tally)
}

export async function enrich(file: string, options: EnrichOptions): Promise<void> {
  limitGarbage(70)
  // A geocoder's pace is kept by one thread.
  const helper = !options.geocoder && isWorthAThread([file]) ? startHelper(options) : undefined
  try {
    await withListData(options, (data) => enrichList(file, options, data, helper))
  } finally {
    await helper?.stop()
  }
}
