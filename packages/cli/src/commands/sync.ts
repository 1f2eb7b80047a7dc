import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LocativeError, listCountries } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { databaseUrl, withDatabase } from '../data.ts'
import { leadByTowns, loadAll } from '../load.ts'
import { print, progress } from '../output.ts'
import { bundledReference } from '../reference.ts'

export function addSync(program: Command): void {
  const command = program
    .command('sync [countries...]')
    .description('download GeoNames’ postal data into the database (default: each installed country)')
    .option('--mirror <url-or-folder>', 'where to find XX.zip (default: GEONAMES_MIRROR, else geonames.org)')
    .option('--force', 'do not ask, and replace full data with partial data')
    .addHelpText(
      'after',
      examples('sync be nl --db postal.sqlite', 'sync --mirror ./geonames --db postgres://localhost/shop'),
    )
  command.action((named: string[], { mirror, force }: { mirror?: string; force?: boolean }) =>
    withDatabase(command, 'write', async (store) => {
      const { fetchGeoNames, readPostalFile } = await import('@locative/postal-store/import')
      const codes =
        named.length > 0
          ? named.map(checkCountryCode)
          : listCountries({ supports: 'postalData' }).map(({ code }) => code)
      if (codes.length === 0)
        throw new LocativeError(
          'INVALID_USAGE',
          'No country package is installed. Name the countries: locative sync be nl',
        )
      const folder = await mkdtemp(join(tmpdir(), 'locative-sync-'))
      try {
        const countries = []
        for (const country of codes) {
          const files = await fetchGeoNames(country, {
            folder,
            mirror,
            onProgress: (file, bytes) => progress(`Fetching ${file}: ${Math.round(bytes / 1000)} kB`),
          })
          const { datasets } = await readPostalFile(files, { country, reference: bundledReference() })
          countries.push(...(await loadAll(store, await leadByTowns(datasets), { db: databaseUrl(command), force })))
        }
        print(
          command,
          { countries },
          countries.map(({ country, codes }) => `${country}: ${codes} postal codes`).join('\n'),
        )
      } finally {
        await rm(folder, { recursive: true, force: true })
      }
    }),
  )
}
