import { LocativeError, type PostalDataset } from '@locative/core'
import { countryCode } from '@locative/core/extend'
import { postalAreas } from '../dataset/areas.ts'
import { listedCodes } from './code.ts'
import { type Layout, useOf } from './columns/layout.ts'
import { countryNamed } from './country-names.ts'
import { dataRowsOf } from './data-rows.ts'
import { createPlaceSettler } from './geonames/settle.ts'
import type { ImportOptions } from './options.ts'
import { createPlaceReader, type ImportedPlace, type ReadPlace } from './place.ts'
import { settleProvinces } from './province.ts'
import { createTally, type ImportReport, type Tally } from './report.ts'
import { restoreDatasets } from './restore.ts'
import type { Table, TableRow } from './row.ts'
import { readingError, tablesOf } from './table.ts'

/** Some of a file's places, or a whole data set from a backup. */
export type Part = ImportedPlace[] | PostalDataset

/** The reading of one file. */
interface Reading {
  file: string
  options: ImportOptions
  wanted: string | undefined
  report: ImportReport
  tally: Tally
}

const mostProblems = 1000

export function createReport(): ImportReport {
  return { read: 0, kept: 0, skipped: 0, problems: [], notes: [], columns: [] }
}

function note({ notes }: ImportReport, text: string): void {
  if (!notes.includes(text)) notes.push(text)
}

function count({ file, report, options }: Reading, line: number, problem?: string): void {
  if (++report.read % 5000 === 0) options.onProgress?.(report.read)
  if (problem === undefined) report.kept++
  else if (report.skipped++ < mostProblems) report.problems.push({ file, line, reason: problem })
}

/** In a text file, a separator too many moves the values after it into the wrong columns. */
function shifted({ cells, names }: TableRow, { width, geonames }: Layout, { format }: Table): string | undefined {
  if (cells.length <= width || names || geonames || format === 'workbook') return undefined
  return cells.slice(width).some(Boolean) ? `there are ${cells.length} values for ${width} columns` : undefined
}

/** A row that lists several codes counts as a row for each. */
function rowsByCode(cells: string[], { postalCode: [column = -1], geonames }: Layout): string[][] {
  const codes = geonames ? undefined : listedCodes(cells[column] ?? '')
  return codes ? codes.map((code) => cells.with(column, code)) : [cells]
}

async function* placesOfTable(table: Table, reading: Reading): AsyncGenerator<ImportedPlace[]> {
  const { file, options, wanted, report, tally } = reading
  const readPlace = createPlaceReader(wanted, tally)
  const settler = createPlaceSettler(tally)
  // A table that turns out to have no postal codes leaves no notes.
  const notes: string[] = []
  let described: Layout | undefined
  for await (const { layout, rows } of dataRowsOf(table.batches, wanted, options, (text) => void notes.push(text))) {
    if (layout && layout !== described) {
      if (described) report.columns?.pop()
      report.columns?.push({ file, ...(table.name && { sheet: table.name }), ...useOf(layout) })
      for (const text of notes.splice(0)) note(report, text)
      described = layout
    }
    const places: ReadPlace[] = []
    for (const row of rows) {
      const fault = row.fault ?? (layout && shifted(row, layout, table))
      if (fault !== undefined || !layout) {
        count(reading, row.line, fault ?? '')
        continue
      }
      for (const cells of rowsByCode(row.cells, layout)) {
        const place = readPlace(cells, layout)
        if (typeof place !== 'string') places.push(place)
        count(reading, row.line, typeof place === 'string' ? place : undefined)
      }
    }
    await settleProvinces(places, options.reference, tally)
    yield settler.take(places)
  }
  yield settler.finish()
}

async function* partsOfFile(reading: Reading): AsyncGenerator<Part> {
  const { file, options, wanted, report } = reading
  // A workbook may have a sheet of notes, and an archive a file of them. Only a file with no table at all is refused.
  const before = report.read
  const refusals: { error: LocativeError; name: string | undefined }[] = []
  const { encoding, sheet } = options
  for await (const table of tablesOf(file, {
    encoding,
    sheet,
    country: wanted,
    onNote: (text) => note(report, text),
  })) {
    const start = report.read
    try {
      if (table.format !== 'backup') yield* placesOfTable(table, reading)
      else yield* await restoreDatasets(table.batches, wanted, (line, problem) => count(reading, line, problem))
    } catch (error) {
      if (!(error instanceof LocativeError && error.code === 'UNKNOWN_COLUMN' && report.read === start)) throw error
      refusals.push({ error, name: table.name })
    }
  }
  if (refusals[0] && report.read === before) throw refusals[0].error
  for (const { error, name } of refusals) note(report, `The sheet or file "${name}" was left out. ${error.message}`)
}

export async function* partsOf(
  files: readonly string[],
  options: ImportOptions,
  report: ImportReport,
): AsyncGenerator<Part> {
  const wanted = options.country ? (countryNamed(options.country) ?? countryCode(options.country)) : undefined
  const tally = createTally()
  for (const file of files) {
    try {
      yield* partsOfFile({ file, options, wanted, report, tally })
    } catch (error) {
      throw readingError(file, error)
    }
  }
  report.notes.push(...tally.notes())
}

export function placesOfDataset(dataset: PostalDataset): ImportedPlace[] {
  return [...postalAreas(dataset)].flatMap(({ places, ...area }) =>
    places.map((place) => ({ ...area, ...place, geonames: false })),
  )
}

/** A postal file's places, one by one, in little memory. The report fills as they are read. */
export function streamPostalFile(
  paths: string | readonly string[],
  options: ImportOptions = {},
): AsyncIterable<ImportedPlace> & { report: ImportReport } {
  const report = createReport()
  return {
    report,
    async *[Symbol.asyncIterator]() {
      for await (const part of partsOf([paths].flat(), options, report))
        yield* Array.isArray(part) ? part : placesOfDataset(part)
    },
  }
}
