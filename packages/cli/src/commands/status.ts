import type { TownDatasetInfo } from '@locative/core'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { withData } from '../data.ts'
import { print, table } from '../output.ts'

function townsLine(datasets: readonly TownDatasetInfo[]): string {
  if (datasets.length === 0) return 'No towns. Install @locative/towns-world to search by name in every country.'
  const count = datasets.reduce((sum, { size }) => sum + size, 0)
  const dates = [...new Set(datasets.map(({ date }) => date))].filter(Boolean).sort()
  const countries = datasets.length === 1 ? '1 country' : `${datasets.length} countries`
  return `Towns: ${count} in ${countries}${dates.length > 0 ? `, as of ${dates.join(' and ')}` : ''}.`
}

export function addStatus(program: Command): void {
  const command = program
    .command('status')
    .description('show each country’s postal data and the towns, with their coverage and credit')
    .addHelpText('after', examples('status', 'status --db postal.sqlite --json'))
  command.action(() =>
    withData(command, async ({ store, towns }) => {
      const datasets = await store.datasets()
      const rows = datasets.map(({ country, size, coverage, date, licence, source }) => [
        country,
        size,
        coverage,
        date,
        licence,
        source,
      ])
      const incomplete = datasets.filter(({ coverage }) => coverage !== 'full').map(({ country }) => country)
      const lines = [
        rows.length > 0
          ? table([['Country', 'Codes', 'Coverage', 'Date', 'Licence', 'Source'], ...rows])
          : 'No postal data. Install a package such as @locative/country-us, or import a file.',
        townsLine(towns.datasets()),
        [...new Set([...datasets, ...towns.datasets()].map(({ credit }) => credit))].filter(Boolean).join('\n'),
        incomplete.length > 0 && `Complete the data with: locative sync ${incomplete.join(' ')} --db postal.sqlite`,
      ]
      print(command, datasets, lines.filter(Boolean).join('\n\n'))
    }),
  )
}
