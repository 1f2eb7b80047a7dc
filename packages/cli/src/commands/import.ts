import { setFlagsFromString } from 'node:v8'
import type { ImportOptions } from '@locative/postal-store/import'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { withDatabase } from '../data.ts'
import { addImportOptions, reportLines } from '../import-options.ts'
import { loadAll } from '../load.ts'
import { print, progress } from '../output.ts'

export function addImport(program: Command): void {
  const command = program
    .command('import <files...>')
    .description('load GeoNames, CSV, xlsx, JSON or a Location dump into the database, replacing each country in it')
  addImportOptions(command)
    .option('--force', 'replace full data with partial data')
    .addHelpText(
      'after',
      examples(
        'import BE.zip --db postal.sqlite',
        'import codes.csv --country be --columns lat=4,lon=5 --db postal.sqlite',
      ),
    )
  command.action((files: string[], options: ImportOptions & { force?: boolean }) =>
    withDatabase(command, 'write', async (store) => {
      // On a large machine V8 lets garbage grow to several times the data, and the driver's statements go only with it.
      setFlagsFromString('--heap-growing-percent=10')
      setFlagsFromString('--semi-space-growth-factor=1')
      const { readPostalFile } = await import('@locative/postal-store/import')
      const { datasets, report } = await readPostalFile(files, {
        ...options,
        onProgress: (rows) => progress(`Reading: ${rows} rows`),
      })
      const countries = await loadAll(store, datasets, options.force)
      const lines = [
        ...(await reportLines(report)),
        ...countries.map(({ country, codes, coverage }) => `${country}: ${codes} postal codes (${coverage})`),
      ]
      print(command, { countries, report }, lines.join('\n'))
    }),
  )
}
