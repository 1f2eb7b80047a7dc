import { LocativeError } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import type {
  SqlStreetStore,
  StreetImportOptions,
  StreetImportProgress,
  StreetImportResult,
} from '@locative/street-store'
import type { Command } from 'commander'
import type { Kysely } from 'kysely'
import { examples, toColumns } from '../arguments.ts'
import { postalDataOf } from '../country-data.ts'
import { findCountries, withConnection } from '../data.ts'
import { counted, print, progress, tell } from '../output.ts'

interface ImportFlags extends Omit<StreetImportOptions, 'onProgress' | 'signal'> {
  postalCodes?: boolean
}

async function streetStoreOn(db: Kysely<unknown>): Promise<SqlStreetStore> {
  const { createStreetStore } = await import('@locative/street-store')
  return createStreetStore(db)
}

/** A terminal gets a line that changes. A log gets a line every ten seconds. */
function showProgress(): (state: StreetImportProgress) => void {
  const [show, pause] = process.stderr.isTTY ? [progress, 100] : [tell, 10_000]
  let shown = Date.now()
  return ({ step, rows, done }) => {
    if (Date.now() - shown < pause) return
    shown = Date.now()
    show(`${step === 'reading' ? 'Reading' : 'Storing'} ${rows} rows: ${Math.floor(done * 100)} %`)
  }
}

/** Adds the register's codes to the database's postal data, which starts as the bundled data. It gives their number. */
async function addPostalCodes(db: Kysely<unknown>, streets: SqlStreetStore, country: string): Promise<number> {
  const { createSqlStore } = await import('@locative/postal-store/sql')
  const store = createSqlStore(db)
  await store.migrate()
  if (!(await store.datasets()).some((dataset) => dataset.country === country)) {
    const bundled = await postalDataOf(await findCountries(), country)
    for (const dataset of bundled) if (dataset.country === country) await store.load(dataset)
  }
  const missing = await streets.postalCodes(country, { missingFrom: store })
  if (missing.size > 0) await store.load(missing, { merge: true })
  return missing.size
}

function resultLines({ source, replaced, addresses, skipped, notes }: StreetImportResult): string[] {
  const { name, country, layout, houses, streets, credit } = source
  const sizes = `${counted(houses, 'house', 'houses')} in ${counted(streets, 'street', 'streets')}`
  return [
    `Imported ${counted(addresses, 'address', 'addresses')} as "${name}" (${country}, ${layout}): ${sizes}.`,
    ...(replaced
      ? [`It replaced the source of that name, which had ${counted(replaced.houses, 'house', 'houses')}.`]
      : []),
    ...skipped.map(({ reason, count, lines }) => {
      const where = `${count === 1 ? 'line' : 'lines'} ${lines.join(', ')}${count > lines.length ? ', …' : ''}`
      return `Skipped ${count}: ${reason} (${where}).`
    }),
    ...notes,
    credit || 'The file does not say whose data it is. Record that with --licence and --credit.',
  ]
}

export function addImportStreets(program: Command): void {
  const command = program
    .command('import-streets <file>')
    .description('load an address register: CSV or GeoJSON lines, plain, gzipped or zipped')
    .requiredOption('--country <code>', 'the register’s country')
    .option('--source <name>', 'its name; an import of the same name replaces it (default: the file’s name)')
    .option('--postal-codes', 'also add the postal codes that the postal data lacks')
    .option('--columns <kind=heading>', 'number, street, city, postalCode, province, lat or lon', toColumns)
    .option('--encoding <name>', 'if the file is neither Unicode nor in a usual code page of its country')
    .option('--licence <text>', 'its licence')
    .option('--credit <text>', 'the credit to show with it')
    .option('--date <YYYY-MM-DD>', 'the day of the data (default: the file’s)')
    .addHelpText(
      'after',
      examples(
        'import-streets adresses-75.csv.gz --country fr --db locative.sqlite',
        'import-streets openaddress-bevlg.zip --country be --postal-codes --db locative.sqlite',
      ),
    )
  command.action((file: string, { postalCodes, ...options }: ImportFlags) =>
    withConnection(command, 'write', async (db) => {
      const country = checkCountryCode(options.country)
      const streets = await streetStoreOn(db)
      await streets.migrate()
      const result = await streets.import(file, { ...options, onProgress: showProgress() })
      const added = postalCodes ? await addPostalCodes(db, streets, country) : undefined
      const codesLine = added === undefined ? [] : [`Added ${counted(added, 'postal code', 'postal codes')}.`]
      print(command, { ...result, postalCodes: added }, [...resultLines(result), ...codesLine].join('\n'))
    }),
  )
}

export function addRemoveStreets(program: Command): void {
  const command = program
    .command('remove-streets <source>')
    .description('delete the streets of one source, by the name that status shows')
    .option('--country <code>', 'only in this country')
    .addHelpText('after', examples('remove-streets adresses-75.csv --db locative.sqlite'))
  command.action((name: string, options: { country?: string }) =>
    withConnection(command, 'read', async (db) => {
      const streets = await streetStoreOn(db)
      const removed = await streets.remove(name, options)
      if (removed.length === 0) {
        const names = (await streets.sources()).map((source) => `${source.name} (${source.country})`)
        const choice = names.length > 0 ? `The sources are: ${names.join(', ')}.` : 'This database has no streets.'
        throw new LocativeError('NOT_FOUND', `No street source is called "${name}". ${choice}`)
      }
      const lines = removed.map(
        ({ name, country, houses }) => `Removed "${name}" (${country}): ${counted(houses, 'house', 'houses')}.`,
      )
      print(command, removed, lines.join('\n'))
    }),
  )
}
