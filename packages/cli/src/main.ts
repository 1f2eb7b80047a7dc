import { createRequire } from 'node:module'
import { LocativeError, onMissingCountry } from '@locative/core'
import { Command, CommanderError } from 'commander'
import { addBuildData } from './commands/build-data.ts'
import { addDedupe } from './commands/dedupe.ts'
import { addDistance } from './commands/distance.ts'
import { addEnrich } from './commands/enrich.ts'
import { addExport } from './commands/export.ts'
import { addImport } from './commands/import.ts'
import { addLookup } from './commands/lookup.ts'
import { addMigrateDrupal } from './commands/migrate-drupal.ts'
import { addNearby } from './commands/nearby.ts'
import { addNewCountry } from './commands/new-country.ts'
import { addParse } from './commands/parse.ts'
import { addSearch } from './commands/search.ts'
import { addStatus } from './commands/status.ts'
import { addImportStreets, addRemoveStreets } from './commands/streets.ts'
import { addSync } from './commands/sync.ts'
import { exitCodes, tell } from './output.ts'

const { version }: { version: string } = createRequire(import.meta.url)('../package.json')
const program = new Command('locative')
  .description('Import, look up and search postal data, and clean lists of addresses.')
  .version(version)
  .option(
    '--db <url>',
    'an SQLite file, or a postgres:// or mysql:// URL (default: LOCATIVE_DB, else the bundled data)',
  )
  .option('--json', 'print JSON')
  .configureHelp({ showGlobalOptions: true })
  .addHelpText(
    'after',
    '\nExamples:\n  locative search "springfield il"\n  locative nearby us 94063 --distance 10 --unit mile\n  locative import BE.zip --db postal.sqlite',
  )
  .exitOverride()

for (const add of [
  addSearch,
  addParse,
  addLookup,
  addNearby,
  addDistance,
  addEnrich,
  addDedupe,
  addStatus,
  addImport,
  addSync,
  addImportStreets,
  addRemoveStreets,
  addExport,
  addMigrateDrupal,
  addNewCountry,
  addBuildData,
])
  add(program)

onMissingCountry((_, code) =>
  tell(
    `No rules for "${code}" are installed. Install @locative/country-world, or the country's own package if it has one.`,
  ),
)
// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : exitCodes.failed),
)

try {
  // A space keeps a point such as -33.9,151.2 from being read as an option.
  await program.parseAsync(process.argv.map((argument) => (/^-[\d.]+,/.test(argument) ? ` ${argument}` : argument)))
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && exitCodes.usage
  else {
    const code = error instanceof LocativeError ? error.code : 'FAILED'
    const message = error instanceof Error ? error.message : String(error)
    tell(program.opts().json ? JSON.stringify({ error: { code, message } }) : `locative: ${message}`)
    process.exitCode = code.startsWith('INVALID_') ? exitCodes.usage : exitCodes.failed
  }
}
