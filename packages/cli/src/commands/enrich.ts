import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { databaseUrl } from '../data.ts'
import { addGeocoderOptions } from '../geocoders.ts'
import { addListOptions } from '../lists/options.ts'

export function addEnrich(program: Command): void {
  const command = program
    .command('enrich <file>')
    .description('check a CSV or xlsx list of addresses, and add clean fields, coordinates and a status')
  addListOptions(command)
    .option('--locale <tag>', 'the language of the issues')
    .addHelpText(
      'after',
      examples(
        'enrich customers.csv --country us -o clean.xlsx',
        'enrich orders.csv --columns address=Shipping --json',
      ),
    )
  addGeocoderOptions(command).action(async (file: string) => {
    const { enrich } = await import('../enrich/run.ts')
    await enrich(file, { ...command.optsWithGlobals(), db: databaseUrl(command) })
  })
}
