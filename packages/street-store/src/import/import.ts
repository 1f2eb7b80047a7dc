import { stat } from 'node:fs/promises'
import { LocativeError } from '@locative/core'
import { checkCountryCode, type StreetLayout } from '@locative/core/extend'
import type { Kysely } from 'kysely'
import {
  beginSource,
  discardSource,
  publishSource,
  type StreetSource,
  sourceNameOf,
  sweepSources,
} from '../sql/sources.ts'
import { type Written, writeAreas } from '../sql/write.ts'
import { createChecker } from './address.ts'
import { areasOf } from './areas.ts'
import type { SkippedAddresses, StreetImportOptions, StreetImportProgress, StreetImportResult } from './options.ts'
import { checkColumns } from './plain.ts'
import { readRegister } from './register.ts'
import { createSorter, type Sorter } from './sorter.ts'

/** What reading a file found. */
interface Reading extends Pick<StreetImportResult, 'addresses' | 'skipped' | 'notes'> {
  readonly rows: number
  readonly layout: StreetLayout | undefined
}

const longestName = 190
const mostLines = 5

function checkOptions(name: string, { date, columns }: StreetImportOptions): void {
  checkColumns(columns)
  if (!name || name.length > longestName || /\p{Cc}/u.test(name))
    throw new LocativeError('INVALID_SOURCE', `A source needs a name of 1 to ${longestName} characters, on one line.`)
  if (date !== undefined && !(/^\d{4}-\d\d-\d\d$/.test(date) && Date.parse(date)))
    throw new LocativeError('INVALID_SOURCE', `"${date}" is no date. Write it as YYYY-MM-DD.`)
}

async function report({ onProgress, signal }: StreetImportOptions, progress: StreetImportProgress): Promise<void> {
  await onProgress?.(progress)
  signal?.throwIfAborted()
}

async function readInto(
  sorter: Sorter,
  path: string,
  options: StreetImportOptions & { country: string },
): Promise<Reading> {
  const check = createChecker(options.country)
  const skipped = new Map<string, { reason: string; count: number; lines: number[] }>()
  const notes: string[] = []
  let layout: StreetLayout | undefined
  let rows = 0
  let addresses = 0
  function skip(line: number, reason: string): void {
    const entry = skipped.get(reason) ?? { reason, count: 0, lines: [] }
    skipped.set(reason, entry)
    if (entry.count++ < mostLines) entry.lines.push(line)
    rows++
  }
  await readRegister(path, options, {
    onRow(line, address, national) {
      const checked = check(address, national !== undefined)
      if (typeof checked === 'string') return skip(line, checked)
      sorter.add(checked)
      layout ??= national
      addresses++
      rows++
    },
    onFault: skip,
    onNote: (note) => notes.push(note),
    onBatch: (done) => report(options, { step: 'reading', rows, done }),
  })
  return { rows, addresses, layout, notes, skipped: [...skipped.values()].sort((a, b) => b.count - a.count) }
}

function noAddresses(path: string, skipped: readonly SkippedAddresses[]): LocativeError {
  const reasons = skipped.map(({ reason, count, lines }) => ` ${count} skipped, from line ${lines[0]}: ${reason}.`)
  return new LocativeError(
    'NO_ADDRESSES',
    `${path} has no addresses that can be used, so nothing was changed.${reasons.join('')}`,
  )
}

async function describe(
  path: string,
  { layout }: Reading,
  options: StreetImportOptions,
): Promise<Pick<StreetSource, 'layout' | 'licence' | 'credit' | 'date'>> {
  return {
    layout: layout?.name ?? 'plain headings',
    licence: options.licence ?? layout?.licence ?? '',
    credit: options.credit ?? layout?.credit ?? '',
    date: options.date ?? (await stat(path)).mtime.toISOString().slice(0, 10),
  }
}

async function writeFrom<DB>(
  sorter: Sorter,
  db: Kysely<DB>,
  id: number,
  { rows, addresses }: Reading,
  options: StreetImportOptions & { country: string },
): Promise<Written> {
  let taken = 0
  let written: Written = { areas: 0, streets: 0, houses: 0 }
  const areas = areasOf(sorter.streets(), (count) => {
    taken += count
  })
  for await (written of writeAreas(db, id, options.country, areas)) {
    await report(options, { step: 'writing', rows, done: taken / addresses })
  }
  return written
}

/** Reads and sorts the whole file, writes it beside the old data, and only then puts it in that data's place. */
export async function importRegister<DB>(
  db: Kysely<DB>,
  path: string,
  given: StreetImportOptions,
): Promise<StreetImportResult> {
  const country = checkCountryCode(given?.country)
  const options = { ...given, country }
  const name = (options.source ?? sourceNameOf(path)).trim()
  checkOptions(name, options)
  options.signal?.throwIfAborted()

  const sorter = createSorter()
  let id: number | undefined
  try {
    // This comes first, so that a database without the tables fails before a long read.
    id = await beginSource(db, country, name)
    const reading = await readInto(sorter, path, options)
    const { addresses, skipped, notes } = reading
    if (addresses === 0) throw noAddresses(path, skipped)
    const description = await describe(path, reading, options)
    const { streets, houses } = await writeFrom(sorter, db, id, reading, options)
    const source = { country, name, ...description, imported: new Date().toISOString(), streets, houses }
    const replaced = await publishSource(db, id, source)
    await sweepSources(db)
    return { source, replaced, addresses, skipped, notes }
  } catch (error) {
    // If the database is what failed, a later import deletes the rows.
    if (id !== undefined) await discardSource(db, id).catch(() => {})
    throw error
  } finally {
    sorter.close()
  }
}
