import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { databaseUrl } from '../data.ts'
import { addListOptions } from '../lists/options.ts'

export function addDedupe(program: Command): void {
  const command = program
    .command('dedupe <file>')
    .description('find the rows of a CSV or xlsx list that have the same address, and number their groups')
  addListOptions(command)
    .option('--unique', 'keep only the first row of each group')
    .option('--left-out <file>', 'with --unique, a .csv or .xlsx file for the rows that were left out')
    .option('--strict', 'group only addresses that are the same, not those that are likely the same')
    .addHelpText(
      'after',
      examples(
        'dedupe customers.csv --country us -o groups.csv',
        'dedupe customers.xlsx --country be --unique -o mailing.xlsx --left-out repeats.csv',
      ),
    )
    .action(async (file: string) => {
      const { dedupe } = await import('../dedupe/run.ts')
      await dedupe(file, { ...command.optsWithGlobals(), db: databaseUrl(command) })
    })
}
