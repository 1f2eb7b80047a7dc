import type { Command } from 'commander'
import { toColumns } from '../arguments.ts'

/** The options of every command that reads a list of addresses and writes it again. */
export function addListOptions(command: Command): Command {
  return command
    .option('--country <code>', 'for rows that name none')
    .option(
      '--columns <kind=heading>',
      'street, houseNumber, additional, postalCode, city, province, country, lat, lon, or address for a whole one',
      toColumns,
    )
    .option('--sheet <name-or-number>', 'the only sheet to read (default: every sheet that has addresses)')
    .option('--hidden', 'also read and write a workbook’s hidden sheets, rows and columns')
    .option('--encoding <name>', 'if the file is neither Unicode nor in a usual code page of its country')
    .option('-o, --output <file>', 'a .csv or .xlsx file (default: standard output)')
}
