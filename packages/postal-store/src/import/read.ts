import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { getCountry, LocativeError, type PostalDataset } from '@locative/core'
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

/** The day on which the newest of the files was changed. A file that is missing is for its reader to report. */
async function dateOf(files: readonly string[]): Promise<string> {
  const times = await Promise.all(
    files.map((file) =>
      stat(file).then(
        ({ mtimeMs }) => mtimeMs,
        () => 0,
      ),
    ),
  )
  return new Date(Math.max(0, ...times)).toISOString().slice(0, 10)
}

/** Its territories stand elsewhere in a file, or its organizations are placed at the file's end. */
function comesBack(country: string): boolean {
  const { files, isOrganization } = getCountry(country)?.geonames ?? {}
  return (files?.length ?? 0) > 1 || isOrganization !== undefined
}

function requireCodes(files: readonly string[], { kept, problems: [first] }: ImportReport): void {
  if (kept > 0) return
  const reason = first ? ` Line ${first.line}: ${first.reason}.` : ''
  throw new LocativeError('NO_POSTAL_CODES', `${files.join(', ')} has no usable postal code.${reason}`)
}

/** With `isSorted`, a country is finished when the next one begins. */
async function* datasetsOf(
  files: readonly string[],
  options: ImportOptions,
  report: ImportReport,
  isSorted: boolean,
): AsyncGenerator<PostalDataset> {
  const date = await dateOf(files)
  const countries = new Map<string, Gathered>()
  const finished = new Set<string>()
  const restored: PostalDataset[] = []

  function* finishAll(isWhole: (country: string) => boolean): Generator<PostalDataset> {
    for (const [country, gathered] of countries) {
      if (!isWhole(country)) continue
      // This frees the country's draft before the next one is finished.
      countries.delete(country)
      finished.add(country)
      yield describedBy(options, finish(country, gathered, files, date))
    }
  }

  for await (const part of partsOf(files, options, report)) {
    if (Array.isArray(part)) gather(countries, part)
    else restored.push(part)
    if (!isSorted) continue
    const begun = [...countries.keys(), ...restored.map(({ country }) => country)]
    const returned = begun.find((country) => finished.has(country))
    if (returned) throw new LocativeError('UNSORTED_FILE', `The rows of "${returned}" do not stand together.`)
    const current = Array.isArray(part) && part.at(-1)?.country
    if (current && restored.length === 0) yield* finishAll((country) => country !== current && !comesBack(country))
  }
  requireCodes(files, report)

  // A backup stands as it is, unless another file adds to its country.
  for (const dataset of restored) {
    const isAlone = restored.every((other) => other === dataset || other.country !== dataset.country)
    if (isAlone && !countries.has(dataset.country)) yield describedBy(options, dataset)
    else gather(countries, placesOfDataset(dataset))
  }
  yield* finishAll(() => true)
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
  const report = createReport()
  const datasets: PostalDataset[] = []
  for await (const dataset of datasetsOf([paths].flat(), options, report, false)) datasets.push(dataset)
  return { datasets: datasets.sort((a, b) => compareText(a.country, b.country)), report }
}

/**
 * The data sets of a file whose countries come one after another, as in GeoNames' `allCountries`. Each is given as soon
 * as it is whole, and then forgotten. A country that comes back later is the error `UNSORTED_FILE`.
 */
export function streamPostalDatasets(
  paths: string | readonly string[],
  options: ImportOptions = {},
): AsyncIterable<PostalDataset> & { report: ImportReport } {
  const report = createReport()
  return { report, [Symbol.asyncIterator]: () => datasetsOf([paths].flat(), options, report, true) }
}
