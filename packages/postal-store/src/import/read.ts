import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { LocativeError, type PostalDataset } from '@locative/core'
import { compareText } from '@locative/core/extend'
import { createDatasetBuilder, type DatasetBuilder } from '../dataset/builder.ts'
import { geoNamesOrigin } from './geonames/origin.ts'
import type { ImportOptions } from './options.ts'
import type { ImportedPlace } from './place.ts'
import { createReport, partsOf, placesOfDataset } from './places.ts'
import type { ImportReport } from './report.ts'

/** The data sets in a file, one for each country, and what became of its rows. */
export interface ImportResult {
  datasets: PostalDataset[]
  report: ImportReport
}

/** One country's places so far, and where they are from. */
interface Gathered {
  builder: DatasetBuilder
  geonames: boolean
  mainland: boolean
  credit?: string | undefined
}

function gather(countries: Map<string, Gathered>, places: readonly ImportedPlace[]): void {
  for (const place of places) {
    let country = countries.get(place.country)
    if (!country) {
      country = { builder: createDatasetBuilder(place.country), geonames: false, mainland: false }
      countries.set(place.country, country)
    }
    country.builder.add(place.postalCode, place)
    country.geonames ||= place.geonames
    country.credit ??= place.credit
    country.mainland ||= !place.territory
  }
}

function finish(
  country: string,
  { builder, geonames, mainland, credit }: Gathered,
  files: readonly string[],
  date: string,
): PostalDataset {
  const own = { source: files.map((file) => basename(file)).join(', ') }
  const origin = geonames ? geoNamesOrigin(country, credit) : own
  return builder.finish({ ...origin, date, ...(!mainland && { coverage: 'partial' }) })
}

function describedBy(options: ImportOptions, dataset: PostalDataset): PostalDataset {
  const {
    source = dataset.source,
    licence = dataset.licence,
    credit = dataset.credit,
    date = dataset.date,
    coverage = dataset.coverage,
  } = options
  return { ...dataset, source, licence, credit, date, coverage }
}

/**
 * Reads one or several postal files of any supported format. A file that gives no postal code at all is an error.
 *
 * @example
 * ```ts
 * import '@locative/country-be'
 * import { createMemoryStore } from '@locative/postal-store'
 * import { describeColumns, readPostalFile } from '@locative/postal-store/import'
 *
 * const { datasets, report } = await readPostalFile('codes.csv', { country: 'be' })
 * console.log(describeColumns(report), report.notes)
 * const store = createMemoryStore(datasets)
 * ```
 */
export async function readPostalFile(
  paths: string | readonly string[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const files = [paths].flat()
  const report = createReport()
  const countries = new Map<string, Gathered>()
  const restored: PostalDataset[] = []
  for await (const part of partsOf(files, options, report)) {
    if (Array.isArray(part)) gather(countries, part)
    else restored.push(part)
  }

  if (report.kept === 0) {
    const [first] = report.problems
    throw new LocativeError(
      'NO_POSTAL_CODES',
      `${files.join(', ')} has no usable postal code.${first ? ` Line ${first.line}: ${first.reason}.` : ''}`,
    )
  }

  // A backup stands as it is, unless another file adds to its country.
  const whole = restored.filter(
    (dataset) =>
      !countries.has(dataset.country) &&
      !restored.some((other) => other !== dataset && other.country === dataset.country),
  )
  for (const dataset of restored) if (!whole.includes(dataset)) gather(countries, placesOfDataset(dataset))

  const modified = await Promise.all(files.map(async (file) => (await stat(file)).mtimeMs))
  const date = new Date(Math.max(...modified)).toISOString().slice(0, 10)
  const built: PostalDataset[] = []
  for (const [country, gathered] of countries) {
    built.push(finish(country, gathered, files, date))
    // This frees the country's draft before the next one is finished.
    countries.delete(country)
  }
  const datasets = [...whole, ...built].map((dataset) => describedBy(options, dataset))
  return { datasets: datasets.sort((a, b) => compareText(a.country, b.country)), report }
}
