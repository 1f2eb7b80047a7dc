import { existsSync } from 'node:fs'
import { LocativeError, type PostalDataset } from '@locative/core'
import type { ImportOptions, ImportResult } from '@locative/postal-store/import'
import type { SqlPostalStore } from '@locative/postal-store/sql'
import { type Command, Option } from 'commander'
import { examples } from '../arguments.ts'
import { databaseUrl, findCountries, withDatabase } from '../data.ts'
import { limitGarbage, limitInlining } from '../engine.ts'
import { ranked } from '../import/rank.ts'
import type { Imported } from '../import/thread.ts'
import { addImportOptions, reportLines } from '../import-options.ts'
import { describeChanges, type LoadOptions, loadAll, planAll, type Step, sqlitePath } from '../load.ts'
import { print, progress, table } from '../output.ts'
import { bundledReference } from '../reference.ts'
import { isWorthAThread } from '../threads.ts'

type Options = ImportOptions & LoadOptions & { dryRun?: boolean }

const shownRows = 5

async function read(files: readonly string[], options: Options): Promise<ImportResult> {
  const { readPostalFile } = await import('@locative/postal-store/import')
  const onProgress = (rows: number): void => progress(`Reading: ${rows} rows`)
  return readPostalFile(files, { ...options, reference: bundledReference(), onProgress })
}

async function firstRows(
  files: readonly string[],
  options: Options,
): Promise<Record<string, string | number | null>[]> {
  const { streamPostalFile } = await import('@locative/postal-store/import')
  const rows = []
  for await (const place of streamPostalFile(files, { ...options, reference: bundledReference() })) {
    const { country, postalCode, city = null, province = null, lat = null, lon = null } = place
    if (rows.push({ country, postalCode, city, province, lat, lon }) === shownRows) break
  }
  return rows
}

/** A dry run creates no database and no table. Where there is none yet, it compares with nothing. */
async function planOnly(command: Command, datasets: readonly PostalDataset[], options: Options): Promise<Step[]> {
  const file = sqlitePath(options.db ?? '')
  const withNothing = (): Promise<Step[]> => planAll({ datasets: () => [], areas: async () => [] }, datasets, options)
  if (file !== undefined && !existsSync(file)) return withNothing()
  return withDatabase(command, 'read', (store) => planAll(store, datasets, options)).catch((error: unknown) => {
    if (error instanceof LocativeError && error.code === 'NO_POSTAL_DATA') return withNothing()
    throw error
  })
}

async function dryRun(command: Command, files: readonly string[], options: Options): Promise<void> {
  limitGarbage()
  await findCountries()
  const result = await read(files, options)
  const steps = await planOnly(command, await ranked(result, options), options)
  const rows = await firstRows(files, options)
  const countries = steps.map(({ plan: { dataset, coverage, changes, loss }, refusal }) => ({
    country: dataset.country,
    codes: changes.after,
    coverage,
    changes,
    warning: refusal ?? loss?.warning ?? null,
  }))
  const lines = [
    ...(await reportLines(result.report)),
    `\n${table([['country', 'postal code', 'place', 'province', 'latitude', 'longitude'], ...rows.map(Object.values)])}\n`,
    ...countries.flatMap(({ country, coverage, changes, warning }) => [
      `${country}: ${describeChanges(changes)} (${coverage})`,
      ...(warning ? [`Warning: ${warning}`] : []),
    ]),
    'This was a dry run. Nothing was changed.',
  ]
  print(command, { dryRun: true, countries, rows, report: result.report }, lines.join('\n'))
}

async function importFiles(command: Command, files: readonly string[], options: Options): Promise<void> {
  limitGarbage(40)
  limitInlining()
  const thread = isWorthAThread(files) ? (await import('../import/thread.ts')).startReading(files, options) : undefined
  const readThenLoad = async (store: SqlPostalStore): Promise<Imported> => {
    const result = await read(files, options)
    return { countries: await loadAll(store, await ranked(result, options), options), report: result.report }
  }
  try {
    const { countries, report } = await withDatabase(
      command,
      'write',
      async (store, db) => (await thread?.loadInto(db)) ?? readThenLoad(store),
    )
    const lines = [
      ...(await reportLines(report)),
      ...countries.map(({ country, codes, coverage }) => `${country}: ${codes} postal codes (${coverage})`),
    ]
    print(command, { countries, report }, lines.join('\n'))
  } finally {
    await thread?.stop()
  }
}

export function addImport(program: Command): void {
  const command = program
    .command('import <files...>')
    .description(
      'load GeoNames, CSV, xlsx, JSON, GeoJSON or a Location dump into the database, replacing each country in it',
    )
  addImportOptions(command)
    .addOption(new Option('--merge', 'add and correct codes, and keep the others').conflicts('coverage'))
    .option('--dry-run', 'show the columns, the first rows and what would change, and change nothing')
    .option('--force', 'do not ask, and replace full data with partial data')
    .option(
      '--backup-folder <folder>',
      'where to save data that would be lost (default: beside an SQLite file, else here)',
    )
    .addHelpText(
      'after',
      examples(
        'import BE.zip --db postal.sqlite',
        'import codes.csv --country be --dry-run',
        'import new-codes.csv --country be --merge --db postal.sqlite',
      ),
    )
  command.action((files: string[], own: Options) => {
    const options = { ...own, db: databaseUrl(command) }
    return (options.dryRun ? dryRun : importFiles)(command, files, options)
  })
}
