import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { databaseUrl, findCountries, withDatabase } from '../data.ts'
import type { CopyReport } from '../drupal/copy.ts'
import { print } from '../output.ts'

interface Options {
  prefix: string
  dryRun?: boolean
  leftovers: string
}

function describe(
  { owners, locations, postalCodes, skipped, warnings, leftovers }: CopyReport,
  dryRun: boolean,
): string {
  const moved = `${locations} locations of ${owners} owners, and ${postalCodes} postal codes`
  const parts = [[`${dryRun ? 'Would move' : 'Moved'} ${moved}. Skipped: ${skipped.length}.`, ...skipped]]
  if (warnings.length > 0) parts.push([`To check: ${warnings.length}.`, ...warnings])
  if (leftovers) parts.push([`What the store cannot hold ${dryRun ? 'would go to' : 'is in'} ${leftovers}.`])
  return parts.map((lines) => lines.join('\n  ')).join('\n')
}

export function addMigrateDrupal(program: Command): void {
  const command = program
    .command('migrate-drupal <site-database>')
    .description('copy a Drupal Location site’s locations and postal codes into the database')
    .option('--prefix <text>', 'the site’s table prefix', '')
    .option('--dry-run', 'report what would move, and write nothing')
    .option('--leftovers <file>', 'where to write what the store cannot hold', 'drupal-leftovers.json')
    .addHelpText(
      'after',
      examples(
        'migrate-drupal mysql://reader@localhost/drupal --dry-run',
        'migrate-drupal mysql://reader@localhost/drupal --db app.sqlite',
      ),
    )
  command.action(async (siteUrl: string, { prefix, dryRun = false, leftovers }: Options) => {
    const [{ openDatabase }, { readSite }, { copySite }] = await Promise.all([
      import('@locative/postal-store/connect'),
      import('../drupal/site.ts'),
      import('../drupal/copy.ts'),
      findCountries(),
    ])
    const site = await openDatabase(siteUrl, { create: false })
    const tables = await readSite(site, prefix).finally(() => site.destroy())
    const url = databaseUrl(command)
    // An SQLite file that is not there yet is an empty target.
    const target =
      dryRun && url && (url.includes('://') || existsSync(url.replace(/^(sqlite|file):/i, '')))
        ? await openDatabase(url, { create: false })
        : undefined
    const report = dryRun
      ? await copySite(tables, target, { dryRun, leftovers }).finally(() => target?.destroy())
      : await withDatabase(command, 'write', (_, db) => copySite(tables, db, { dryRun, leftovers }))
    print(command, { dryRun, ...report }, describe(report, dryRun))
  })
}
