import type { ImportReport } from '@locative/postal-store/import'
import { type Command, Option } from 'commander'
import { toColumns } from './arguments.ts'

const shownProblems = 20

/** The options of every command that reads postal files. Their values are `ImportOptions`. */
export function addImportOptions(command: Command): Command {
  return command
    .option('--country <code>', 'the country, if the file names none; else the only one to keep')
    .option(
      '--columns <kind=heading>',
      'postalCode, city, province, country, lat or lon, by heading or number',
      toColumns,
    )
    .option('--encoding <name>', 'if the file is not UTF-8, UTF-16 or Windows-1252')
    .option('--source <text>', 'where the data is from')
    .option('--licence <text>', 'its licence')
    .option('--credit <text>', 'the credit to show with it')
    .addOption(
      new Option('--coverage <coverage>', 'whether it has all of a country’s codes').choices(['full', 'partial']),
    )
}

/** What became of a file's columns and rows. */
export async function reportLines(report: ImportReport): Promise<string[]> {
  return [
    `Read ${report.read} rows: kept ${report.kept}, skipped ${report.skipped}.`,
    ...report.problems.slice(0, shownProblems).map(({ file, line, reason }) => `  ${file}:${line}: ${reason}`),
    ...(report.skipped > shownProblems ? ['  and more; --json lists up to 1,000'] : []),
    ...report.notes,
  ]
}
