import type { TownDatasetInfo } from '@locative/core'
import type { StreetSource } from '@locative/street-store'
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

function streetsTable(sources: readonly StreetSource[]): string {
  const rows = sources.map(({ country, houses, streets, date, licence, name }) => [
    country,
    houses,
    streets,
    date,
    licence,
    name,
  ])
  return rows.length > 0 ? table([['Country', 'Houses', 'Streets', 'Date', 'Licence', 'Street source'], ...rows]) : ''
}

export function addStatus(program: Command): void {
  const command = program
    .command('status')
    .description('show each country’s postal data, the towns and the streets, with their coverage and credit')
    .addHelpText('after', examples('status', 'status --db postal.sqlite --json'))
  command.action(() =>
    withData(command, async ({ store, towns, streets }) => {
      const datasets = await store.datasets()
      const sources = (await streets?.sources()) ?? []
      const rows = datasets.map(({ country, size, coverage, date, licence, source }) => [
        country,
        size,
        coverage,
        date,
        licence,
        source,
      ])
      // Another sync adds nothing to GeoNames' own partial files.
      const incomplete = datasets
        .filter(({ coverage, source }) => coverage !== 'full' && source !== 'GeoNames')
        .map(({ country }) => country)
      const lines = [
        rows.length > 0
          ? table([['Country', 'Codes', 'Coverage', 'Date', 'Licence', 'Source'], ...rows])
          : 'No postal data. Install a package such as @locative/country-us, or import a file.',
        townsLine(towns.datasets()),
        streetsTable(sources),
        [...new Set([...datasets, ...towns.datasets(), ...sources].map(({ credit }) => credit))]
          .filter(Boolean)
          .join('\n'),
        incomplete.length > 0 && `Complete the data with: locative sync ${incomplete.join(' ')} --db postal.sqlite`,
      ]
      const listed = [...datasets, ...sources.map((source) => ({ kind: 'streets', ...source }))]
      print(command, listed, lines.filter(Boolean).join('\n\n'))
    }),
  )
}
