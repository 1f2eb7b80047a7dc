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
    .option('--sheet <name-or-number>', 'the only sheet of a workbook, or file in an archive, to read')
    .option('--encoding <name>', 'if the file is neither Unicode nor in a usual code page of its country')
    .option('--source <text>', 'where the data is from')
    .option('--licence <text>', 'its licence')
    .option('--credit <text>', 'the credit to show with it')
    .addOption(
      new Option('--coverage <coverage>', 'whether it has all of a country’s codes').choices(['full', 'partial']),
    )
}

/** What became of a file's columns and rows. */
export async function reportLines(report: ImportReport): Promise<string[]> {
  const { describeColumns } = await import('@locative/postal-store/import')
  return [
    ...describeColumns(report),
    `Read ${report.read} rows: kept ${report.kept}, skipped ${report.skipped}.`,
    ...report.problems.slice(0, shownProblems).map(({ file, line, reason }) => `  ${file}:${line}: ${reason}`),
    ...(report.skipped > shownProblems ? ['  and more; --json lists up to 1,000'] : []),
    ...report.notes,
  ]
}
