import type { NearbyOptions } from '@locative/core'
import type { Command } from 'commander'
import { examples, toNumber } from '../arguments.ts'
import { type Data, notFound, tellCoverage, withData } from '../data.ts'
import { print, table } from '../output.ts'
import { findPlace, isCodeOrPoint } from '../places.ts'

async function listNearby(command: Command, text: string, options: NearbyOptions, data: Data): Promise<void> {
  const origin = await findPlace(text, data)
  const rows = await data.locator.nearby(origin, options)
  if ('country' in origin && origin.country) {
    await tellCoverage(data, origin.country)
    if (!(await data.locator.geocode(origin))) throw notFound(origin)
  }
  const lines = rows.map((row) => [
    row.rank,
    `${row.distance.toFixed(1)} ${row.unit}`,
    row.country,
    row.postalCode,
    row.city,
    row.province,
  ])
  print(command, rows, table([['#', 'Distance', 'Country', 'Code', 'City', 'Province'], ...lines]))
}

export function addNearby(program: Command): void {
  const command = program
    .command('nearby <place...>')
    .description('list the postal codes near a code, a town, an address or a point')
    .option('-d, --distance <number>', 'the radius, rounded up to a whole number', toNumber, 10)
    .option('--exact-radius', 'do not round the radius')
    .option('-u, --unit <unit>', 'km or mile', 'km')
    .option('--limit <number>', 'the most rows', toNumber)
    .option('--countries <codes>', 'keep only these, such as be,nl', (text) => text.split(','))
    .addHelpText(
      'after',
      examples(
        'nearby us 94063 --distance 10 --unit mile',
        'nearby springfield il',
        'nearby 50.85,4.35 --limit 5 --json',
      ),
    )
  command.action((words: string[], options: NearbyOptions) => {
    const text = words.join(' ')
    return withData(command, (data) => listNearby(command, text, options, data), { towns: !isCodeOrPoint(text) })
  })
}
