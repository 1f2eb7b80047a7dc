import { type Location, LocativeError } from '@locative/core'
import { toPoint } from '@locative/core/extend'
import { type AddressRow, openAddressList, plainCell } from '@locative/postal-store/import'
import { counted } from '../layout/counted.ts'
import { mostLocations } from '../listings/form.ts'
import type { Database } from '../site/schema.ts'
import { readSettings } from '../site/settings.ts'
import { storedLocator } from '../site/stored-locator.ts'
import type { Say, Task } from '../site/thread.ts'
import { withoutFolder } from '../site/upload.ts'
import { type Checker, checkRow, noteSharedId, noteStrandedPin } from './check.ts'
import { columnUses, findOwnColumns, isExport, type OwnColumn, type OwnColumns, ownColumns } from './columns.ts'
import { noteDoubles } from './doubles.ts'
import type { Cells, Entry } from './entry.ts'
import { isSameAddress, type Match, matchExisting } from './existing.ts'
import { keepList } from './pending.ts'

const mostRows = 250_000
/** More than any detail may have, so a cell that is cut here is still refused. */
const longestCell = 20_000

export interface ReadJob {
  folder: string
  path: string
  name: string
  country: string | undefined
  encoding: string | undefined
  /** The headings that the admin named. */
  own: Partial<Record<OwnColumn, string>>
  address: Record<string, string>
}

function cellsOf({ cells }: AddressRow, columns: OwnColumns): Cells {
  const own: Cells = {}
  for (const column of ownColumns) {
    const at = columns[column]
    if (at === undefined) continue
    const cell = (cells[at] ?? '').slice(0, longestCell).replaceAll('\0', '').trim()
    const text = column === 'description' ? cell : cell.replace(/[\r\n]+/g, ' ')
    // A title such as '90s Records keeps its apostrophe.
    own[column] = /^'\d/.test(text) && column !== 'id' && column !== 'phone' ? text : plainCell(text).trim()
  }
  return own
}

/** The library's advice names the command's option. */
function inOurWords(error: unknown): never {
  if (!(error instanceof LocativeError)) throw error
  throw new LocativeError(error.code, error.message.replace(/with --columns \S+/, 'under "Name the columns yourself".'))
}

/** Compares a listing's rows with what is stored, and gives those that add nothing new. */
async function compare(checker: Checker, { entries, stored }: Match, typed: Map<Entry, Location>): Promise<Entry[]> {
  const [first] = entries
  const unclaimed = [...(stored?.locations ?? [])]
  const known = stored ? [first] : []
  for (const [at, entry] of entries.entries()) {
    noteSharedId(entry, first)
    if (at >= mostLocations) entry.faults.push(`A listing has at most ${mostLocations} locations.`)
    const { location, point } = entry.address
    const pin = toPoint(location)
    const same = unclaimed.find((old) => [location, typed.get(entry)].some((one) => one && isSameAddress(old, one)))
    if (!same || (pin && (pin.lat !== same.lat || pin.lon !== same.lon))) {
      await noteStrandedPin(checker, entry, stored?.locations[at])
      continue
    }
    // Someone has accepted this address before, so it is not questioned again.
    const { id: _id, primary: _primary, source: _source, lat: _lat, lon: _lon, ...address } = same
    entry.address = { location: { ...address, ...pin }, point, status: 'verified', reasons: [] }
    unclaimed.splice(unclaimed.indexOf(same), 1)
    known.push(entry)
  }
  return known
}

/** Reads and checks a file, and keeps its rows for the admin to look at. It gives the id of that review. */
export async function readList(db: Database, job: ReadJob, say: Say): Promise<string> {
  const notes: string[] = []
  const onNote = (note: string): void => void notes.push(withoutFolder(note, job.folder))
  const list = await openAddressList(job.path, {
    country: job.country,
    encoding: job.encoding,
    columns: job.address,
    onNote,
  }).catch(inOurWords)
  const sheets = list.sheets.filter(({ addresses }) => addresses.length > 0)
  const columns = new Map(sheets.map((sheet) => [sheet, findOwnColumns(sheet, job.own)]))
  const exported = new Set(sheets.filter(isExport))

  let total = 0
  for await (const _ of list.rows())
    if (++total > mostRows)
      throw new LocativeError('FILE_TOO_LARGE', `A file may have ${counted(mostRows, 'row')}. Split it.`)
  if (total === 0) throw new LocativeError('UNREADABLE_FILE', `${job.name} has headings, but no rows.`)
  say(`Found ${counted(total, 'row')}.`)

  const { adminId, countries } = await readSettings(db)
  const checker = { locator: await storedLocator(db), countries }
  const typed = new Map<Entry, Location>()
  for await (const found of list.rows()) {
    const { sheet, line, address, fault } = found
    const row = sheets.length > 1 ? `row ${line} of ${sheet.name}` : `row ${line}`
    const cells = cellsOf(found, columns.get(sheet) ?? {})
    const entry = await checkRow(checker, { row, cells, address }, exported.has(sheet))
    if (fault) entry.faults.unshift(`The row cannot be read: ${fault}.`)
    typed.set(entry, address.location)
    say('Checking the addresses', typed.size / total)
  }

  say('Looking for doubles…')
  const entries = [...typed.keys()]
  const { matches, namesakes } = await matchExisting(db, entries, adminId)
  const known = new Set<Entry>()
  for (const match of matches) for (const entry of await compare(checker, match, typed)) known.add(entry)
  // An export's listings stood side by side where they came from.
  if (exported.size === 0) noteDoubles(entries, known, namesakes)

  return keepList(db, entries, {
    name: job.name,
    sheets: [...columns].map(([sheet, own]) => ({ name: sheet.name, columns: columnUses(sheet, own) })),
    notes,
    updates: matches.filter(({ stored }) => stored).length,
  })
}

export const reading: Task<ReadJob, string> = { url: import.meta.url, run: readList }
