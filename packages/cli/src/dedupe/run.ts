import { type LocationMatch, LocativeError, matchProfile } from '@locative/core'
import { createLocalityCheck, localityOf } from '../enrich/locality.ts'
import type { ListData } from '../lists/data.ts'
import { createAddressReader } from '../lists/location.ts'
import { type ListRow, sheetsOf } from '../lists/rows.ts'
import { type List, type ListOptions, type Sheet, surveyList } from '../lists/survey.ts'
import { type OutputOptions, writeList } from '../lists/write.ts'
import type { Cell } from '../lists/xlsx.ts'
import { progress, tell } from '../output.ts'
import { type Entry, groupEntries, matchEntries } from './groups.ts'

export interface DedupeOptions extends ListOptions, OutputOptions {
  unique?: boolean
  strict?: boolean
}

/** The rows of one address. */
interface Group {
  number: number
  size: number
  first: Entry
  second: Entry | undefined
  isWritten: boolean
}

const addedColumns = ['group', 'verdict', 'group_size', 'differences']

/** Each row's entry, in the file's order. A row with no street or box has none: a town is no address. */
async function readEntries(list: List, data: ListData): Promise<(Entry | undefined)[]> {
  const readAddress = createAddressReader(data, list.options.country)
  const checkLocality = createLocalityCheck({ ...data, locale: undefined })
  const entries = new Map<string, Entry>()

  async function entryOf({ cells, fault }: ListRow, sheet: Sheet): Promise<Entry | undefined> {
    if (fault) return undefined
    const address = await readAddress(cells, sheet)
    const { clean, place, centre } = await checkLocality(localityOf(address))
    // What the data filled in is no part of the address, and must not make a difference.
    const profile = matchProfile({ ...address, postalCode: clean.postalCode, city: address.city && clean.city })
    if (!profile.streetName && !profile.poBox) return undefined
    const key = Object.values(profile).join('\0')
    const known = entries.get(key)
    if (known) return known
    const entry: Entry = { profile, place, centre, group: [] }
    entry.group = [entry]
    entries.set(key, entry)
    return entry
  }

  const rows: (Entry | undefined)[] = []
  const skipUnreadable = (error: unknown): undefined => {
    if (!(error instanceof LocativeError)) throw error
  }
  for await (const { sheet, batches } of sheetsOf(list, { isQuiet: true })) {
    for await (const batch of batches) {
      for (const row of batch) if (row.isAddress) rows.push(await entryOf(row, sheet).catch(skipUnreadable))
      progress(`Reading: ${rows.length} rows`)
    }
  }
  return rows
}

/** Each row's group, numbered from 1 in the order of their first rows. */
function numberGroups(rows: readonly (Entry | undefined)[]): (Group | number)[] {
  const groups = new Map<Entry[], Group>()
  let count = 0
  return rows.map((entry) => {
    if (!entry) return ++count
    const group = groups.get(entry.group) ?? {
      number: ++count,
      size: 0,
      first: entry,
      second: undefined,
      isWritten: false,
    }
    if (++group.size === 2) group.second = entry
    groups.set(entry.group, group)
    return group
  })
}

const differencesOf = ({ reasons }: LocationMatch): string =>
  reasons.map(({ part, difference }) => `${part} ${difference}`).join(', ')

export async function dedupe(file: string, data: ListData, options: DedupeOptions): Promise<void> {
  const list = await surveyList(file, options, { acceptsStreetAlone: true })
  const rows = await readEntries(list, data)
  groupEntries(
    [...new Set(rows)].filter((entry) => entry !== undefined),
    options.strict ?? false,
  )
  const groups = numberGroups(rows)

  const tally = { same: 0, likely: 0, different: 0, uncompared: 0 }
  let at = 0
  function valuesOf(): Cell[] | null {
    const [entry, group] = [rows[at], groups[at++]]
    if (!entry || typeof group !== 'object') {
      tally.uncompared++
      return [Number(group), undefined, 1, undefined]
    }
    const isRepeat = group.isWritten
    group.isWritten = true
    // A group's first row is judged beside its second, and every other row beside the first.
    const partner = isRepeat ? group.first : group.second
    const match = partner && matchEntries(partner, entry)
    if (isRepeat && match) tally[match.verdict]++
    return isRepeat && options.unique
      ? null
      : [group.number, match?.verdict ?? 'different', group.size, match && differencesOf(match)]
  }

  await writeList(list, { names: addedColumns, valuesOf }, options)
  const repeats = tally.same + tally.likely + tally.different
  const fate = options.unique ? 'were left out' : 'repeat an earlier one'
  tell(
    `${rows.length} rows in ${rows.length - repeats} groups. ${repeats} rows ${fate}: ${tally.same} the same, ${tally.likely} likely.`,
  )
  if (tally.uncompared > 0)
    tell(`${tally.uncompared} rows have no street or box that can be read, and were not compared.`)
}
