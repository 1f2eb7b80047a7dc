import { type Location, LocativeError } from '@locative/core'
import { checkCountryCode } from '@locative/core/extend'
import type { Command } from 'commander'
import { examples } from '../arguments.ts'
import { type Data, tellCoverage, withData } from '../data.ts'
import { print, table } from '../output.ts'

async function showArea(command: Command, location: Location, data: Data): Promise<void> {
  const { country, postalCode } = location
  await tellCoverage(data, country)
  const area = await data.locator.lookup(location)
  if (!area) throw new LocativeError('NOT_FOUND', `The postal data has no "${postalCode}" in "${country}".`)
  const lines = [
    ['Code', area.postalCode],
    ['City', area.city],
    ['Province', area.province],
    ['Centre', area.lat === null ? 'unknown' : `${area.lat}, ${area.lon}`],
    ['Places', area.places.join(', ')],
  ]
  print(command, area, table(lines))
}

export function addLookup(program: Command): void {
  const command = program
    .command('lookup <country> <postal-code...>')
    .description('show a postal code’s places, province and centre')
    .option('--city <name>', 'the place that is meant, where several share the code')
    .addHelpText('after', examples('lookup us 94063-1234', 'lookup be 4000 --city Rocourt --json'))
  command.action((spelling: string, words: string[], { city }: { city?: string }) => {
    const location = { postalCode: words.join(' '), city }
    // A country's other names are known only once its package is imported.
    const show = (data: Data): Promise<void> =>
      showArea(command, { ...location, country: checkCountryCode(spelling) }, data)
    return withData(command, show, { towns: city !== undefined })
  })
}
